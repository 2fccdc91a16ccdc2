import { Redis } from 'ioredis';
import { QueueUnavailableError } from '../jobs.js';

export const PREFIX = 'tailrace';
export const QUEUE = 'tasks';
const PATIENCE_MS = 3000;

/** Says what went wrong without the URL's password, which a driver's own message might repeat. */
export function unavailable(url: string, cause: unknown): QueueUnavailableError {
  const { code, message = '' } = cause as NodeJS.ErrnoException;
  const reason = /^(WRONGPASS|NOAUTH)/.test(message)
    ? 'the password is wrong or missing'
    : (code ?? /^[A-Z]{3,}\b/.exec(message)?.[0] ?? 'no answer');
  return new QueueUnavailableError(
    `Redis at ${new URL(url).host} cannot be used (${reason}). Check that it is running, and the URL.`,
  );
}

/**
 * Connects, or fails within seconds. Later it reconnects for ever. Meanwhile a worker's commands wait, as BullMQ
 * requires, and a client's fail at once, since someone is waiting for the answer.
 */
export async function connect(url: string, role: 'client' | 'worker'): Promise<Redis> {
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) {
    throw new QueueUnavailableError('That is not a Redis URL. Write redis://HOST:PORT, or rediss:// for TLS.');
  }
  const redis = new Redis(url, {
    lazyConnect: true,
    connectTimeout: PATIENCE_MS,
    disconnectTimeout: 100,
    retryStrategy: (attempt) => Math.min(200 * attempt, 2000),
    ...(role === 'worker'
      ? { maxRetriesPerRequest: null }
      : { enableOfflineQueue: false, maxRetriesPerRequest: 0, commandTimeout: PATIENCE_MS }),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, PATIENCE_MS, new Error('timeout'));
      redis.on('error', reject).connect().then(resolve, reject);
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw unavailable(url, error);
  } finally {
    clearTimeout(timer);
  }
}
