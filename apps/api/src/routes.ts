import type { JobOutput, Jobs } from '@tailrace/jobs';
import type { StudyRequest } from '@tailrace/study/any';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ErrandPool } from './errands.js';
import { events, GONE } from './events.js';
import type { RequestLimits } from './limits.js';
import { VERSION } from './version.js';

const JSON_TYPE = { 'content-type': 'application/json' };

function known<T>(found: T | undefined, message = GONE): T {
  if (found === undefined) throw new HTTPException(404, { message });
  return found;
}

/** The routes under /v1. */
export function routes(jobs: Jobs<StudyRequest>, errands: ErrandPool, limits: RequestLimits): Hono {
  async function output(id: string, part: JobOutput): Promise<string> {
    const { status, error } = known(await jobs.status(id));
    if (status !== 'done') {
      throw new HTTPException(409, {
        message: status === 'failed' ? `The job failed: ${error}` : `The job is ${status}, so it has no result.`,
      });
    }
    return known(await jobs.output(id, part), `This job has no ${part}.`);
  }

  const partsOf = (id: string) =>
    Promise.all([output(id, 'details'), output(id, 'summary'), jobs.output(id, 'policy')]);

  return new Hono()
    .post('/check', async (c) => c.json(await errands.run('check', { body: await c.req.text(), limits })))
    .post('/jobs', async (c) => {
      const body = await c.req.text();
      let request = await errands.run('admit', { body, limits });
      if ('job' in request)
        request = await errands.run('admit', { body, limits, stored: await output(request.job, 'policy') });
      const job = await jobs.submit(request as StudyRequest, {
        idempotencyKey: c.req.header('idempotency-key') || undefined,
      });
      return c.json(job, 202, { location: `${c.req.path}/${job.id}` });
    })
    .get('/jobs/:id', async (c) => c.json(known(await jobs.status(c.req.param('id')))))
    .delete('/jobs/:id', async (c) => c.json(known(await jobs.cancel(c.req.param('id')))))
    .get('/jobs/:id/events', (c) => events(c, jobs, c.req.param('id')))
    .get('/jobs/:id/result', async (c) => c.body(await output(c.req.param('id'), 'summary'), 200, JSON_TYPE))
    .get('/jobs/:id/policy', async (c) => c.body(await output(c.req.param('id'), 'policy'), 200, JSON_TYPE))
    .get('/jobs/:id/report', async (c) => {
      const parts = await partsOf(c.req.param('id'));
      const { page, contentPolicy } = await errands.run('report', { parts, version: VERSION });
      return c.html(page, 200, { 'content-security-policy': `${contentPolicy}; frame-ancestors 'none'; sandbox` });
    })
    .get('/jobs/:id/tables', async (c) => {
      const { names } = await errands.run('tables', { parts: await partsOf(c.req.param('id')) });
      return c.json({ tables: names });
    })
    .get('/jobs/:id/tables/:name', async (c) => {
      const { names, text } = await errands.run('tables', {
        parts: await partsOf(c.req.param('id')),
        name: c.req.param('name'),
      });
      const table = known(text, `This job has no such table. It has ${names.join(', ') || 'none'}.`);
      return c.body(table, 200, { 'content-type': 'text/csv; charset=utf-8' });
    })
    .post('/release', async (c) => {
      const body = await c.req.text();
      const answer = await errands.run('release', { body });
      return c.json(
        'job' in answer ? await errands.run('release', { body, stored: await output(answer.job, 'policy') }) : answer,
      );
    });
}
