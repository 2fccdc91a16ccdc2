import { existsSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { inRepository, shell } from '../../../test/support/processes.js';
import { lake, river, seasonal, town } from '../../../test/support/systems.js';

const RECORD = `month,a\n${seasonal(30, 30)
  .map((flow, k) => `${1971 + Math.floor(k / 12)}-${String((k % 12) + 1).padStart(2, '0')},${flow}\n`)
  .join('')}`;
const withRecord = (name) =>
  folderWith({ 'system.json': { reservoirs: [lake('a')], inflows: { file: name, unit: 'hm3' } }, [name]: RECORD });

describe('no command writes over what it read', () => {
  test.each([
    ['flows.csv', 'optimize system.json --out flows.csv'],
    ['flows.csv', 'optimize system.json --out system.json'],
    ['flows.csv', 'optimize system.json --out soft.csv'],
    ['flows.csv', 'optimize system.json --out hard.csv'],
    ['flows.csv', 'inflows system.json >> flows.csv'],
    ['simulation.csv', 'run system.json --out .'],
    ['sweep.csv', 'sweep system.json --vary price=1,2 --out .'],
  ])('%s: %s', (name, command) => {
    const at = withRecord(name);
    symlinkSync(at(name), at('soft.csv'));
    linkSync(at(name), at('hard.csv'));
    const { status, stderr } = shell(`tailrace ${command}`, at());
    expect([status, stderr]).toEqual([2, expect.stringContaining('input')]);
    expect([readFileSync(at(name), 'utf8'), readdirSync(at()).length]).toEqual([RECORD, 4]);
  });
});

describe.skipIf(!existsSync('/dev/full'))('output that does not fit', () => {
  const at = withRecord('flows.csv');

  test.each(['inflows', 'bundle', 'check --json'])('%s says so on a full disk', (command) => {
    const { status, stderr } = shell(`tailrace ${command} system.json > /dev/full`, at());
    expect([status, stderr]).toEqual([2, expect.stringContaining('no space left')]);
  });

  test('is not left in part', () => {
    const { status, stderr } = shell(`trap '' XFSZ; ulimit -f 1; tailrace inflows system.json > part.csv`, at());
    expect([status, stderr, statSync(at('part.csv')).size]).toEqual([
      2,
      expect.stringContaining('cannot be written'),
      0,
    ]);
  });

  test('a closed pipe leaves the exit status alone', () => {
    const command = 'tailrace optimize system.json --set optimization.stop.maxIterations=1 --json | true';
    expect(shell(command, at()).status).toBe(3);
  });
});

test('a policy must agree with itself', async () => {
  const policy = JSON.parse(readFileSync(inRepository('test/fixtures/version-1/policy.json'), 'utf8'));
  for (const factor of [0.1, 3]) {
    const at = folderWith({ policy: { ...policy, grid: { ...policy.grid, step: factor * policy.grid.step } } });
    const question = '--month 1 --class 1 --storage upper=90 --storage lower=30'.split(' ');
    const { status, stderr } = await tailrace('release', at('policy'), ...question);
    expect([status, stderr]).toEqual([2, expect.stringContaining('step')]);
  }
});

describe('flags', () => {
  const at = folderWith({ 'system.json': river(), 'taken/runs': 'a file' });

  test.each([
    [['check', '--set', '__proto__=1'], /__proto__/],
    [['sweep', '--vary', 'prise=1,2'], /prise.*price/s],
    [['sweep', '--vary', 'price=1,2', '--out', at('taken')], /runs.*not a folder/s],
  ])('%j is refused before any work', async ([command, ...flags], expected) => {
    const { status, stdout, stderr } = await tailrace(command, at('system.json'), ...flags);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(expected)]);
  });

  test('an ending in capitals chooses the format too', async () => {
    await tailrace('optimize', at('system.json'), '--out', at('P.CSV'));
    expect(readFileSync(at('P.CSV'), 'utf8')).toMatch(/^\uFEFFstage,/);
  });
});

test.skipIf(process.platform !== 'linux')('under ulimit -v, it says how to run', () => {
  const at = folderWith({ 'system.json': town() });
  const { status, stderr } = shell('ulimit -v 8000000; tailrace optimize system.json', at());
  expect([status, stderr]).toEqual([2, expect.stringContaining('NODE_OPTIONS=--disable-wasm-trap-handler')]);
});
