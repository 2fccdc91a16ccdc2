import { type JobOutput, type JobStatus, type Jobs, watch } from '@tailrace/jobs';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { streamSSE } from 'hono/streaming';
import type { ErrandPool } from './errands.js';
import type { RequestLimits } from './limits.js';
import { VERSION } from './version.js';

const JSON_TYPE = { 'content-type': 'application/json' };

function known<T>(found: T | undefined, message = 'There is no such job, or it is no longer kept.'): T {
  if (found === undefined) throw new HTTPException(404, { message });
  return found;
}

/** The routes under /v1. */
export function routes(jobs: Jobs, errands: ErrandPool, limits: RequestLimits): Hono {
  async function output(id: string, part: JobOutput): Promise<string> {
    const { status, error }: JobStatus = known(await jobs.status(id));
    if (status !== 'done') {
      throw new HTTPException(409, {
        message: status === 'failed' ? `The job failed: ${error}` : `The job is ${status}, so it has no result.`,
      });
    }
    return known(await jobs.output(id, part), `This job has no ${part}.`);
  }

  return new Hono()
    .post('/check', async (c) => c.json(await errands.run('check', { body: await c.req.text(), limits })))
    .post('/jobs', async (c) => {
      const job = await jobs.submit(await errands.run('admit', { body: await c.req.text(), limits }));
      return c.json(job, 202, { location: `${c.req.path}/${job.id}` });
    })
    .get('/jobs/:id', async (c) => c.json(known(await jobs.status(c.req.param('id')))))
    .delete('/jobs/:id', async (c) => c.json(known(await jobs.cancel(c.req.param('id')))))
    .get('/jobs/:id/events', async (c) => {
      const { id } = known(await jobs.status(c.req.param('id')));
      return streamSSE(c, async (stream) => {
        const gone = new AbortController();
        stream.onAbort(() => gone.abort());
        try {
          for await (const job of watch(jobs, id, gone.signal)) await stream.writeSSE({ data: JSON.stringify(job) });
        } catch {
          // The client has left or the queue is away. Either way the stream ends, and a client that is still there reconnects.
        }
      });
    })
    .get('/jobs/:id/result', async (c) => c.body(await output(c.req.param('id'), 'summary'), 200, JSON_TYPE))
    .get('/jobs/:id/policy', async (c) => c.body(await output(c.req.param('id'), 'policy'), 200, JSON_TYPE))
    .get('/jobs/:id/report', async (c) => {
      const id = c.req.param('id');
      const parts = await Promise.all([output(id, 'details'), output(id, 'summary'), jobs.output(id, 'policy')]);
      const { page, contentPolicy } = await errands.run('report', { parts, version: VERSION });
      return c.html(page, 200, { 'content-security-policy': `${contentPolicy}; frame-ancestors 'none'; sandbox` });
    })
    .post('/release', async (c) => {
      const body = await c.req.text();
      const answer = await errands.run('release', { body });
      return c.json(
        'job' in answer ? await errands.run('release', { body, stored: await output(answer.job, 'policy') }) : answer,
      );
    });
}
