import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Host } from './host.js';

export const host: Host = {
  cores: () => availableParallelism(),
  sharesMemory: true,
  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
  startThread({ name, from }, { hear = () => {}, fail }) {
    // The process's own flags, such as --input-type or a loader, are of no use to a helper and may stop it.
    const worker = new Worker(createRequire(from).resolve(name), { execArgv: [] })
      .on('message', hear)
      .on('error', (cause) => fail(new Error(`A helper thread failed: ${cause.message}`, { cause })))
      .on('exit', (code) => fail(new Error(`A helper thread stopped unexpectedly, with code ${code}`)));
    return { send: (message) => worker.postMessage(message), stop: () => worker.terminate() };
  },
  parent: () => ({
    say: (message) => parentPort?.postMessage(message),
    onMessage: (hear) => void parentPort?.on('message', hear),
  }),
};
