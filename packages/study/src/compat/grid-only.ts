// The studies for callers whose types know only the grid. `GRID_ONLY` keeps them to it, which makes the casts here true.
import {
  type AnySystemDocument,
  type Policy,
  policySchema,
  type Settings,
  type System,
  systemSchema,
} from '@tailrace/model';
import type { GridDescription } from '@tailrace/model/internal/solving';
import type { SolverOptions } from '@tailrace/sdp';
import { PLAIN_RULES, policyRule } from '@tailrace/sim';
import * as z from 'zod';
import * as either from '../any.js';
import { requestFor } from '../catalog.js';
import { adviceFromGrid } from '../methods/grid-advice.js';
import { GRID_ONLY, type RunOptions, type StudyOptions } from '../options.js';
import type { ReleaseAdvice, ReleaseQuery } from '../state/question.js';
import { type CompareStudy, compareSettings } from '../studies/compare.js';
import { type EvaluateOptions, type EvaluateStudy, evaluateSettings } from '../studies/evaluate.js';
import { type OptimizeStudy, type RunStudy, type SimulateStudy, simulateWith } from '../studies/run.js';
import type { SweepOptions, SweepStudy } from '../studies/sweep.js';
import { sweepSettings, type Variations } from '../studies/variations.js';

/** A system as it was understood, and what solving it on the grid will take. */
export interface Check extends either.Check {
  grid: GridDescription;
}

const onGrid = <Options extends object>(options: Options): Options => ({ ...options, [GRID_ONLY]: true });

/**
 * Describes a system and its grid, and warns of what is legal but probably wrong.
 * @throws TooLargeError if the problem is over the limits
 * @deprecated Use `check` of `@tailrace/study/any`, which takes every system.
 */
export function check(system: System, options: SolverOptions = {}): Promise<Check> {
  return either.check(system, onGrid(options)) as Promise<Check>;
}

/**
 * Finds the policy on the grid, with warnings about the system and its settings.
 * @deprecated Use `optimize` of `@tailrace/study/any`, which takes every system.
 */
export function optimize(system: System, options: RunOptions = {}): Promise<OptimizeStudy> {
  return either.optimize(system, onGrid(options)) as Promise<OptimizeStudy>;
}

/**
 * Finds the policy on the grid, and replays the record under it.
 * @deprecated Use `run` of `@tailrace/study/any`, which takes every system.
 */
export function run(system: System, options: RunOptions = {}): Promise<RunStudy> {
  return either.run(system, onGrid(options)) as Promise<RunStudy>;
}

/**
 * Replays the record under a policy of the grid, or a plain rule.
 * @throws InputError if the policy is for another system
 * @deprecated Use `simulate` of `@tailrace/study/any`, which takes every system.
 */
export function simulate(system: System, under: Policy | keyof typeof PLAIN_RULES): SimulateStudy {
  const rule = typeof under === 'string' ? PLAIN_RULES[under] : policyRule(system, under);
  return simulateWith<Policy, keyof typeof PLAIN_RULES>(system, under, { rule });
}

/**
 * Replays the record under the grid's policy, under policies that never saw it, with hindsight, and under the plain rules.
 * @deprecated Use `evaluate` of `@tailrace/study/any`, which takes every system.
 */
export function evaluate(system: System, options: EvaluateOptions = {}): Promise<EvaluateStudy> {
  return either.evaluate(system, onGrid(options)) as Promise<EvaluateStudy>;
}

/**
 * Runs a system on the grid once for each combination of the varied settings. A run that fails does not stop the rest.
 * @deprecated Use `sweep` of `@tailrace/study/any`, which takes every system.
 */
export function sweep(document: AnySystemDocument, vary: Variations, options: SweepOptions = {}): Promise<SweepStudy> {
  return either.sweep(document, vary, onGrid(options)) as Promise<SweepStudy>;
}

/**
 * A study on the grid as plain data, to be queued or sent. Its system names no files.
 * @deprecated Use `studyRequestSchema` of `@tailrace/study/any`.
 */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  [
    requestFor(systemSchema, 'run', {}),
    requestFor(systemSchema, 'optimize', {}),
    requestFor(systemSchema, 'simulate', {
      policy: policySchema.optional(),
      rule: z.enum(['minimum', 'maximum']).optional(),
    }),
    requestFor(systemSchema, 'compare', compareSettings.shape),
    requestFor(systemSchema, 'evaluate', evaluateSettings.shape),
    requestFor(systemSchema, 'sweep', sweepSettings.shape),
  ],
  'Give an object whose kind is run, optimize, simulate, compare, evaluate or sweep.',
);

/**
 * A study on the grid as plain data.
 * @deprecated Use `StudyRequest` of `@tailrace/study/any`.
 */
export type StudyRequest = z.input<typeof studyRequestSchema>;

/**
 * The result of any study on the grid.
 * @deprecated Use `Study` of `@tailrace/study/any`.
 */
export type Study = RunStudy | OptimizeStudy | SimulateStudy | CompareStudy | EvaluateStudy | SweepStudy;

/** One run of a sweep, as a request of its own. */
export interface SweepPart {
  settings: Settings;
  request: StudyRequest;
}

/**
 * A sweep as separate runs, which `collectSweep` puts together again.
 * @throws InputError if a varied key leads nowhere
 * @deprecated Use `splitSweep` of `@tailrace/study/any`, which takes every system.
 */
export function splitSweep(request: Extract<StudyRequest, { kind: 'sweep' }>): SweepPart[] {
  return either.splitSweep(request) as SweepPart[];
}

/**
 * Finds what would stop a request, without doing its work. Within a sweep, only a run's size stops the whole.
 * @throws InputError, or TooLargeError if a problem is over the limits
 * @deprecated Use `checkRequest` of `@tailrace/study/any`, which takes every system.
 */
export function checkRequest(request: StudyRequest, options: SolverOptions = {}): void {
  either.checkRequest(request, onGrid(options));
}

/**
 * Does the study that a request describes, on the grid.
 * @deprecated Use `perform` of `@tailrace/study/any`, which takes every system.
 */
export function perform(request: StudyRequest, options: StudyOptions = {}): Promise<Study> {
  return either.perform(request, onGrid(options)) as Promise<Study>;
}

/**
 * What to release under a policy of the grid.
 * @throws InputError for a storage out of range, a missing or unknown reservoir, or a missing class
 * @deprecated Use `release` of `@tailrace/study/any`, which takes every policy.
 */
export function release(policy: Policy, query: ReleaseQuery): ReleaseAdvice {
  return adviceFromGrid(policy, query);
}
