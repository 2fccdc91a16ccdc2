import { Redis } from 'ioredis';
import { QueueStoreFullError, QueueUnavailableError } from '../jobs.js';
import { dropWhenSilent } from './silence.js';

export const PREFIX = 'tailrace';
export const QUEUE = 'tasks';
const PATIENCE_MS = 3000;
const ROLE_CHECK_MS = 1000;

const FULL = /\bOOM\b/;
const REPLICA = /\bREADONLY\b/;
const REFUSALS: [reply: RegExp, reason: string, cure: string][] = [
  [/^(WRONGPASS|NOAUTH)/, 'the password is wrong or missing', 'Check the URL.'],
  [/^NOPERM.*'info'/i, 'its user may not call INFO', 'Allow that, as in ACL SETUSER name +info.'],
  [
    /^NOPERM|can't run this command/,
    'its user lacks a permission',
    `Allow it INFO, scripts, and all commands on the keys ${PREFIX}:*.`,
  ],
  [FULL, 'it is full', 'Raise its maxmemory, or keep fewer results.'],
  [REPLICA, 'it is a read-only replica', 'Give the URL of the primary, or of an address that follows it.'],
  [/DB index/, 'it has no such database', 'Check the number at the end of the URL.'],
];

/** Says what went wrong without the URL's password, which a driver's own message might repeat. */
export function unavailable(url: string, cause: unknown): QueueUnavailableError {
  const { code, message = '' } = cause as NodeJS.ErrnoException;
  const [
    ,
    reason = code ?? /^[A-Z]{3,}\b/.exec(message)?.[0] ?? 'no answer',
    cure = 'Check that it is running, and the URL.',
  ] = REFUSALS.find(([reply]) => reply.test(message)) ?? [];
  const Failure = FULL.test(message) ? QueueStoreFullError : QueueUnavailableError;
  return new Failure(`Redis at ${new URL(url).host} cannot be used (${reason}). ${cure}`);
}

function checkUrl(url: string): void {
  const encode = 'In a user name or password, write % as %25, # as %23, / as %2F and ? as %3F.';
  if (
    !/^rediss?:\/\/./.test(url) ||
    !URL.canParse(url) ||
    !/^(\/\d*)?$/.test(new URL(url).pathname) ||
    url.includes('#')
  ) {
    throw new QueueUnavailableError(
      `That is not a Redis URL. Write redis://HOST:PORT, or rediss:// for TLS. ${encode}`,
    );
  }
  try {
    decodeURIComponent(url);
  } catch {
    throw new QueueUnavailableError(`The Redis URL has a % that encodes nothing. ${encode}`);
  }
}

/** A client that only reads is never told that its server has become a replica, and would go on reading stale jobs. */
function leaveWhenDemoted(redis: Redis): void {
  const watch = setInterval(async () => {
    if (redis.status !== 'ready' || redis.commandQueue.length > 0) return;
    const info = await redis.info('replication').catch(() => '');
    if (/^role:slave/m.test(info) && redis.status === 'ready') redis.disconnect(true);
  }, ROLE_CHECK_MS).unref();
  redis.once('end', () => clearInterval(watch));
}

/**
 * Connects, or fails within seconds. Later it reconnects for ever. Meanwhile a worker's commands wait, as BullMQ
 * requires, and a client's fail at once, since someone is waiting for the answer.
 */
export async function connect(url: string, role: 'client' | 'worker'): Promise<Redis> {
  checkUrl(url);
  const redis = new Redis(url, {
    lazyConnect: true,
    // That check is an INFO whose refusal is only printed. Ours, below, is not.
    enableReadyCheck: false,
    connectTimeout: PATIENCE_MS,
    disconnectTimeout: 100,
    retryStrategy: (attempt) => Math.min(200 * attempt, 2000),
    // After a failover, the same address leads to the new primary. A worker's command is sent again there.
    reconnectOnError: ({ message }) => REPLICA.test(message) && (role === 'worker' ? 2 : 1),
    ...(role === 'worker' ? { maxRetriesPerRequest: null } : { enableOfflineQueue: false, maxRetriesPerRequest: 0 }),
  });
  if (role === 'client') dropWhenSilent(redis, PATIENCE_MS);
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, PATIENCE_MS, new Error('timeout'));
      // BullMQ needs INFO, and fails obscurely without it.
      redis
        .on('error', reject)
        .connect()
        .then(() => redis.info('replication'))
        .then((info) => (/^role:slave/m.test(info) ? reject(new Error('READONLY')) : resolve(info)), reject);
    });
    leaveWhenDemoted(redis);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw unavailable(url, error);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * The names of the workers that are connected to this database, or undefined on a host that forbids asking.
 * BullMQ's own list has those of every database.
 */
export async function connectedWorkers(redis: Redis): Promise<string[] | undefined> {
  const clients = await redis.client('LIST').catch(() => undefined);
  if (typeof clients !== 'string') return undefined;
  return clients.split('\n').flatMap((client) => {
    const [, queue, name = '', database] = /\bname=([^: ]+:[^: ]+)(?::w:(\S+))? .*\bdb=(\d+)/.exec(client) ?? [];
    return queue === `${PREFIX}:${btoa(QUEUE)}` && Number(database) === (redis.options.db ?? 0) ? [name] : [];
  });
}
