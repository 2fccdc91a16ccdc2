import { once } from 'node:events';
import { type RedisWorkerOptions, startWorker } from '@tailrace/jobs';
import { interruptible } from '../exit.js';

export async function worker({ redis, ...options }: RedisWorkerOptions & { redis: string }): Promise<void> {
  const running = await startWorker(redis, {
    ...options,
    onError: (error) => console.error(`error: ${error.message}`),
  });
  await interruptible((signal) => {
    console.log(`working for ${new URL(redis).host}`);
    return once(signal, 'abort');
  });
  await running.close();
  // With Redis down, BullMQ would go on reconnecting.
  process.exit();
}
