// A helper thread: it does one task for each message, until it is terminated.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError, type Problem } from '@tailrace/model';
import { type Brief, type Tasks, tasksFor } from './tasks.js';

/** An error loses its class between threads, so a program that cannot be solved crosses as data. */
export type Reply = { result: unknown } | { problems: Problem[] };

const tasks = await tasksFor(workerData as Brief, async () => {});
parentPort?.on('message', async ({ name, input }: { name: keyof Tasks; input: never }) => {
  try {
    parentPort?.postMessage({ result: await tasks[name](input) } satisfies Reply);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    parentPort?.postMessage({ problems: error.problems } satisfies Reply);
  }
});
