// The work of a request that is too heavy for the server's own thread.
import { type AnyPolicy, InputError, parseAnyPolicy, parseSystem } from '@tailrace/model';
import { anySystemSchema } from '@tailrace/model/internal/document';
import { throwIfAny } from '@tailrace/model/internal/problems';
import { type Failure, failureOf } from '@tailrace/model/internal/solving';
import {
  check,
  checkRequest,
  type Limits,
  release,
  type Study,
  type StudyRequest,
  TooLargeError,
  type Variations,
} from '@tailrace/study/any';
import { parseBody } from './body.js';
import type { RequestLimits } from './limits.js';
import { checkBodySchema, jobBodySchema, releaseBodySchema } from './schemas.js';

const SYSTEM_KEYS = Object.keys(anySystemSchema.shape);

/** Gives the problems that lie in the system their paths from the root of the body. */
function inSystem(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const problems = error.problems.map(({ path = 'policy', ...rest }) => ({
    path: SYSTEM_KEYS.includes(path.split('.')[0]) ? `system.${path}` : path,
    ...rest,
  }));
  throw new (error instanceof TooLargeError ? TooLargeError : InputError)(problems);
}

// Each run of a sweep is queued with its own copy of the system.
const BODIES_IN_A_SWEEP = 16;

function checkCounts(request: StudyRequest, body: string, limits: RequestLimits): void {
  const atMost = (path: string, count: number, limit: number, what: string): void => {
    const message = `${count} ${what} are over the limit of ${limit}`;
    if (count > limit) throw new TooLargeError({ path, message, cure: 'Ask for fewer.' });
  };
  if (request.kind === 'evaluate') atMost('synthetic', request.synthetic ?? 0, limits.syntheticRecords, 'records');
  if (request.kind === 'appraise') {
    const { length } = request.system.alternatives ?? [];
    atMost(
      request.combine ? 'combine' : 'system.alternatives',
      request.combine ? 2 ** length : length + 1,
      limits.sweepRuns,
      'possible runs',
    );
  }
  if (request.kind !== 'sweep') return;
  const runs = Object.values(request.vary).reduce((count, values) => count * values.length, 1);
  atMost('vary', runs, limits.sweepRuns, 'runs');
  atMost(
    'vary',
    runs,
    Math.floor((BODIES_IN_A_SWEEP * limits.body * 2 ** 20) / body.length),
    'runs of so large a system',
  );
}

const SETTLED = /^inflows\.(\d+\.)?(?!(\d+\.)?(scale|cumulative|series)\b|\d+$)/;

/** A bundle's inflows are already read, cut to the record, filled and in hm³, so other settings would misread them. */
function refuseSettled(vary: Variations): void {
  const cure = 'Vary inflows.scale, or make a bundle for each value with `tailrace bundle --set`.';
  const settled = Object.keys(vary).filter((key) => SETTLED.test(key));
  throwIfAny(settled.map((key) => ({ path: `vary.${key}`, message: 'a bundle has already settled this', cure })));
}

const TWO_POLICIES = {
  path: 'policy',
  message: 'it is not clear which policy to ask',
  cure: 'Give either policy or job.',
};

/** From a job's details, summary and policy. */
function studyOf(parts: (string | undefined)[]): Study {
  const [details, summary, policy] = parts.map((part) => part && JSON.parse(part));
  return { ...details, summary, policy };
}

const errands = {
  async check({ body, limits }: { body: string; limits: Limits }) {
    const { system } = parseBody(checkBodySchema, body);
    try {
      return await check(parseSystem(system), { limits });
    } catch (error) {
      inSystem(error);
    }
  },

  /** Asked without the policy of a job that it names, it answers with that job. */
  admit({
    body,
    limits,
    stored,
  }: {
    body: string;
    limits: RequestLimits;
    stored?: string;
  }): StudyRequest | { job: string } {
    const { job, ...given } = parseBody(jobBodySchema, body);
    if (job !== undefined && 'policy' in given) throw new InputError(TWO_POLICIES);
    if (job !== undefined && stored === undefined) return { job };
    const request = (stored === undefined ? given : { ...given, policy: JSON.parse(stored) }) as StudyRequest;
    checkCounts(request, body, limits);
    if (request.kind === 'sweep') refuseSettled(request.vary);
    try {
      checkRequest(request, { limits });
    } catch (error) {
      inSystem(error);
    }
    return request;
  },

  /** Asked without the job's policy, it answers with the job whose policy it needs. */
  async release({ body, stored }: { body: string; stored?: string }) {
    const { policy, job, ...query } = parseBody(releaseBodySchema, body);
    if ((policy === undefined) === (job === undefined)) throw new InputError(TWO_POLICIES);
    if (job !== undefined && stored === undefined) return { job };
    return release(policy ? parseAnyPolicy(policy) : (JSON.parse(stored ?? '') as AnyPolicy), query);
  },

  async report({ parts, version }: { parts: (string | undefined)[]; version: string }) {
    const { renderReport, CONTENT_SECURITY_POLICY } = await import('@tailrace/report');
    return {
      page: renderReport(studyOf(parts), { version }),
      contentPolicy: CONTENT_SECURITY_POLICY,
    };
  },

  /** The names of a job's tables, and the text of one of them. */
  async tables({ parts, name }: { parts: (string | undefined)[]; name?: string }) {
    const [study, { tablesOf }] = [studyOf(parts), await import('@tailrace/report/internal')];
    const writers = tablesOf(study.kind, 'system' in study ? study.system : undefined);
    const pieces = name !== undefined && Object.hasOwn(writers, name) ? writers[name](study) : undefined;
    return { names: Object.keys(writers), text: typeof pieces === 'object' ? [...pieces].join('') : pieces };
  },
};

export type Errands = typeof errands;

export type Reply = { value: unknown } | Failure;

export default async function serve({ name, input }: { name: keyof Errands; input: never }): Promise<Reply> {
  try {
    return { value: await errands[name](input) };
  } catch (error) {
    return failureOf(error);
  }
}
