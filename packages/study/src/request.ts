import {
  applySettings,
  InputError,
  parsePolicy,
  parseSystem,
  policySchema,
  type Settings,
  type SystemDocument,
  systemSchema,
} from '@tailrace/model';
import { describeGrid, type SolverOptions, TooLargeError } from '@tailrace/sdp';
import { policyRule } from '@tailrace/sim';
import * as z from 'zod';
import { type CompareStudy, compare, compareSettings } from './compare.js';
import { type EvaluateStudy, evaluate, evaluateSettings, foldBlocks } from './evaluate.js';
import type { StudyOptions } from './options.js';
import { type OptimizeStudy, optimize, type RunStudy, run, type SimulateStudy, simulate } from './run.js';
import { combinations, type SweepStudy, sweep, sweepSettings } from './sweep.js';

const requestOf = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), system: systemSchema, ...shape });

/** A study as plain data, to be queued or sent. Its system names no files. */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  [
    requestOf('run', {}),
    requestOf('optimize', {}),
    requestOf('simulate', { policy: policySchema.optional(), rule: z.enum(['minimum', 'maximum']).optional() }),
    requestOf('compare', compareSettings.shape),
    requestOf('evaluate', evaluateSettings.shape),
    requestOf('sweep', sweepSettings.shape),
  ],
  'Give an object whose kind is run, optimize, simulate, compare, evaluate or sweep.',
);

/** A study as plain data. */
export type StudyRequest = z.input<typeof studyRequestSchema>;

/** The result of any study. */
export type Study = RunStudy | OptimizeStudy | SimulateStudy | CompareStudy | EvaluateStudy | SweepStudy;

function ruleOf({ policy, rule }: Extract<StudyRequest, { kind: 'simulate' }>): Parameters<typeof simulate>[1] {
  if (rule && !policy) return rule;
  if (policy && !rule) return parsePolicy(policy);
  throw new InputError({ path: 'rule', message: 'a replay needs a policy or a rule', cure: 'Give one of them.' });
}

/** One run of a sweep, as a request of its own. */
export interface SweepPart {
  settings: Settings;
  request: StudyRequest;
}

/**
 * A sweep as separate runs, which {@link collectSweep} puts together again.
 * @throws InputError if a varied key leads nowhere
 */
export function splitSweep({ system, vary }: Extract<StudyRequest, { kind: 'sweep' }>): SweepPart[] {
  return combinations(vary).map((settings) => ({
    settings,
    request: { kind: 'run', system: applySettings(system, settings) as SystemDocument },
  }));
}

/**
 * Finds what would stop a request, without doing its work. Within a sweep, only a run's size stops the whole.
 * @throws InputError, or TooLargeError if a problem is over the limits
 */
export function checkRequest(request: StudyRequest, options: SolverOptions = {}): void {
  const system = parseSystem(request.system);
  if (request.kind === 'simulate') {
    const under = ruleOf(request);
    if (typeof under !== 'string') policyRule(system, under);
  } else if (request.kind === 'sweep') {
    for (const part of splitSweep(request)) {
      try {
        checkRequest(part.request, options);
      } catch (error) {
        if (error instanceof TooLargeError || !(error instanceof InputError)) throw error;
      }
    }
  } else {
    describeGrid(system, options);
    if (request.kind === 'evaluate') foldBlocks(system, evaluateSettings.parse(request).folds);
  }
}

/** Does the study that a request describes. */
export async function perform(request: StudyRequest, options: StudyOptions = {}): Promise<Study> {
  if (request.kind === 'sweep') return sweep(request.system, request.vary, options);
  const system = parseSystem(request.system);
  switch (request.kind) {
    case 'run':
      return run(system, options);
    case 'optimize':
      return optimize(system, options);
    case 'simulate':
      return simulate(system, ruleOf(request));
    case 'compare':
      return compare(system, { ...request, ...options });
    case 'evaluate':
      return evaluate(system, { ...request, ...options });
  }
}
