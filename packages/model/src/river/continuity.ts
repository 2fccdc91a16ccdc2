import { interpolate } from '../numerics/interpolate.js';
import { amountOver, curveAt, type MonthPart } from '../quantities/span.js';
import { HM3_PER_CUMEC_DAY } from '../quantities/units.js';
import { hasPlant, type Reservoir, sillOf } from './basin.js';
import { LevelPool } from './level-pool.js';
import { Turbines, yieldOf } from './plant.js';

/** What one step does at one reservoir. Volumes are in hm³; energy and cost are in GWh. */
export interface StepResult {
  end: number;
  release: number;
  spill: number;
  deficit: number;
  evaporation: number;
  energy: number;
  cost: number;
  /** The part of the release that drove the turbines. */
  turbined?: number;
}

/** A plan, held near the release of the day before. If that is NaN, it is free. */
export const withinRamp = (plan: number, before: number, up = Infinity, down = Infinity): number =>
  Number.isNaN(before) ? plan : Math.min(Math.max(plan, before - down), before + up);

function blankResult(): StepResult {
  return { end: 0, release: 0, spill: 0, deficit: 0, evaporation: 0, energy: 0, cost: 0, turbined: 0 };
}

/** The continuity equation of one reservoir over one span of time, shared by the optimizer and the replay. */
export class ReservoirStep {
  /** The least release of the span, in hm³. */
  readonly least: number;
  /** The most release of the span, in hm³. */
  readonly most: number;
  /** The water, in hm³ before evaporation, that leaves the lake exactly empty. */
  readonly empty: number;
  /** The water, in hm³ before evaporation, that leaves the lake exactly full. */
  readonly full: number;
  /** It is a day, and the release is held to a ramping rate. */
  readonly isRamped: boolean;
  readonly hasOutlets: boolean;
  readonly #reservoir: Reservoir;
  readonly #hasPlant: boolean;
  readonly turbines: Turbines;
  /** hm³ that 1 m³/s brings over the span. */
  readonly #cumec: number;
  readonly #months: number;
  readonly #depth: number;
  readonly #gross: number[];
  /** The share of its outlets' volumes that the span gets. */
  readonly #outletShare: number;
  /** By day, with outlets. */
  readonly #pool?: LevelPool;
  /** Over a longer span: the water, before evaporation, that leaves the lake on the sill of its outlets. */
  readonly #sill: number;
  /** hm³ by which the release may differ from that of the day before. */
  readonly #up: number;
  readonly #down: number;
  readonly #upper: number;
  readonly #lower: number;

  constructor(reservoir: Reservoir, span: MonthPart[]) {
    const { release, evaporation, curve, guide } = reservoir;
    const total = (of: (part: MonthPart) => number): number => span.reduce((sum, part) => sum + of(part), 0);
    const last = span[span.length - 1];
    this.#reservoir = reservoir;
    this.#hasPlant = hasPlant(reservoir);
    this.least = amountOver(release.min, span);
    this.most = amountOver(release.max, span);
    this.turbines = new Turbines(reservoir, span);
    this.#cumec = HM3_PER_CUMEC_DAY * total((part) => part.days);
    this.#months = total((part) => part.days / part.monthDays);
    this.#depth = total((part) => (evaporation[part.month] * part.days) / part.monthDays) / 1000;
    this.#gross = curve.storage.map((storage, k) => storage + this.#depth * curve.area[k]);
    this.empty = this.#gross[0];
    this.full = this.#gross[this.#gross.length - 1];
    this.#outletShare = release.outlets?.per === 'day' ? total((part) => part.days) : this.#months;
    const [{ outlets, ramp }, isDay, sill] = [release, last.day !== undefined, sillOf(reservoir)];
    if (outlets && isDay) {
      const outflows = outlets.volume.map((volume) => this.#outletShare * volume);
      this.#pool = new LevelPool(outlets.storage, outflows, this.most, reservoir.storage.max);
    }
    this.#sill = sill === undefined ? -Infinity : this.gross(sill);
    this.hasOutlets = outlets !== undefined;
    this.isRamped = isDay && ramp !== undefined;
    this.#up = (isDay && ramp?.up) || Infinity;
    this.#down = (isDay && ramp?.down) || Infinity;
    this.#upper = guide.upper ? curveAt(guide.upper, last) : Infinity;
    this.#lower = guide.lower ? curveAt(guide.lower, last) : -Infinity;
  }

  /** From empty to full, the points between which the end storage, its yield and its guide cost are linear in the water. */
  bends(): { water: number; end: number }[] {
    const { storage } = this.#reservoir.curve;
    const guides = [this.#lower, this.#upper].filter((end) => end > storage[0] && end < storage[storage.length - 1]);
    const ends = [...new Set([...storage, ...guides])].sort((a, b) => a - b);
    return ends.map((end) => ({ water: interpolate(storage, this.#gross, end), end }));
  }

  /** The most release at a storage, which the outlets may hold below `most`. */
  mostAt(start: number): number {
    const { outlets } = this.#reservoir.release;
    return outlets
      ? Math.min(this.most, this.#outletShare * interpolate(outlets.storage, outlets.volume, start))
      : this.most;
  }

  /**
   * The most release, with so many hm³ coming in beyond what is withdrawn. A day is routed through wide-open outlets.
   * A longer span goes by the storage at its start, and does not draw the lake below their sill.
   */
  mostWith(start: number, gained: number): number {
    if (!this.hasOutlets) return this.most;
    const { curve } = this.#reservoir;
    if (!this.#pool) return Math.min(this.mostAt(start), Math.max(0, start + gained - this.#sill));
    return this.#pool.passed(start, gained - this.#depth * interpolate(curve.storage, curve.area, start));
  }

  /** A plan, held within the ramp of the release of the day before, if that is a number, and then within the limits. */
  held(plan: number, most: number, before: number): number {
    const ramped = this.isRamped ? withinRamp(plan, before, this.#up, this.#down) : plan;
    return Math.min(Math.max(ramped, this.least), most);
  }

  /** The water, in hm³ before evaporation, that leaves a storage at the end. */
  gross(end: number): number {
    return interpolate(this.#reservoir.curve.storage, this.#gross, end);
  }

  /** GWh from 1 hm³ turbined, while `outflow` hm³ leave. A step earns the mean of this at its start and its end. */
  yieldAt(storage: number, outflow = 0): number {
    return yieldOf(this.#reservoir, storage, outflow / this.#cumec);
  }

  /** The penalty, in GWh, for ending outside the guide curves. */
  guideCost(end: number): number {
    const { aboveGuide, belowGuide } = this.#reservoir.penalties;
    return this.#months * (aboveGuide * Math.max(0, end - this.#upper) + belowGuide * Math.max(0, this.#lower - end));
  }

  /**
   * Carries out a planned release.
   * @param releaseFloor 0 in a replay. The optimizer lets an empty lake release less than nothing, with -Infinity,
   * which keeps every end storage on its grid.
   * @param into takes the result, for a caller that would rather not have a new object each time
   */
  operate(start: number, arriving: number, plan: number, releaseFloor = 0, into = blankResult()): StepResult {
    const { curve, plant, penalties } = this.#reservoir;
    const water = start + arriving - plan;
    const short = Math.max(0, this.empty - water);
    const over = Math.max(0, water - this.full);
    const caught =
      plant.turbineOverflow && over > 0 ? Math.min(over, Math.max(0, this.mostWith(start, arriving) - plan)) : 0;
    const spill = over - caught;
    let release = plan - short + caught;
    let end = interpolate(this.#gross, curve.storage, water);
    let evaporation = this.#depth === 0 ? 0 : this.#depth * interpolate(curve.storage, curve.area, end);
    if (release < releaseFloor) {
      release = releaseFloor;
      const left = start + arriving - release;
      evaporation = Math.min(evaporation, left);
      end = left - evaporation;
    }
    const deficit = Math.max(0, this.least - release);
    const perHm3 = this.#hasPlant ? (this.yieldAt(start, release + spill) + this.yieldAt(end, release + spill)) / 2 : 0;
    const turbined = Math.min(release, this.turbines.limit(perHm3));
    into.end = end;
    into.release = release;
    into.spill = spill;
    into.deficit = deficit;
    into.evaporation = evaporation;
    into.energy = turbined * perHm3;
    into.cost = penalties.spill * spill + penalties.deficit * deficit + this.guideCost(end);
    into.turbined = turbined;
    return into;
  }
}
