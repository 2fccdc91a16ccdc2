import { STATUS_CODES } from 'node:http';
import { QueueFullError, QueueUnavailableError } from '@tailrace/jobs';
import { KeyReusedError, QueueStoreFullError, QueueTooSmallError } from '@tailrace/jobs/internal/errors';
import { InputError, type Problem } from '@tailrace/model';
import { TooLargeError } from '@tailrace/study/any';
import { HTTPException } from 'hono/http-exception';
import type * as z from 'zod';
import type { problemSchema } from './schemas.js';

/** An error as RFC 9457 has it. */
export function problem(
  status: number,
  detail: string,
  errors: Problem[] = [],
  headers: Record<string, string> = {},
): Response {
  const body: z.output<typeof problemSchema> = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    errors: errors.slice(0, 100),
  };
  return new Response(JSON.stringify(body), {
    status,
    headers: { 'content-type': 'application/problem+json', ...headers },
  });
}

/** The answer to an error that the client may be told about. */
export function problemOf(error: Error): Response | undefined {
  if (error instanceof InputError)
    return problem(error instanceof TooLargeError ? 422 : 400, error.message, error.problems);
  if (error instanceof QueueTooSmallError || error instanceof KeyReusedError) return problem(422, error.message);
  if (error instanceof QueueFullError) return problem(429, error.message, [], { 'retry-after': '1' });
  if (error instanceof QueueUnavailableError) {
    const state = error instanceof QueueStoreFullError ? "The queue's store is full" : 'The queue cannot be reached';
    const detail = `${state}. Try again later: with an Idempotency-Key, a job is not doubled.`;
    return problem(503, detail, [], { 'retry-after': '5' });
  }
  return error instanceof HTTPException ? problem(error.status, error.message) : undefined;
}
