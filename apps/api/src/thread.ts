// The work of a request that is too heavy for the server's own thread.
import { InputError, type Policy, type Problem, parsePolicy, parseSystem } from '@tailrace/model';
import { validate } from '@tailrace/model/internal';
import {
  check,
  checkRequest,
  type Limits,
  release,
  type Study,
  type StudyRequest,
  studyRequestSchema,
  TooLargeError,
} from '@tailrace/study';
import type { z } from 'zod';
import type { RequestLimits } from './limits.js';
import { checkBodySchema, releaseBodySchema } from './schemas.js';

function parseBody<T>(schema: z.ZodType<T>, text: string): T {
  try {
    return validate(schema, JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError)
      throw new InputError({ message: 'the body is not JSON', cure: 'Send one JSON object.' });
    if (error instanceof RangeError)
      throw new InputError({ message: 'the body is nested too deeply', cure: 'Send a system.' });
    throw error;
  }
}

/** Gives the problems that lie in the system their paths from the root of the body. */
function inSystem(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const isOutside = (path: string): boolean => /^(policy|rule|folds|vary|stages)\b/.test(path);
  const problems = error.problems.map(({ path = 'policy', ...rest }) => ({
    path: isOutside(path) ? path : `system.${path}`,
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

const errands = {
  async check({ body, limits }: { body: string; limits: Limits }) {
    const { system } = parseBody(checkBodySchema, body);
    try {
      return await check(parseSystem(system), { limits });
    } catch (error) {
      inSystem(error);
    }
  },

  admit({ body, limits }: { body: string; limits: RequestLimits }): StudyRequest {
    const request = parseBody(studyRequestSchema, body);
    checkCounts(request, body, limits);
    try {
      checkRequest(request, { limits });
    } catch (error) {
      inSystem(error);
    }
    return request;
  },

  /** Asked without the job's policy, it answers with the job whose policy it needs. */
  release({ body, stored }: { body: string; stored?: string }) {
    const { policy, job, ...query } = parseBody(releaseBodySchema, body);
    if ((policy === undefined) === (job === undefined)) {
      throw new InputError({
        path: 'policy',
        message: 'it is not clear which policy to ask',
        cure: 'Give either policy or job.',
      });
    }
    if (job !== undefined && stored === undefined) return { job };
    return release(policy ? parsePolicy(policy) : (JSON.parse(stored ?? '') as Policy), query);
  },

  async report({ parts, version }: { parts: (string | undefined)[]; version: string }) {
    const [details, summary, policy] = parts.map((part) => part && JSON.parse(part));
    const { renderReport, CONTENT_SECURITY_POLICY } = await import('@tailrace/report');
    return {
      page: renderReport({ ...details, summary, policy } as Study, { version }),
      contentPolicy: CONTENT_SECURITY_POLICY,
    };
  },
};

export type Errands = typeof errands;

/** An error loses its class and its fields between threads, so bad input crosses as data. */
export type Reply = { value: unknown } | { problems: Problem[]; tooLarge: boolean };

export default async function serve({ name, input }: { name: keyof Errands; input: never }): Promise<Reply> {
  try {
    return { value: await errands[name](input) };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems, tooLarge: error instanceof TooLargeError };
    throw error;
  }
}
