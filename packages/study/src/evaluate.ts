import {
  formatMonth,
  InputError,
  type MonthRange,
  type Optimization,
  type Policy,
  type ReleaseRule,
  type ReplaySeries,
  type System,
} from '@tailrace/model';
import { validate } from '@tailrace/model/internal';
import { describeGrid, hindsightRule, optimize } from '@tailrace/sdp';
import { measure, PLAIN_RULES, policyRule, replay, type Simulation } from '@tailrace/sim';
import * as z from 'zod';
import { type StudyOptions, solverPart } from './options.js';
import type { StudyOf } from './run.js';
import { replaySynthetic, type SyntheticResult } from './synthetic.js';
import { systemWarnings } from './warnings.js';
import { withStep } from './with-settings.js';

export const evaluateSettings = z.object({
  folds: z.int().min(2).max(200).default(5).describe('Blocks of whole years for the out-of-sample replay'),
  synthetic: z.int().min(0).max(100_000).default(0).describe('Resampled records to replay the policy on'),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1),
  blockYears: z.int().min(1).default(3).describe('Years that stay together in a resampled record'),
});

/** The options of {@link evaluate}: by default 5 folds, and no synthetic records (seed 1, blocks of 3 years). */
export interface EvaluateOptions extends StudyOptions, z.input<typeof evaluateSettings> {}

/** The ways of operating that {@link evaluate} sets side by side. */
export type Yardstick = 'policy' | 'outOfSample' | 'hindsight' | 'minimum' | 'maximum';

/** How good a policy is. */
export interface Evaluation {
  /** GWh over the record. */
  objectives: Record<Yardstick, number>;
  /** Of hindsight's objective; null if that is not positive. */
  shares: Record<Yardstick, number | null>;
  simulations: Record<Yardstick, Simulation>;
  optimization: Optimization;
  folds: { from: string; to: string; converged: boolean }[];
  synthetic?: SyntheticResult;
}

/** A policy, its replay, and how it compares with other ways of operating. */
export interface EvaluateStudy extends StudyOf<'evaluate', Evaluation> {
  policy: Policy;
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

async function fitWithout(system: System, block: MonthRange, options: Parameters<typeof optimize>[1]): Promise<Policy> {
  try {
    return await optimize(system, { ...options, without: block });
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

/** Replays the record under the policy, under policies that never saw it, with hindsight, and under the plain rules. */
export async function evaluate(given: System, options: EvaluateOptions = {}): Promise<EvaluateStudy> {
  const { folds, synthetic: records, seed, blockYears } = validate(evaluateSettings, options);
  const blocks = foldBlocks(given, folds);
  const grid = describeGrid(given, options);
  const system = withStep(given, grid.step);
  const parts = folds + (records > 0 ? 3 : 2);
  const reporter = (task: string, part: number) => (fraction: number) => {
    options.signal?.throwIfAborted();
    options.onProgress?.({ task, fraction: (part + fraction) / parts });
  };

  const policy = await optimize(system, solverPart(options, 'Optimizing', 0, parts));
  const series = replay(system, policyRule(system, policy));
  const outcome = (rule: ReleaseRule): Simulation => measure(system, replay(system, rule));

  // Hindsight needs the most memory, so it goes before the folds: if it is over the limit, their work is not lost.
  const finalStorages = series.dams.flatMap((dam) => (dam.kind === 'reservoir' ? dam.end.slice(-1) : []));
  const { threads, limits, signal } = options;
  const onProgress = reporter('Hindsight', 1);
  const hindsight = outcome(await hindsightRule(system, { threads, limits, signal, finalStorages, onProgress }));

  const blind: Policy[] = [];
  for (const [k, block] of blocks.entries()) {
    blind.push(await fitWithout(system, block, solverPart(options, `Fold ${k + 1} of ${folds}`, k + 2, parts)));
  }
  const blindRules = blind.map((fitted) => policyRule(system, fitted));

  const simulations: Record<Yardstick, Simulation> = {
    policy: measure(system, series),
    outOfSample: outcome((moment) => blindRules[blocks.findIndex(({ to }) => moment.month <= to)](moment)),
    hindsight,
    minimum: outcome(PLAIN_RULES.minimum),
    maximum: outcome(PLAIN_RULES.maximum),
  };
  const best = simulations.hindsight.objective;
  const summary: Evaluation = {
    objectives: mapValues(simulations, ({ objective }) => objective),
    shares: mapValues(simulations, ({ objective }) => (best > 0 ? objective / best : null)),
    simulations,
    optimization: policy.optimization,
    folds: blocks.map(({ from, to }, k) => ({
      from: formatMonth(from),
      to: formatMonth(to),
      converged: blind[k].optimization.converged,
    })),
  };
  if (records > 0) {
    summary.synthetic = await replaySynthetic(
      system,
      policy,
      { records, seed, blockYears },
      reporter('Synthetic records', folds + 2),
    );
  }
  const unconverged = [policy, ...blind].flatMap(({ optimization: { converged, stop } }, k) =>
    converged ? [] : [k === 0 ? stop.message : `Fold ${k}: ${stop.message}`],
  );
  return {
    kind: 'evaluate',
    system: given,
    summary,
    warnings: [...systemWarnings(system, grid), ...unconverged],
    policy,
    replay: series,
  };
}
