import type { Redis } from 'ioredis';
import type { Ledger } from '../back-end.js';
import { PREFIX } from './connect.js';

const keyOf = (id: string): string => `${PREFIX}:job:${id}`;
const KEPT = `${PREFIX}:kept`;

// Scripts, because the test and the write must be one step among many workers.
const UNFINISHED = `
local function unfinished()
  local status = redis.call('HGET', KEYS[1], 'status')
  return status == 'queued' or status == 'running'
end
if not unfinished() then return 0 end`;

const UPDATE = `${UNFINISHED}
redis.call('HSET', KEYS[1], unpack(ARGV))
if unfinished() then return 1 end
local keep = redis.call('HMGET', KEYS[1], 'keepMs', 'keepCount')
redis.call('PEXPIRE', KEYS[1], keep[1])
if keep[2] then
  redis.call('RPUSH', KEYS[2], KEYS[1])
  while redis.call('LLEN', KEYS[2]) > tonumber(keep[2]) do redis.call('DEL', redis.call('LPOP', KEYS[2])) end
end
return 1`;

const ADD_RUN = `${UNFINISHED}
return redis.call('HINCRBY', KEYS[1], 'runs', redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2]))`;

/** Each job is one hash, apart from BullMQ's own keys, so that reading a status never loads a request or a result. */
export function redisLedger(redis: Redis): Ledger {
  return {
    async create(id, fields, { results, resultSeconds }) {
      const keepMs = Math.min(Math.ceil(1000 * resultSeconds), Number.MAX_SAFE_INTEGER);
      await redis.hset(keyOf(id), { ...fields, keepMs, ...(results < Infinity && { keepCount: results }) });
    },
    async read(id, names) {
      const values = await redis.hmget(keyOf(id), ...names);
      return Object.fromEntries(names.map((name, k) => [name, values[k] ?? undefined]));
    },
    update: async (id, fields) =>
      (await redis.eval(UPDATE, 2, keyOf(id), KEPT, ...(Object.entries(fields).flat() as string[]))) === 1,
    addRun: async (id, index, result) => Number(await redis.eval(ADD_RUN, 1, keyOf(id), `run:${index}`, result)),
  };
}
