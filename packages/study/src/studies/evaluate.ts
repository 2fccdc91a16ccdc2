import {
  type AnyPolicy,
  formatMonth,
  InputError,
  type MonthRange,
  type Policy,
  type ReplaySeries,
  type System,
} from '@tailrace/model';
import { scoreOf, seed, validate } from '@tailrace/model/internal';
import type { Simulation } from '@tailrace/sim';
import * as z from 'zod';
import { chooseSolver } from '../methods/choose.js';
import type { Operator, Solver } from '../methods/method.js';
import { hindsightOperator, operate, operatorFor } from '../methods/operators.js';
import { beginPart, type Report, type StudyOptions } from '../options.js';
import type { evaluationSchema } from '../results.js';
import { systemWarnings } from '../warnings.js';
import type { StudyOf } from './run.js';
import { replaySynthetic } from './synthetic.js';

export const evaluateSettings = z.object({
  folds: z.int().min(2).max(200).default(5).describe('Blocks of whole years for the out-of-sample replay'),
  synthetic: z.int().min(0).max(100_000).default(0).describe('Resampled records to replay the policy on'),
  seed: seed.default(1),
  blockYears: z.int().min(1).default(3).describe('Years that stay together in a resampled record'),
});

/** The options of {@link evaluate}: by default 5 folds, and no synthetic records (seed 1, blocks of 3 years). */
export interface EvaluateOptions extends StudyOptions, z.input<typeof evaluateSettings> {}

/** The ways of operating that {@link evaluate} sets side by side. */
export type Yardstick = 'policy' | 'outOfSample' | 'hindsight' | 'minimum' | 'maximum';

/** How good a policy is. */
export interface Evaluation<P extends AnyPolicy = Policy> extends z.output<typeof evaluationSchema> {
  optimization: P['optimization'];
}

/** A policy, its replay, and how it compares with other ways of operating. */
export interface EvaluateStudy<P extends AnyPolicy = Policy> extends StudyOf<'evaluate', Evaluation<P>> {
  policy: P;
  replay: ReplaySeries;
}

/** Years count from the record's first month. Months left over go to the last block. */
export function foldBlocks({ inflows: { start, months } }: System, folds: number): MonthRange[] {
  const years = Math.floor(months / 12);
  if (folds > years) {
    const message = `${folds} folds need ${folds} whole years, and the record has ${years}`;
    throw new InputError({ path: 'folds', message, cure: 'Use fewer folds, or a longer record.' });
  }
  const edge = (fold: number): number => start + (fold === folds ? months : 12 * Math.floor((fold * years) / folds));
  return Array.from({ length: folds }, (_, fold) => ({ from: edge(fold), to: edge(fold + 1) - 1 }));
}

async function fitWithout(solver: Solver, block: MonthRange, report: Report): Promise<AnyPolicy> {
  try {
    return await solver.solve(report, block);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const without = `without ${formatMonth(block.from)} to ${formatMonth(block.to)}`;
    throw new InputError(
      error.problems.map((problem) => ({
        ...problem,
        message: `${without}, ${problem.message}`,
        cure: `${problem.cure} More folds leave out less.`,
      })),
    );
  }
}

function mapValues<From, To>(record: Record<Yardstick, From>, map: (value: From) => To): Record<Yardstick, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)])) as Record<Yardstick, To>;
}

/** The better of hindsight by linear programs and the solver's own. Both are to end where the policy did. */
async function bestHindsight(
  system: System,
  solver: Solver,
  { dams }: ReplaySeries,
  report: Report,
  signal?: AbortSignal,
): Promise<Simulation> {
  const finalStorages = dams.flatMap((dam) => (dam.kind === 'reservoir' ? dam.end.slice(-1) : []));
  const share = solver.hindsight ? 0.5 : 1;
  const linear = await hindsightOperator(system, {
    finalStorages,
    signal,
    onProgress: (done) => report({ fraction: share * done }),
  });
  const own = await solver.hindsight?.(finalStorages, ({ fraction }) => report({ fraction: (1 + fraction) / 2 }));
  const found = [linear, ...(own ? [{ ...linear, rule: own }] : [])].map(
    (operator) => operate(system, operator).simulation,
  );
  return found.reduce((best, other) => (scoreOf(system, other) > scoreOf(system, best) ? other : best));
}

/** Each block of the record under its own operator. */
function inTurn(blocks: MonthRange[], operators: Operator[]): Operator {
  return {
    rule: (moment) => operators[blocks.findIndex(({ to }) => moment.month <= to)].rule(moment),
    close() {
      for (const { close } of operators) close?.();
    },
    caveat: operators[0].caveat,
  };
}

/** Replays the record under the policy, under policies that never saw it, with hindsight, and under the plain rules. */
export async function evaluate(system: System, options: EvaluateOptions = {}): Promise<EvaluateStudy<AnyPolicy>> {
  const { folds, synthetic: records, ...resampling } = validate(evaluateSettings, options);
  const blocks = foldBlocks(system, folds);
  const { solver } = chooseSolver(system, options);
  let parts = 0;
  const next = (task: string): Report => beginPart(options, task, parts++, folds + (records > 0 ? 3 : 2));

  const policy = await solver.solve(next('Optimizing'));
  const { series, simulation } = operate(system, await operatorFor(system, policy));
  const hindsight = await bestHindsight(system, solver, series, next('Hindsight'), options.signal);
  const blind: AnyPolicy[] = [];
  for (const [k, block] of blocks.entries())
    blind.push(await fitWithout(solver, block, next(`Fold ${k + 1} of ${folds}`)));

  const simulations: Record<Yardstick, Simulation> = {
    policy: simulation,
    outOfSample: operate(system, inTurn(blocks, await Promise.all(blind.map((fitted) => operatorFor(system, fitted)))))
      .simulation,
    hindsight,
    minimum: operate(system, await operatorFor(system, 'minimum')).simulation,
    maximum: operate(system, await operatorFor(system, 'maximum')).simulation,
  };
  const best = hindsight.objective;
  const summary: Evaluation<AnyPolicy> = {
    objectives: mapValues(simulations, ({ objective }) => objective),
    shares: mapValues(simulations, ({ objective }) => (best > 0 && objective >= 0 ? objective / best : null)),
    differences: mapValues(simulations, ({ objective }) => objective - best),
    simulations,
    optimization: policy.optimization,
    folds: blocks.map(({ from, to }, k) => ({
      from: formatMonth(from),
      to: formatMonth(to),
      converged: blind[k].optimization.converged,
    })),
  };
  if (records > 0)
    summary.synthetic = await replaySynthetic(system, policy, { records, ...resampling }, next('Synthetic records'));
  const warnings = [
    ...systemWarnings(system),
    ...solver.warnings,
    ...solver.stopWarnings(policy),
    ...blind.flatMap((fitted, k) => solver.stopWarnings(fitted).map((warning) => `Fold ${k + 1}: ${warning}`)),
  ];
  return { kind: 'evaluate', system, summary, warnings, policy, replay: series };
}
