// Some months of the record, with their real inflows, as one program. The heads come from the pass before.

import { LinearProgram, type LoadProgram } from '@tailrace/lp';
import { type BlockBasis, type BlockEnd, HighsProgram, type LoadHighs } from '@tailrace/lp/internal';
import { ReservoirStep } from '@tailrace/model';
import { clamp } from '@tailrace/model/internal/numerics';
import { earningIn, sillOf, storedWorth, Turbines, yieldOf } from '@tailrace/model/internal/river';
import { addMonth, type Decided, decisionIn, type MonthColumns, waterAtHand } from '../month/month-program.js';
import { type Network, slopeNear } from '../month/network.js';
import { slopeOver } from '../numerics/concave.js';
import type { Month } from '../record/record.js';
import { passing, type Trajectory, yieldIn } from '../record/trajectory.js';
import { blameScale, blamingScale } from '../scale-errors.js';

/** What all passes share. */
export interface Setting {
  highs: LoadHighs;
  quick: LoadProgram;
  /** By month of the record, from the last window that held it. It saves most of the next one's pivots. */
  bases: Record<'far' | 'near', BlockBasis[]>;
  network: Network;
  record: Month[];
  layers: number[];
  /** See `dearWater`. */
  dear: number[];
  /** By reservoir. Without them, the water left at the end is worth the energy that it would make, at the mean price. */
  finalStorages?: number[];
}

/** One operation of the whole record. */
export interface Pass extends Trajectory {
  evaporated: number[][];
  released: number[][];
  decisions: Decided[];
  /** Each reservoir's mean yield. */
  yields: number[];
}

/**
 * With no `reach`, heads are taken as in SDDP, which holds for any storages but is a little off. With one, they are
 * the tangents of the real energy, and each lake stays within that share of its range of the pass before.
 */
export interface Approach {
  before: Pass;
  reach?: number;
  /** The pass before was no rule of thumb, so lakes will overflow when they did then. */
  informed: boolean;
}

/** hm³ that are only rounding. */
const NOTHING = 1e-9;
export const DEMAND_TERMS = { shortagePieces: 16, inOrder: true };

class Window {
  readonly program = new LinearProgram();
  readonly months: MonthColumns[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly approach: Approach,
    private readonly from: number,
  ) {}

  add(start: number[]): void {
    const { network, record, layers, dear } = this.setting;
    const { before, reach } = this.approach;
    const k = this.from + this.months.length;
    const trueYields = network.lakes.map((_, r) => yieldIn(network, before, k, r));
    const terms = reach ? { yields: trueYields, layers: layers.map(() => 1) } : { yields: before.yields, layers };
    const month = addMonth(this.program, network, {
      ...terms,
      ...DEMAND_TERMS,
      trueYields,
      dear,
      part: record[k].part,
    });
    this.#balance(month, k, start);
    this.months.push(month);
    network.lakes.forEach((_, r) => {
      this.#keepReal(k, r);
      this.#limitOutlets(k, r, start[r]);
      this.#keepToSill(k, r);
      this.#valueHead(k, r, k);
      if (k > this.from) this.#valueHead(k - 1, r, k);
    });
  }

  /** Values the last month's storages. */
  close(): void {
    const { program } = this;
    const { network, record, finalStorages, dear } = this.setting;
    const { before, reach } = this.approach;
    const k = this.from + this.months.length - 1;
    const price = earningIn(network, record[k].part.month);
    this.months[k - this.from].lakes.forEach(({ storage, layers }, r) => {
      const { dam, min, yieldAt, yieldToMouth } = network.lakes[r];
      if (k < record.length - 1)
        program.gains[storage] += 0.9 * (network.load ? storedWorth(network) : price) * yieldToMouth;
      else if (!finalStorages) program.gains[storage] += storedWorth(network) * yieldToMouth;
      else
        program.row(finalStorages[r] - min, Infinity, [
          [storage, 1],
          [program.column(-dear[dam] / 2), 1],
        ]);
      // The change in potential energy does not cancel at the end.
      if (reach) return;
      for (const { column, from, to } of layers)
        program.gains[column] += price * (before.yields[r] - yieldAt((from + to) / 2));
    });
  }

  #balance(month: MonthColumns, k: number, start: number[]): void {
    const { network, record } = this.setting;
    const { before } = this.approach;
    const previous = this.months.at(-1);
    const water = waterAtHand(
      network,
      month,
      previous ? network.lakes.map(({ min }) => min) : start,
      record[k].inflows,
    );
    network.lakes.forEach(({ dam, min, max, reservoir }, r) => {
      if (previous) this.program.enter(month.balances + dam, previous.lakes[r].storage, -1);
      // A lake that is being filled still lacks what it lacked before.
      if (previous) water[dam] -= Math.max(0, min - before.storages[k][r]);
      // Years of plans are carried out unchanged, so what a straight line misses of the evaporation would add up.
      const [end, evaporation] = [before.storages[k + 1][r], before.evaporated[k][r]];
      const { empty, perHm3 } = month.lakes[r].evaporation;
      if (end > min && end < max && reservoir.evaporation.some(Boolean))
        water[dam] -= evaporation - empty - perHm3 * (end - min);
    });
    for (const [i, volume] of water.entries())
      Object.assign(this.program.rows[month.balances + i], { lower: volume, upper: volume });
  }

  /** A real lake overflows only when it is full, and falls short only when it is empty: as a rule, when it did before. */
  #keepReal(k: number, r: number): void {
    const { program } = this;
    const { network, dear } = this.setting;
    const { before, reach, informed } = this.approach;
    const { dam, min, max, reservoir } = network.lakes[r];
    const { overflow, minimum, storage } = this.months[k - this.from].lakes[r];
    const end = before.storages[k + 1][r];
    if (informed && end < max - NOTHING) program.gains[overflow] -= dear[dam] / 2 + 12 * reservoir.penalties.aboveGuide;
    if (informed && end > min + NOTHING) for (const column of minimum) program.gains[column] += dear[dam] / 4;
    if (!reach) return;
    program.lower[storage] = clamp(end - min - reach * (max - min), 0, max - min);
    program.upper[storage] = clamp(end - min + reach * (max - min), 0, max - min);
  }

  /** After the window's first month, what the outlets pass is the tangent at the storage of the pass before. */
  #limitOutlets(k: number, r: number, start: number): void {
    const { program } = this;
    const { network, record, dear } = this.setting;
    const { outlets: row } = this.months[k - this.from].lakes[r];
    if (row === undefined) return;
    const lake = network.lakes[r];
    const step = new ReservoirStep(lake.reservoir, [record[k].part]);
    const storage = k > this.from ? this.approach.before.storages[k][r] : start;
    const slope = k > this.from ? slopeNear(lake, (volume) => step.mostAt(volume), storage) : 0;
    program.rows[row].upper = step.mostAt(storage) - slope * Math.max(0, storage - lake.min);
    if (slope === 0) return;
    program.enter(row, this.months[k - this.from - 1].lakes[r].storage, -slope);
    // Far from where it touches, a tangent can fall below 0.
    program.enter(row, program.column(-dear[lake.dam] - 12 * Math.max(...network.harms)), -1);
  }

  /** Outlets do not draw a lake below their sill. That is not convex, so it holds where they ran in the pass before. */
  #keepToSill(k: number, r: number): void {
    const { dam, min, reservoir } = this.setting.network.lakes[r];
    const sill = sillOf(reservoir);
    if (sill === undefined || !(this.approach.before.released[k][r] > 0)) return;
    this.program.row(sill - min, Infinity, [
      [this.months[k - this.from].lakes[r].storage, 1],
      [this.program.column(-this.setting.dear[dam]), 1],
    ]);
  }

  /** What the storage at the end of month `k` adds to the head of month `used`: that one, or the next. */
  #valueHead(k: number, r: number, used: number): void {
    const { program } = this;
    const { network, record } = this.setting;
    const { before, reach } = this.approach;
    const { min, max, reservoir, yieldAt } = network.lakes[r];
    const { storage, layers } = this.months[k - this.from].lakes[r];
    const price = earningIn(network, record[used].part.month);
    if (!reach) {
      const weight = (price * Math.max(0, passing(before, used, r))) / 2;
      for (const layer of layers) program.gains[layer.column] += weight * slopeOver(yieldAt, layer);
      return;
    }
    const [turbined, release] = [before.turbined[used][r], before.released[used][r]];
    // A plant at its capacity makes no more from more head.
    const atCapacity = turbined < Math.min(release, new Turbines(reservoir, [record[used].part]).maxFlow) - NOTHING;
    const stretch = { from: min + program.lower[storage], to: Math.min(max, min + program.upper[storage]) };
    const slope = atCapacity ? 0 : (turbined * slopeOver((volume) => yieldOf(reservoir, volume), stretch)) / 2;
    program.gains[storage] += price * slope * (1 + ((before.peaked[used]?.[r] ?? 0) / turbined || 0));
    const { energy, lakes: columns } = this.months[used - this.from];
    // Where its energy is split between rows, the head counts in that of its last water.
    const last = columns[r].turbining.at(-1)?.column ?? -1;
    for (const { row } of energy.filter(({ lakes, only }) => lakes.includes(r) && (!only || only.has(last)))) {
      program.enter(row, storage, slope / network.units.gain);
      program.rows[row].lower += (slope * Math.max(0, before.storages[k + 1][r] - min)) / network.units.gain;
    }
  }
}

/** Our own simplex method keeps a whole inverse, so it is for few rows. But it needs no column for a piece, as HiGHS does. */
const FOR_QUICK = { mostRows: 1000, leastPiecesForARow: 100 };

const isMostlyPieces = (program: LinearProgram): boolean =>
  program.rows.length <= FOR_QUICK.mostRows && program.pieceCount >= FOR_QUICK.leastPiecesForARow * program.rows.length;

const basesFor = ({ bases }: Setting, { reach }: Approach): BlockBasis[] => (reach ? bases.near : bases.far);

/** The decisions of the months from `from` up to `to`, from the storages `start`. */
export function solveWindow(
  setting: Setting,
  approach: Approach,
  from: number,
  to: number,
  start: number[],
): Decided[] {
  const window = new Window(setting, approach, from);
  const bases = basesFor(setting, approach);
  const ends: BlockEnd[] = [];
  const starts: (BlockBasis | undefined)[] = [];
  for (let k = from; k < to; k++) {
    window.add(start);
    ends.push({ columns: window.program.gains.length, rows: window.program.rows.length });
    // A month that no window has held is most like the same month a year before.
    starts.push(bases[k] ?? starts[k - from - 12] ?? bases[k - 12]);
  }
  window.close();
  const { program, months } = window;
  const loaded = blamingScale(isMostlyPieces(program) ? setting.quick : setting.highs)(program, setting.network.units);
  try {
    if (loaded instanceof HighsProgram) loaded.startFrom(ends, starts);
    const solution = loaded.solve();
    if (loaded instanceof HighsProgram) for (const [k, basis] of loaded.bases(ends).entries()) bases[from + k] = basis;
    return months.map((month) => decisionIn(month, solution));
  } catch (error) {
    return blameScale(error);
  } finally {
    loaded.dispose();
  }
}

/** A large window is slow with no basis to start from. Its first year alone gives one for all its years. */
export function findFirstBases(setting: Setting, approach: Approach): void {
  if (setting.record.length > 12 && basesFor(setting, approach).length === 0)
    solveWindow(setting, approach, 0, 12, approach.before.storages[0]);
}
