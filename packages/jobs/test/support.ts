import { expect, onTestFinished } from 'vitest';
import { eventually } from '../../../test/support/processes.js';
import { river, slowRiver } from '../../../test/support/systems.js';
import { watch } from '../src/index.js';

export const QUICK = { kind: 'run', system: river() };
export const ENDLESS = { kind: 'optimize', system: slowRiver() };

export function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

export async function end(jobs, { id }) {
  const seen = [];
  for await (const status of watch(jobs, id)) seen.push(status);
  return seen.at(-1);
}

export const reaches = (jobs, { id }, status) =>
  eventually(async () => expect((await jobs.status(id)).status).toBe(status));
