import { clamp } from '../numerics/statistics.js';
import { amountOver, type MonthPart } from '../quantities/span.js';
import { downstreamOf } from './cascade.js';
import { ReservoirStep, type StepResult } from './continuity.js';
import { Turbines, yieldOf } from './plant.js';
import type { Decision } from './replay.js';
import type { Basin, Demand } from './system.js';

/** What one step does at one dam, in hm³ and GWh. A run-of-river plant has 0 for all that needs a lake. */
export interface DamResult extends Required<StepResult> {
  /** Its own inflow, and what comes from upstream. */
  arriving: number;
  /** Taken from the lake, or ahead of the turbines. */
  withdrawn: number;
  start: number;
  least: number;
  most: number;
  plan: number;
}

/** What one step does in the whole basin, in hm³ and GWh. */
export interface BasinResult {
  dams: DamResult[];
  /** By reservoir. */
  storages: number[];
  /** By demand. */
  supplied: number[];
  energy: number;
  /** Of the firm power. */
  shortfall: number;
  /** The energy at its price, less all penalties. */
  benefit: number;
}

/** The penalty, in GWh, for falling `short` of a demand's `target` in a month (0 to 11). */
export function shortageCost({ penalty, exponent }: Demand, month: number, target: number, short: number): number {
  return short > 0 ? penalty[month] * target * (short / target) ** exponent : 0;
}

/** A dam's own part of a step: from what reaches it, and what its demands took first, to what it does. */
type Operate = (start: number, arriving: number, withdrawn: number, plan: number) => DamResult;

interface Site {
  operate: Operate;
  /** The water that no demand may take. */
  reserved: number;
  /** Its position among the reservoirs, or -1. */
  lake: number;
  /** The positions of its demands. */
  takers: Record<Demand['takes'], number[]>;
}

function atReservoir(step: ReservoirStep): Operate {
  const { least, most } = step;
  return (start, arriving, withdrawn, wanted) => {
    const plan = clamp(wanted, least, most);
    const {
      end,
      release,
      spill,
      deficit,
      evaporation,
      energy,
      cost,
      turbined = 0,
    } = step.operate(start, arriving - withdrawn, plan);
    // biome-ignore format: as at a plant
    return {
      arriving, withdrawn, start, least, most, plan, end, release, spill, deficit,
      evaporation, energy, cost, turbined,
    };
  };
}

function atPlant(perHm3: number, turbines: Turbines): Operate {
  const limit = turbines.limit(perHm3);
  return (_, arriving, withdrawn) => {
    const water = Math.max(0, arriving - withdrawn);
    const release = Math.min(water, limit);
    // biome-ignore format: the same keys in the same order as at a reservoir, which keeps the replay quick
    return {
      arriving, withdrawn, start: 0, least: 0, most: 0, plan: 0, end: 0, release, spill: water - release, deficit: 0,
      evaporation: 0, energy: perHm3 * release, cost: 0, turbined: release,
    };
  };
}

/** One step through all dams, upstream first. The replay and the forward pass of SDDP share it. */
export class BasinStep {
  /** hm³ by demand. */
  readonly targets: number[];
  /** GWh. */
  readonly firmTarget: number;
  readonly #basin: Basin;
  readonly #month: number;
  readonly #sites: Site[];
  readonly #below: number[];

  constructor(basin: Basin, part: MonthPart) {
    const { dams, demands = [], firmPower } = basin;
    this.#basin = basin;
    this.#month = part.month;
    this.#below = downstreamOf(dams);
    this.targets = demands.map(({ target }) => amountOver(target, [part]));
    this.firmTarget = firmPower ? amountOver(firmPower.target, [part]) : 0;
    let lakes = 0;
    this.#sites = dams.map((dam) => {
      const taking = (side: Demand['takes']): number[] =>
        demands.flatMap(({ at, takes }, d) => (at === dam.id && takes === side ? [d] : []));
      const takers = { above: taking('above'), below: taking('below') };
      if (dam.kind === 'runOfRiver') {
        return { operate: atPlant(yieldOf(dam, 0), new Turbines(dam, [part])), reserved: 0, lake: -1, takers };
      }
      const step = new ReservoirStep(dam, [part]);
      return { operate: atReservoir(step), reserved: step.empty, lake: lakes++, takers };
    });
  }

  /** Carries out a decision, from the `storages` of the reservoirs and with each dam's own `inflows`. */
  operate(storages: readonly number[], inflows: readonly number[], { plans, allowed }: Decision): BasinResult {
    const { demands = [], firmPower, price } = this.#basin;
    const fromUpstream = inflows.map(() => 0);
    const [ends, supplied] = [storages.slice(), this.targets.slice()];
    let [energy, cost, returned] = [0, 0, 0];

    const serve = (takers: number[], water: number): number => {
      let taken = 0;
      for (const d of takers) {
        const target = this.targets[d];
        supplied[d] = Math.max(0, Math.min(target, allowed?.[d] ?? target, water - taken));
        cost += shortageCost(demands[d], this.#month, target, target - supplied[d]);
        returned += supplied[d] * demands[d].returned;
        taken += supplied[d];
      }
      return taken;
    };

    const dams = this.#sites.map(({ operate, reserved, lake, takers }, i) => {
      const [start, plan] = lake < 0 ? [0, 0] : [storages[lake], plans[lake]];
      const arriving = inflows[i] + fromUpstream[i];
      returned = 0;
      const result = operate(start, arriving, serve(takers.above, start + arriving - reserved), plan);
      // A plant passes on a negative inflow too.
      const outflow = lake < 0 ? arriving - result.withdrawn : result.release + result.spill;
      const onward = outflow - serve(takers.below, outflow);
      if (this.#below[i] >= 0) fromUpstream[this.#below[i]] += onward + returned;
      if (lake >= 0) ends[lake] = result.end;
      energy += result.energy;
      cost += result.cost;
      return result;
    });

    const shortfall = Math.max(0, this.firmTarget - energy);
    cost += shortfall * (firmPower?.penalty[this.#month] ?? 0);
    return { dams, storages: ends, supplied, energy, shortfall, benefit: price[this.#month] * energy - cost };
  }
}

/** Gives a basin's step for any part of a month, and makes each only once. */
export function basinSteps(basin: Basin): (part: MonthPart) => BasinStep {
  const made = new Map<number, BasinStep>();
  return (part) => {
    const key = (part.month * 32 + part.monthDays) * 32 + part.days;
    const step = made.get(key) ?? new BasinStep(basin, part);
    made.set(key, step);
    return step;
  };
}
