import {
  type AnyPolicy,
  formatMonth,
  type MonthRange,
  type Policy,
  parseRules,
  type ReplaySeries,
  type System,
} from '@tailrace/model';
import { notByDay, rulesSchema, seed } from '@tailrace/model/internal/document';
import { validate } from '@tailrace/model/internal/problems';
import { scoreOf } from '@tailrace/model/internal/river';
import type { Simulation } from '@tailrace/sim';
import { asObserved } from '@tailrace/sim/internal';
import * as z from 'zod';
import { checkMemory, FOOTPRINTS, threadsFor } from '../memory.js';
import { chooseSolver } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import { hindsightOperator, operate, operatorFor, type RuleName } from '../methods/operators.js';
import { rationingWarnings } from '../methods/sddp-warnings.js';
import { progressOver, type Report, type StudyOptions, shareOut } from '../options.js';
import type { evaluationSchema } from '../results.js';
import { Crew } from '../threads/crew.js';
import type { Part } from '../threads/part.js';
import { floorWarnings, observationWarnings } from '../warnings/rules.js';
import { systemWarnings } from '../warnings/system.js';
import { fitFolds, foldBlocks, foldWarnings, outOfSample } from './folds.js';
import { endStorages, gainOver, type Scored, scored } from './gains.js';
import type { StudyOf } from './run.js';
import { replaySynthetic } from './synthetic.js';

export const evaluateSettings = z.object({
  folds: z
    .int()
    .min(2)
    .max(200)
    .default(5)
    .describe('The number of cross-validation folds, each a block of whole years'),
  synthetic: z.int().min(0).max(100_000).default(0).describe('Resampled records to replay the policy on'),
  seed: seed.default(1),
  blockYears: z.int().min(1).default(3).describe('Years that stay together in a resampled record'),
  rules: rulesSchema.optional().describe('Rule curves to compare the policy with'),
});

/** The options of {@link evaluate}: by default 5 folds, and no synthetic records (seed 1, blocks of 3 years). */
export interface EvaluateOptions extends StudyOptions, z.input<typeof evaluateSettings> {}

/** @deprecated It names only some of the ways of operating. Use `keyof Evaluation['objectives']`. */
export type Yardstick = 'policy' | 'outOfSample' | 'hindsight' | 'minimum' | 'maximum';

/** How good a policy is. */
export interface Evaluation<P extends AnyPolicy = Policy> extends z.output<typeof evaluationSchema> {
  optimization: P['optimization'];
}

/** A policy, its replay, and how it compares with other ways of operating. */
export interface EvaluateStudy<P extends AnyPolicy = Policy> extends StudyOf<'evaluate', Evaluation<P>> {
  policy: P;
  replay: ReplaySeries;
  /** By reservoir and step, at the step's end: of the policy out of sample, and of those that it has `gains` over. */
  storages?: Partial<Record<'outOfSample' | 'observed' | 'rules', number[][]>>;
}

function mapValues<From, To, R extends Record<string, From | undefined>>(
  record: R,
  map: (value: From) => To,
): { [Key in keyof R]: To } {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value as From)])) as {
    [Key in keyof R]: To;
  };
}

export const HINDSIGHT: Part<{ system: System; finalStorages: number[] }, Simulation> = {
  name: 'hindsight',
  async perform({ system, finalStorages }, report, signal) {
    const onProgress = (fraction: number): void => report({ fraction });
    return operate(system, await hindsightOperator(system, { finalStorages, signal, onProgress })).simulation;
  },
};

/** The better of hindsight by linear programs and the solver's own. Both are to end where the policy did. */
async function bestHindsight(
  system: System,
  own: Solver['hindsight'],
  policy: ReplaySeries,
  crew: Crew,
  report: Report,
): Promise<Simulation> {
  const finalStorages = endStorages(policy).flatMap((ends) => ends.slice(-1));
  const [first, second] = shareOut(report, own ? 2 : 1);
  // It is the longest part, so the folds fill in around it.
  const linear = await crew.run(HINDSIGHT, { system, finalStorages }, first, true);
  const rule = own && (await crew.runHere(() => own(finalStorages, second), second));
  const other = rule && operate(system, { rule, caveat: linear.caveat }).simulation;
  return other && scoreOf(system, other) > scoreOf(system, linear) ? other : linear;
}

/**
 * What is replayed, in which blocks, and by which solver. With observations, it is the months that they cover.
 * @throws TooLargeError if it is over the limits, or InputError if the settings do not fit the system
 */
export function planEvaluation(
  whole: System,
  options: EvaluateOptions,
): { system: System; blocks: MonthRange[]; solver: Solver } {
  const { folds, rules } = validate(evaluateSettings, options);
  if (rules) parseRules(whole, rules);
  const system = whole.observed ? asObserved(whole) : whole;
  const blocks = foldBlocks(system, folds);
  const { solver } = chooseSolver(whole, options);
  checkMemory(whole, { ...FOOTPRINTS.evaluate, solver }, options.limits);
  return { system, blocks, solver };
}

/**
 * Replays the record under the policy, under policies that never saw it, with hindsight, under the plain rules, as it
 * was observed, and under any rule curves that are given. Policies are fitted to the whole record, observed or not.
 */
export async function evaluate(whole: System, options: EvaluateOptions = {}): Promise<EvaluateStudy<AnyPolicy>> {
  const { system, blocks, solver } = planEvaluation(whole, options);
  const { folds, rules, synthetic: records, ...resampling } = validate(evaluateSettings, options);
  const next = progressOver(options, folds + (records > 0 ? 3 : 2));
  const storages: NonNullable<EvaluateStudy['storages']> = {};
  function replayed(operator: Operator, keptAs?: keyof typeof storages): Scored {
    const done = operate(system, operator);
    if (keptAs) storages[keptAs] = endStorages(done.series);
    return scored(system, done);
  }
  const plainly = async (rule: RuleName): Promise<Simulation> =>
    operate(system, await operatorFor(system, rule)).simulation;

  const threads = threadsFor(whole, { ...FOOTPRINTS.evaluate, solver, parts: folds + 1 }, options);
  const { policy, series, simulation, hindsight, blind } = await Crew.lend(threads, options.signal, async (crew) => {
    const solving = solver.solveBy(crew, next('Optimizing'));
    const folding = fitFolds(solver, crew, blocks, next);
    const policy = await solving;
    // Perfect foresight waits for this replay, so no fold may get in before it.
    const replay = async () => operate(system, await operatorFor(whole, policy));
    const done = await crew.runHere(replay, () => {}, true);
    // The solver's own hindsight is for the whole record, from its initial storages.
    const own = system === whole ? solver.hindsight : undefined;
    const hindsight = await bestHindsight(notByDay(system), own, done.series, crew, next('Perfect foresight'));
    return { ...done, policy, hindsight, blind: await folding };
  });

  const actual = {
    ...(system.observed && { observed: replayed(await operatorFor(system, 'observed'), 'observed') }),
    ...(rules && { rules: replayed(await operatorFor(system, { rules }), 'rules') }),
  };
  const hasGains = Object.keys(actual).length > 0;
  const unseen = replayed(await outOfSample(whole, blocks, blind), hasGains ? 'outOfSample' : undefined);
  const simulations = {
    policy: simulation,
    outOfSample: unseen.simulation,
    hindsight,
    minimum: await plainly('minimum'),
    maximum: await plainly('maximum'),
    demand: await plainly('demand'),
    ...mapValues(actual, (one: Scored) => one.simulation),
  };
  const best = hindsight.objective;
  const summary: Evaluation<AnyPolicy> = {
    objectives: mapValues(simulations, ({ objective }: Simulation) => objective),
    shares: mapValues(simulations, ({ objective }: Simulation) =>
      best > 0 && objective >= 0 ? objective / best : null,
    ),
    differences: mapValues(simulations, ({ objective }: Simulation) => objective - best),
    ...(hasGains && {
      gains: mapValues(actual, (other: Scored) => gainOver(system, unseen, other)),
    }),
    simulations,
    optimization: policy.optimization,
    folds: blocks.map(({ from, to }, k) => ({
      from: formatMonth(from),
      to: formatMonth(to),
      converged: blind[k].optimization.converged,
    })),
  };
  if (records > 0)
    summary.synthetic = await replaySynthetic(whole, policy, { records, ...resampling }, next('Synthetic records'));
  const warnings = [
    ...systemWarnings(whole),
    ...observationWarnings(whole),
    ...(rules ? floorWarnings(system, rules) : []),
    ...solver.warnings,
    ...solver.stopWarnings(policy),
    ...foldWarnings(solver, blind),
    ...rationingWarnings(system, series),
  ];
  return { kind: 'evaluate', system, summary, warnings, policy, replay: series, ...(hasGains && { storages }) };
}
