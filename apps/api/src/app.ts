import { embeddedJobs, type Jobs, QueueUnavailableError } from '@tailrace/jobs';
import { sparingly } from '@tailrace/jobs/internal/errors';
import type { StudyRequest } from '@tailrace/study/any';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type * as z from 'zod';
import { ErrandPool } from './errands.js';
import { limitBody, requireJson, requireLoopbackHost, requireToken } from './guards.js';
import { DEFAULT_REQUEST_LIMITS, type RequestLimits } from './limits.js';
import { openApiDocument } from './openapi.js';
import { problem, problemOf } from './problem.js';
import { routes } from './routes.js';
import type { healthSchema } from './schemas.js';

/** The options of {@link createApp}. */
export interface AppOptions {
  /** By default, worker threads of this process. */
  jobs?: Jobs;
  /** The bearer token that every route but `/health` needs. Without one, only loopback host names are answered. */
  token?: string;
  limits?: Partial<RequestLimits>;
  /** Gets the faults whose details are kept from clients. `console.error` by default. */
  onError?: (error: Error) => void;
}

/** A Hono app, to serve or to mount. `close` ends its threads and its jobs. */
export type App = Hono & { close(): Promise<void> };

/** Trouble with the queue fails every request, so it is logged only this often. */

/** Creates the API. */
export function createApp({ token, onError = console.error, ...options }: AppOptions = {}): App {
  const limits = { ...DEFAULT_REQUEST_LIMITS, ...options.limits };
  const jobs = options.jobs ?? embeddedJobs({ limits: { memory: limits.memory, work: limits.work }, onError });
  const errands = new ErrandPool(onError);
  let description: object | undefined;
  const complain = sparingly(onError);

  const app = new Hono();
  // Only its own paths, so that it leaves the other routes of an app that mounts it alone.
  for (const path of ['/health', '/openapi.json', '/v1/*']) {
    app.use(path, secureHeaders({ strictTransportSecurity: false }));
    if (!token) app.use(path, requireLoopbackHost);
    else if (path !== '/health') app.use(path, requireToken(token));
  }
  app.use('/v1/*', requireJson, limitBody(limits.body));
  app.get('/health', (c) => c.json({ status: 'ok' } satisfies z.output<typeof healthSchema>));
  app.get('/openapi.json', (c) => {
    description ??= openApiDocument(Boolean(token));
    return c.json(description);
  });
  app.route('/v1', routes(jobs as Jobs<StudyRequest>, errands, limits));
  app.notFound(() => problem(404, 'There is no such route. /openapi.json lists them.'));
  app.onError((error) => {
    const known = problemOf(error);
    if (!known) onError(error);
    else if (error instanceof QueueUnavailableError) complain(error);
    return known ?? problem(500, 'The server failed, through no fault of the request. Its log has the details.');
  });

  const close = async (): Promise<void> => void (await Promise.all([jobs.close(), errands.close()]));
  return Object.assign(app, { close });
}
