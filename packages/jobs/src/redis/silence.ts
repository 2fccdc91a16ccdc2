import type { Redis } from 'ioredis';

const TICK_MS = 250;
/** Redis has nothing to say while a request is on its way, so time is allowed for that at this pace. */
const SLOWEST_BYTES_A_MS = 200;

/**
 * Drops the connection, which fails its commands, when Redis owes an answer and has sent nothing for so long. A limit on
 * a whole command would also end a long answer that is coming steadily. It counts ticks, so a busy thread is no silence.
 */
export function dropWhenSilent(redis: Redis, patienceMs: number): void {
  redis.on('connect', () => {
    const { stream } = redis;
    let [read, written, silentMs] = [0, 0, 0];
    const watch = setInterval(() => {
      if (redis.commandQueue.length === 0) [written, silentMs] = [stream.bytesWritten, 0];
      else silentMs = stream.bytesRead > read ? 0 : silentMs + TICK_MS;
      read = stream.bytesRead;
      if (silentMs >= patienceMs + (stream.bytesWritten - written) / SLOWEST_BYTES_A_MS) stream.destroy();
    }, TICK_MS).unref();
    stream.once('close', () => clearInterval(watch));
  });
}
