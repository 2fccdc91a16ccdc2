import { bytesOf, type Fields, type Keeping, type Ledger } from './back-end.js';
import { isFinished } from './jobs.js';

interface Entry {
  fields: Fields;
  keep: Keeping;
  key?: string;
  runs: number;
  expiry?: NodeJS.Timeout;
}

export function memoryLedger(): Ledger {
  const entries = new Map<string, Entry>();
  /** The finished jobs that count toward the limit, oldest first, with their bytes. */
  const kept = new Map<string, number>();
  const keys = new Map<string | undefined, string>();
  let keptBytes = 0;

  function forget(id: string): void {
    clearTimeout(entries.get(id)?.expiry);
    keys.delete(entries.get(id)?.key);
    entries.delete(id);
    keptBytes -= kept.get(id) ?? 0;
    kept.delete(id);
  }

  function unfinished(id: string): Entry | undefined {
    const entry = entries.get(id);
    return entry && !isFinished({ status: entry.fields.status ?? 'queued' }) ? entry : undefined;
  }

  return {
    async create(id, fields, keep, key) {
      const earlier = keys.get(key);
      if (earlier) return earlier;
      entries.set(id, { fields, keep, key, runs: 0 });
      if (key) keys.set(key, id);
      return id;
    },
    find: async (key) => keys.get(key),
    async read(id, names) {
      const { fields = {} } = entries.get(id) ?? {};
      return Object.fromEntries(names.map((name) => [name, fields[name]]));
    },
    async update(id, fields) {
      const entry = unfinished(id);
      if (!entry) return false;
      Object.assign(entry.fields, fields);
      if (unfinished(id)) return true;
      const { results, resultSeconds, resultMegabytes } = entry.keep;
      entry.expiry = setTimeout(forget, Math.min(1000 * resultSeconds, 2 ** 31 - 1), id).unref();
      if (results === Infinity) return true;
      const bytes = bytesOf(fields);
      kept.set(id, bytes);
      keptBytes += bytes;
      for (const oldest of kept.keys()) {
        if (kept.size > results || (oldest !== id && keptBytes > resultMegabytes * 2 ** 20)) forget(oldest);
      }
      return true;
    },
    async addRun(id, index, result) {
      const entry = unfinished(id);
      if (!entry) return 0;
      if (entry.fields[`run:${index}`] === undefined) entry.runs++;
      entry.fields[`run:${index}`] ??= result;
      return entry.runs;
    },
  };
}
