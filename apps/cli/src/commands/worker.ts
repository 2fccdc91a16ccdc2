import { once } from 'node:events';
import { QueueUnavailableError, type RedisWorkerOptions, startWorker } from '@tailrace/jobs';
import { interruptible } from '../exit.js';

export async function worker({ redis, ...options }: RedisWorkerOptions & { redis: string }): Promise<void> {
  const running = await startWorker(redis, {
    ...options,
    // Clients are told that the details of a fault are here.
    onError: (error) => console.error('error:', error instanceof QueueUnavailableError ? error.message : error),
  });
  await interruptible((signal) => {
    console.log(`working for ${new URL(redis).host}`);
    return once(signal, 'abort');
  });
  await running.close();
  // With Redis down, BullMQ would go on reconnecting.
  process.exit();
}
