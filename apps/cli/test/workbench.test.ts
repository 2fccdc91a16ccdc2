import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json, tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { town } from '../../../test/support/systems.js';
import { unpack } from '../../workbench/src/project/opening.js';

const FLOWS = ['month,lake', ...Array.from({ length: 12 }, (_, m) => `2001-${String(m + 1).padStart(2, '0')},20`)].join(
  '\n',
);

test('the page holds the files that a system names, wherever they lie, and no path above them', async () => {
  const at = folderWith({ 'data/flows.csv': FLOWS, 'data/private.txt': '', 'river/system.yaml': town() });
  const inflows = `inflows={ file: ${JSON.stringify(at('data/flows.csv'))}, unit: hm3 }`;
  await json('workbench', at('river/system.yaml'), '--set', inflows, '--out', at('page.html'));
  const files = await unpack(new Map([['page.html', readFileSync(at('page.html'))]]));
  expect([...files.keys()].sort()).toEqual(['data/flows.csv', 'river/system.yaml', 'workbench.json']);
  const system = folderWith(Object.fromEntries(files))('river/system.yaml');
  expect(JSON.parse(readFileSync(system, 'utf8')).inflows.file).toBe('../data/flows.csv');
  expect((await json('check', system)).cascade[0].meanInflow).toBe(240);
});

test('the page is never written over its own system', async () => {
  const system = folderWith({ 'system.yaml': town() })('system.yaml');
  expect(await tailrace('workbench', system, '--out', system)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/an input/),
  });
});
