import type { Fields, Ledger } from './back-end.js';
import { isFinished } from './jobs.js';

interface Entry {
  fields: Fields;
  keep: Parameters<Ledger['create']>[2];
  runs: number;
  expiry?: NodeJS.Timeout;
}

export function memoryLedger(): Ledger {
  const entries = new Map<string, Entry>();
  /** The finished jobs that count toward the limit, oldest first. */
  const kept = new Set<string>();

  function forget(id: string): void {
    clearTimeout(entries.get(id)?.expiry);
    entries.delete(id);
    kept.delete(id);
  }

  function unfinished(id: string): Entry | undefined {
    const entry = entries.get(id);
    return entry && !isFinished({ status: entry.fields.status ?? 'queued' }) ? entry : undefined;
  }

  return {
    async create(id, fields, keep) {
      entries.set(id, { fields, keep, runs: 0 });
    },
    async read(id, names) {
      const { fields = {} } = entries.get(id) ?? {};
      return Object.fromEntries(names.map((name) => [name, fields[name]]));
    },
    async update(id, fields) {
      const entry = unfinished(id);
      if (!entry) return false;
      Object.assign(entry.fields, fields);
      if (unfinished(id)) return true;
      const { results, resultSeconds } = entry.keep;
      entry.expiry = setTimeout(forget, Math.min(1000 * resultSeconds, 2 ** 31 - 1), id).unref();
      if (results < Infinity) kept.add(id);
      for (const oldest of kept) if (kept.size > results) forget(oldest);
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
