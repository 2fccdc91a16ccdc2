// Runs one task, on a thread of the pool.
import type { MessagePort } from 'node:worker_threads';
import { atMostEvery } from '@tailrace/model/internal/solving';
import { perform } from '@tailrace/study/any';
import type { Task } from './back-end.js';
import type { JobOutput } from './jobs.js';

export type Outcome = Partial<Record<JobOutput | 'error', string>>;

const PROGRESS_MS = 100;

export default async function runTask({ task, port }: { task: Task; port: MessagePort }): Promise<Outcome> {
  try {
    const study = await perform(task.request, {
      limits: task.limits,
      // The runs of a sweep already fill the cores.
      threads: task.threads ?? (task.summaryOnly ? 1 : undefined),
      onProgress: atMostEvery(PROGRESS_MS, (progress) => port.postMessage(progress)),
    });
    const { summary, policy, ...details } = { policy: undefined, ...study };
    if (task.summaryOnly) return { summary: JSON.stringify(summary) };
    return {
      summary: JSON.stringify(summary),
      details: JSON.stringify(details),
      ...(policy && { policy: JSON.stringify(policy) }),
    };
  } catch (error) {
    // Only a message about the input is fit for whoever sent it.
    if (error instanceof Error && 'problems' in error) return { error: error.message };
    throw error;
  } finally {
    port.close();
  }
}
