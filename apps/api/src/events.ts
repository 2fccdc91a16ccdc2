// A job's status as server-sent events. Each event's id is the status that it tells.
import { setTimeout as sleep } from 'node:timers/promises';
import { type JobStatus, type Jobs, QueueUnavailableError, watch } from '@tailrace/jobs';
import type { StudyRequest } from '@tailrace/study/any';
import type { Context } from 'hono';
import { type SSEStreamingApi, streamSSE } from 'hono/streaming';
import { problem } from './problem.js';

/** Proxies close a connection that is silent for much longer. */
const HEARTBEAT_MS = 5000;
const RETRY_MS = 500;
export const GONE = 'There is no such job, or it is no longer kept.';

const isUnderWay = (status?: string): boolean => status === 'queued' || status === 'running';

/** Outlasts a queue that is away: `EventSource` would give up on a 503, and curl would take an end for success. */
async function follow(stream: SSEStreamingApi, jobs: Jobs<StudyRequest>, id: string, left: AbortSignal): Promise<void> {
  let last: JobStatus<StudyRequest> | undefined;
  for (;;) {
    try {
      for await (last of watch(jobs, id, left)) await stream.writeSSE({ data: JSON.stringify(last), id: last.status });
      if (!last || isUnderWay(last.status))
        await stream.writeSSE({ event: 'gone', data: await problem(404, GONE).text() });
      return;
    } catch (error) {
      if (!(error instanceof QueueUnavailableError)) throw error;
      await sleep(RETRY_MS, undefined, { signal: left });
    }
  }
}

export async function events(c: Context, jobs: Jobs<StudyRequest>, id: string): Promise<Response> {
  const job = await jobs
    .status(id)
    .catch((error) => (error instanceof QueueUnavailableError ? null : Promise.reject(error)));
  if (job === undefined) return problem(404, GONE);
  // `EventSource` reconnects whenever a stream ends, until it gets this. One that missed the end is told it first.
  const seen = c.req.header('last-event-id');
  if (job && !isUnderWay(job.status) && seen !== undefined && !isUnderWay(seen)) return c.body(null, 204);

  // Nobody would ever read such a stream, or close it.
  if (c.req.method === 'HEAD') return c.body(null, 200, { 'content-type': 'text/event-stream' });

  return streamSSE(c, async (stream) => {
    const left = new AbortController();
    stream.onAbort(() => left.abort());
    const beat = (): Promise<unknown> => stream.write(': heartbeat\n\n');
    const heartbeat = setInterval(beat, HEARTBEAT_MS);
    try {
      if (!job) await beat();
      await follow(stream, jobs, id, left.signal);
    } catch (error) {
      if (!left.signal.aborted) throw error;
    } finally {
      clearInterval(heartbeat);
    }
  });
}
