import type { Redis } from 'ioredis';
import { bytesOf, type Ledger } from '../back-end.js';
import { PREFIX } from './connect.js';

const JOB = `${PREFIX}:job:`;
const KEY = `${PREFIX}:key:`;
/** The finished jobs that count toward the limits, oldest first, each as "BYTES KEY"; and the sum of their bytes. */
const KEPT = [`${PREFIX}:kept-results`, `${PREFIX}:kept-bytes`];
/** A job whose tasks never reach the queue is forgotten after this. */
const UNDISPATCHED_MS = 86_400_000;

// Scripts, because the test and the write must be one step among many servers and workers.
const CREATE = `
local earlier = KEYS[2] ~= '' and redis.call('GET', KEYS[2])
if earlier and redis.call('EXISTS', '${JOB}' .. earlier) == 1 then return earlier end
redis.call('HSET', KEYS[1], unpack(ARGV, 2))
redis.call('PEXPIRE', KEYS[1], ${UNDISPATCHED_MS})
if KEYS[2] ~= '' then
  redis.call('HSET', KEYS[1], 'key', KEYS[2])
  redis.call('SET', KEYS[2], ARGV[1], 'PX', ${UNDISPATCHED_MS})
end
return ARGV[1]`;

const UNFINISHED = `
local function unfinished()
  local status = redis.call('HGET', KEYS[1], 'status')
  return status == 'queued' or status == 'running'
end
if not unfinished() then return 0 end`;

// A full Redis refuses a script by its first write alone, and never one that deletes. So a cancel gets through.
const UPDATE = `${UNFINISHED}
if ARGV[2] == 'status' and ARGV[3] == 'cancelled' then redis.call('HDEL', KEYS[1], 'status') end
redis.call('HSET', KEYS[1], unpack(ARGV, 2))
local key, ms, count, bytes = unpack(redis.call('HMGET', KEYS[1], 'key', 'keepMs', 'keepCount', 'keepBytes'))
for _, name in ipairs({ KEYS[1], key or nil }) do
  if unfinished() then redis.call('PERSIST', name) else redis.call('PEXPIRE', name, ms) end
end
if unfinished() or not count then return 1 end
local length = redis.call('RPUSH', KEYS[2], ARGV[1] .. ' ' .. KEYS[1])
local total = redis.call('INCRBY', KEYS[3], ARGV[1])
while length > tonumber(count) or (length > 1 and bytes and total > tonumber(bytes)) do
  local size, oldest = string.match(redis.call('LPOP', KEYS[2]), '(%d+) (.+)')
  redis.call('DEL', oldest)
  total = redis.call('DECRBY', KEYS[3], size)
  length = length - 1
end
return 1`;

const ADD_RUN = `${UNFINISHED}
return redis.call('HINCRBY', KEYS[1], 'runs', redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2]))`;

const SCRIPTS = {
  createJob: { lua: CREATE, numberOfKeys: 2 },
  updateJob: { lua: UPDATE, numberOfKeys: 3 },
  addRun: { lua: ADD_RUN, numberOfKeys: 1 },
};

type Scripted = Redis & Record<keyof typeof SCRIPTS, (...args: unknown[]) => Promise<string | number>>;

const whole = (value: number): number => Math.min(Math.ceil(value), Number.MAX_SAFE_INTEGER);

/** Each job is one hash, apart from BullMQ's own keys, so that reading a status never loads a request or a result. */
export function redisLedger(connection: Redis): Ledger {
  for (const [name, script] of Object.entries(SCRIPTS)) connection.defineCommand(name, script);
  const redis = connection as Scripted;
  return {
    async create(id, fields, { results, resultSeconds, resultMegabytes }, key) {
      const keep = {
        keepMs: whole(1000 * resultSeconds),
        ...(results < Infinity && { keepCount: results, keepBytes: whole(resultMegabytes * 2 ** 20) }),
      };
      return String(
        await redis.createJob(JOB + id, key ? KEY + key : '', id, ...Object.entries({ ...fields, ...keep }).flat()),
      );
    },
    async find(key) {
      const id = await redis.get(KEY + key);
      return id && (await redis.exists(JOB + id)) ? id : undefined;
    },
    async read(id, names) {
      const values = await redis.hmget(JOB + id, ...names);
      return Object.fromEntries(names.map((name, k) => [name, values[k] ?? undefined]));
    },
    update: async (id, fields) =>
      (await redis.updateJob(JOB + id, ...KEPT, bytesOf(fields), ...Object.entries(fields).flat())) === 1,
    addRun: async (id, index, result) => Number(await redis.addRun(JOB + id, `run:${index}`, result)),
  };
}
