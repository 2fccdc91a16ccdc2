// The yield of an operator who knew the future: one linear program over all the months of the record.
//
// It may do all that a replay may, and a little more, so that no rule can do better: evaporation is a line under the
// true curve, a reservoir may spill before it is full, and nothing within a month counts.
import { LinearProgram, ProgramError } from '@tailrace/lp';
import { loadHighs, termsOf } from '@tailrace/lp/internal';
import type { ReplaySeries, System } from '@tailrace/model';
import { mean } from '@tailrace/model/internal/numerics';
import { type DamStep, downstreamOf, lakeDamsOf, naturalFlows } from '@tailrace/model/internal/river';
import { type RecordStep, stepsOf } from '../record-steps.js';
import { claimsInOrder } from './priorities.js';

/** Beyond so many dams times months, the program would take longer than the rest of the study. */
const MOST_BALANCES = 20_000;

/** The water before evaporation that a storage stands for at least. */
function grossLine(lake: NonNullable<DamStep['lake']>): { slope: number; offset: number } {
  const bends = lake.bends();
  const [first, last] = [bends[0], bends[bends.length - 1]];
  const slope = (last.water - first.water) / (last.end - first.end) || 1;
  return { slope, offset: Math.min(...bends.map(({ water, end }) => water - slope * end)) };
}

/** By month of the record, what a replay gave each claim, and where it left each reservoir. */
function byMonth({ inflows, dams: all }: System, { steps, dams, demands = [] }: ReplaySeries) {
  const folded = (values: number[], fold: (before: number, value: number) => number): number[] => {
    const months = new Array<number>(inflows.months).fill(0);
    for (const [k, { month }] of steps.entries())
      months[month - inflows.start] = fold(months[month - inflows.start], values[k]);
    return months;
  };
  const lakes = lakeDamsOf({ dams: all }).map((dam) => dams[dam]);
  const given = [...demands.map(({ supplied }) => supplied), ...lakes.map((lake) => lake.release)];
  return {
    given: given.map((volumes) => folded(volumes, (total, volume) => total + volume)),
    ends: dams.map((dam) => (dam.kind === 'reservoir' ? folded(dam.end, (_, end) => end) : [])),
  };
}

class ForesightProgram extends LinearProgram {
  readonly factor = this.column(1);
  /** The claims that rank ahead: their columns, with what they ask for and what the replay gave them. */
  readonly ahead: { column: number; wanted: number; given: number }[] = [];
  readonly #replayed: ReturnType<typeof byMonth>;
  /** By dam: the column of its storage at the last month's end. */
  readonly #storages: number[] = [];

  constructor(
    private readonly system: System,
    private readonly demand: number,
    series: ReplaySeries,
  ) {
    super();
    this.#replayed = byMonth(system, series);
    for (const [k, now] of stepsOf({ ...system, simulation: { ...system.simulation, step: 'month' } }).entries())
      this.#writeMonth(now, k);
  }

  #writeMonth({ month, step, inflows }: RecordStep, k: number): void {
    const { system, demand } = this;
    const order = claimsInOrder(system, month % 12);
    const claim = (id: number, column: number, wanted: number): void => {
      if (order.includes(id) && order.indexOf(id) < order.indexOf(demand))
        this.ahead.push({ column, wanted, given: Math.min(wanted, this.#replayed.given[id][k]) });
    };
    const rows = inflows.map((inflow) => this.row(inflow, inflow));
    /** By dam: the most and the least that could come to it. */
    const [utmost, worst] = [[...inflows], [...inflows]];
    for (const [i, below] of downstreamOf(system.dams).entries()) {
      const [dam, site] = [system.dams[i], step.dams[i]];
      const outflow = this.column(0, Infinity, site.lake ? 0 : Math.min(0, worst[i]));
      this.enter(rows[i], outflow, 1);
      if (dam.kind === 'reservoir' && site.lake) {
        const { min, max, initial } = dam.storage;
        const { slope, offset } = grossLine(site.lake);
        this.enter(rows[i], k === 0 ? this.column(0, initial, initial) : this.#storages[i], -1);
        this.#storages[i] = this.column(0, max, Math.min(min, this.#replayed.ends[i][k]));
        this.enter(rows[i], this.#storages[i], slope);
        // What the line leaves out may evaporate too, and so may less of a reservoir that is below its minimum.
        const least = this.#replayed.ends[i][k] < min ? Math.min(offset, (1 - slope) * min) : offset;
        this.enter(rows[i], this.column(0, Infinity, least), 1);
        // Only what arrives can pass over its outlets.
        this.upper[outflow] = Math.max(site.lake.most, utmost[i] + Math.max(initial, max) - site.lake.full);
        claim((system.demands?.length ?? 0) + step.lakeDams.indexOf(i), outflow, site.lake.least);
      }
      const taken = [...site.above, ...site.below].map(({ position, takes, most, to, share }) => {
        const column = position === demand ? this.column(0) : this.column(0, most);
        if (position === demand) this.row(0, 0, [...termsOf([column], 1), ...termsOf([this.factor], -most)]);
        else if (position < (system.demands?.length ?? 0)) claim(position, column, most);
        if (takes === 'above') this.enter(rows[i], column, 1);
        if (to < 0) return column;
        this.enter(rows[to], column, Number(takes === 'below') - share);
        if (takes === 'above') utmost[to] += position === demand ? Infinity : share * most;
        return column;
      });
      if (site.below.length > 0)
        this.row(this.lower[outflow], Infinity, [[outflow, 1], ...termsOf(taken.slice(site.above.length), -1)]);
      if (below < 0) continue;
      this.enter(rows[below], outflow, -1);
      utmost[below] += site.lake ? this.upper[outflow] : Math.max(0, utmost[i]);
      worst[below] += this.lower[outflow];
    }
  }
}

/**
 * The largest multiple of a demand's target that could be met in every month, with all that ranks ahead of it met too.
 * Where that cannot be, or gives less than a replay `reached`, those need only what the replay gave them.
 * It is undefined if the system is too large, or the program has no answer.
 */
export async function yieldWithForesight(
  system: System,
  demand: number,
  { reached, series }: { reached: number; series: ReplaySeries },
): Promise<number | undefined> {
  if (system.dams.length * system.inflows.months > MOST_BALANCES) return undefined;
  const [program, load] = [new ForesightProgram(system, demand, series), await loadHighs('once', { presolve: 'on' })];
  const units = { amount: mean(naturalFlows(system).map(Math.abs)) || 1, gain: 1 };
  const isAnyShort = program.ahead.some(({ wanted, given }) => given < wanted * (1 - 1e-7));
  for (const need of isAnyShort ? (['wanted', 'given'] as const) : (['given'] as const)) {
    for (const claim of program.ahead) program.lower[claim.column] = claim[need];
    const loaded = load(program, units);
    try {
      const factor = loaded.solve().values[program.factor];
      if (factor >= reached * (1 - 1e-5)) return Math.max(factor, reached);
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
    } finally {
      loaded.dispose();
    }
  }
  return undefined;
}
