import {
  type AnyPolicy,
  type AnySystemDocument,
  applySettings,
  InputError,
  parseRules,
  parseSystem,
  type Settings,
  type System,
} from '@tailrace/model';
import { checkDocument, droppedDayProblems, withAnyInflows } from '@tailrace/model/internal/document';
import { throwIfAny } from '@tailrace/model/internal/problems';
import { TooLargeError } from '@tailrace/model/internal/solving';
import * as z from 'zod';
import { STUDIES, type Work } from './catalog.js';
import { progressSchema, type StudyOptions } from './options.js';
import { checkSchema } from './results.js';
import { adviceSchema } from './state/results.js';
import { type SweepOptions, type SweepStudy, sweep } from './studies/sweep.js';
import { combinations, probeOf, refuseWrongKeys } from './studies/variations.js';

type Each<List, Key extends string> = { [K in keyof List]: List[K] extends Record<Key, infer Value> ? Value : never };
type Listed = (typeof STUDIES)[number];

const REQUESTS = STUDIES.map(({ request }) => request) as unknown as Each<typeof STUDIES, 'request'>;
const RESULTS = Object.fromEntries(STUDIES.map(({ kind, result }) => [kind, result])) as {
  [One in Listed as One['kind']]: One['result'];
};

/** A study as plain data, to be queued or sent. Its system names no files. */
export const studyRequestSchema = z.discriminatedUnion(
  'kind',
  REQUESTS,
  `Give an object whose kind is one of ${STUDIES.map(({ kind }) => kind).join(', ')}.`,
);

/** Any study as plain data. */
export type StudyRequest = z.input<typeof studyRequestSchema>;

/** The result of any study, by either method. */
export type Study = Awaited<ReturnType<Extract<Listed, { perform: unknown }>['perform']>> | SweepStudy<AnyPolicy>;

type RequestOf<Kind> = Extract<StudyRequest, { kind: Kind }>;

const systemOf = ({ kind, system }: StudyRequest): System =>
  parseSystem(kind === 'flood' ? withAnyInflows(system) : system);

/** Gives the problems of rule curves their paths from the root of the request. */
function checkRules(system: System, request: StudyRequest): void {
  try {
    if ('rules' in request && request.rules) parseRules(system, request.rules);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, path: `rules.${problem.path}` })));
  }
}

/**
 * A sweep as separate runs, which `collectSweep` puts together again.
 * @throws InputError if a varied key leads nowhere
 */
export function splitSweep({ system, vary }: RequestOf<'sweep'>): { settings: Settings; request: StudyRequest }[] {
  const all = combinations(vary);
  try {
    parseSystem(applySettings(system, probeOf(vary)));
  } catch (failure) {
    refuseWrongKeys(vary, failure);
  }
  return all.map((settings) => ({
    settings,
    request: { kind: 'run', system: applySettings(system, settings) as AnySystemDocument },
  }));
}

function checkSweep(request: RequestOf<'sweep'>, options: StudyOptions): void {
  const { inflows } = checkDocument(request.system);
  for (const part of splitSweep(request)) {
    const step = part.request.system.simulation?.step ?? 'month';
    throwIfAny(droppedDayProblems({ inflows, simulation: { step } }));
    try {
      checkRequest(part.request, options);
    } catch (error) {
      if (error instanceof TooLargeError || !(error instanceof InputError)) throw error;
    }
  }
}

/** The shape of each study's result, which the command prints with `--json`, and of its progress. */
export const resultSchemas = {
  check: checkSchema,
  ...RESULTS,
  release: adviceSchema,
  progress: progressSchema,
};

const studyOf = (kind: Exclude<StudyRequest['kind'], 'sweep'>): Work<StudyRequest, unknown> =>
  STUDIES.find((one) => one.kind === kind) as Work<StudyRequest, unknown>;

/**
 * Finds what would stop a request, without doing its work. Within a sweep, only a run's size stops the whole.
 * @throws InputError, or TooLargeError if a problem is over the limits
 */
export function checkRequest(request: StudyRequest, options: StudyOptions = {}): void {
  const system = systemOf(request);
  checkRules(system, request);
  if (request.kind === 'sweep') checkSweep(request, options);
  else studyOf(request.kind).plan(system, request, options);
}

/** Does the study that a request describes. With `load`, the system is the one that it gives, as from a file. */
export async function perform(
  request: StudyRequest,
  options: StudyOptions & Pick<SweepOptions, 'load'> = {},
): Promise<Study> {
  if (request.kind === 'sweep') return sweep(request.system, request.vary, options);
  const { load, ...rest } = options;
  const system = load ? await load({}) : systemOf(request);
  return (await studyOf(request.kind).perform(system, request, rest)) as Study;
}
