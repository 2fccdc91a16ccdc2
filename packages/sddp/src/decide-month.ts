import { type Problem, reservoirsOf, type SddpPolicy } from '@tailrace/model';
import { LARGEST_NUMBER } from '@tailrace/model/internal/document';
import { classOfTotal } from '@tailrace/model/internal/inflows';
import { sum } from '@tailrace/model/internal/numerics';
import { throwIfAny } from '@tailrace/model/internal/problems';
import { commonDays, dayOf, MONTH_NAMES, wholeMonth } from '@tailrace/model/internal/quantities';
import { type BasinResult, BasinStep } from '@tailrace/model/internal/river';
import { DayOperator } from './month/day-operator.js';
import { dispatcherOf } from './month/saved-policy.js';
import { blameScale } from './scale-errors.js';

/** What a policy does in one month, in hm³ and GWh per hm³. */
export interface MonthDecision {
  /** By reservoir, upstream first. */
  releases: number[];
  waterValues: number[];
  /** By demand. */
  withdrawals: number[];
  /** By canal, if there are any. */
  carried?: number[];
  /** With a load: the cost of one more GWh, also by block, and the GWh of each dam and then canal, and of each thermal plant. */
  load?: { marginalCost: number; blockCosts: number[]; hydro: number[]; thermal: number[]; unserved: number };
}

function dispatchOf({ load, offtakes }: BasinStep, result: BasinResult): Pick<MonthDecision, 'load'> {
  if (!load) return {};
  const blocks = load.dispatch(result);
  const blockCosts = blocks.map(({ marginalCost }) => marginalCost);
  const canals = offtakes.flatMap(({ demand, perHm3, position }) => (demand ? [] : perHm3 * result.supplied[position]));
  return {
    load: {
      marginalCost: load.meanOverBlocks(blockCosts),
      blockCosts,
      hydro: [...result.dams.map(({ energy }) => energy), ...canals],
      thermal: load.costs.map((_, p) => sum(blocks.map(({ thermal }) => thermal[p]))),
      unserved: sum(blocks.map(({ unserved }) => unserved)),
    },
  };
}

function* volumeProblems(path: string, volumes: number[], count: number, what: string): Generator<Problem> {
  if (volumes.length !== count)
    yield { path, message: `found a list of ${volumes.length}`, cure: `Give one for each ${what}: ${count}.` };
  for (const [k, volume] of volumes.entries())
    if (!(Math.abs(volume) <= LARGEST_NUMBER))
      yield { path: `${path}.${k}`, message: `found ${volume}`, cure: 'Give a volume in hm³.' };
}

/**
 * What a policy does in a month (0 to 11), from each reservoir's storage and with each dam's own inflow, in hm³.
 * @param options `inflowClass`, from 0, is by default that of the inflows, as if the months before had been like them.
 * With a `day`, from 1, it decides that day alone from that day's inflows, after a month of `classBefore`. `yesterday`
 * is then by reservoir the hm³ that it released on the day before, or NaN where that is not known
 * @throws InputError if the month or a volume is out of range, or a list has another length
 */
export async function decideMonth(
  policy: SddpPolicy,
  month: number,
  storages: number[],
  inflows: number[],
  options: { inflowClass?: number; day?: number; classBefore?: number; yesterday?: number[] } = {},
): Promise<MonthDecision> {
  const { day, yesterday } = options;
  const part =
    day === undefined ? wholeMonth(month) : dayOf(month, day, Math.max(commonDays(month), Math.min(day, 29)));
  const pace = inflows.map((inflow) => inflow * (part.monthDays / part.days));
  const { inflowClass = classOfTotal(policy.months[month]?.classEdges ?? [], sum(pace)), classBefore = inflowClass } =
    options;
  const outside = (path: string, value: number, least: number, most: number): Problem[] =>
    Number.isInteger(value) && value >= least && !(value > most)
      ? []
      : [{ path, message: `found ${value}`, cure: `Give ${least} to ${most}.` }];
  throwIfAny([
    ...outside('inflowClass', inflowClass, 0, policy.inflowModel.classes - 1),
    ...outside('classBefore', options.classBefore ?? 0, 0, policy.inflowModel.classes - 1),
    ...outside('day', day ?? 1, 1, part.monthDays),
    ...(month in MONTH_NAMES ? [] : [{ path: 'month', message: `found ${month}`, cure: 'Give 0 (January) to 11.' }]),
    ...volumeProblems('storages', storages, reservoirsOf(policy).length, 'reservoir'),
    ...volumeProblems(
      'yesterday',
      yesterday?.map((hm3) => hm3 || 0) ?? storages.map(() => 0),
      storages.length,
      'reservoir',
    ),
    ...volumeProblems('inflows', inflows, policy.dams.length, 'dam'),
  ]);
  const dispatcher = await dispatcherOf(policy, policy);
  const days = new DayOperator(dispatcher);
  const state = { storages, lastReleases: yesterday };
  try {
    const solver =
      day === undefined
        ? dispatcher.solverIn(part, inflowClass)
        : days.solverOn({ part, classes: [classBefore, inflowClass], pace, storages, inflows });
    const step = new BasinStep(policy, part);
    const result = step.operate(state, inflows, solver.decide(state, inflows));
    const { dams, supplied } = result;
    return {
      releases: dispatcher.network.lakes.map(({ dam }) => dams[dam].release),
      waterValues: solver.waterValues(storages, inflows),
      withdrawals: supplied.slice(0, policy.demands.length),
      ...(policy.canals && { carried: supplied.slice(policy.demands.length) }),
      ...dispatchOf(step, result),
    };
  } catch (error) {
    return blameScale(error);
  } finally {
    days.reset();
    dispatcher.reset();
  }
}
