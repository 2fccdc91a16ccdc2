import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { json, tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { CLI, inRepository, start } from '../../../test/support/processes.js';
import { town } from '../../../test/support/systems.js';

test.each([
  ['two-lakes', 'grid'],
  ['town-supply', 'sddp'],
  ['three-lakes', 'sddp'],
  ['transfer', 'sddp'],
  ['ten-dams', 'sddp'],
])('init --example %s writes a system for %s, with nothing to warn of', async (example, method) => {
  const at = folderWith();
  expect((await tailrace('init', at('mine'), '--example', example)).status).toBe(0);
  expect(await json('check', at('mine', 'system.yaml'))).toMatchObject({ method, warnings: [] });
});

describe('a run of sddp that stops at its limit', async () => {
  const at = folderWith({
    'system.json': town({ optimization: { stop: { maxIterations: 3 } } }),
    'state.csv': 'Dam;Storage;Inflow\nlake;12,5;4\n',
  });
  const { status, stdout } = await tailrace('run', at('system.json'), '--out', at('out'), '--json');
  const policy = at('out', 'policy.json');

  test('exits with 3, and writes a policy that replays to the same', async () => {
    expect([status, readdirSync(at('out')).includes('demands.csv')]).toEqual([3, true]);
    expect(await json('simulate', at('system.json'), '--policy', policy)).toEqual(JSON.parse(stdout).simulation);
  });

  test('release and outlook read a table of the state as they read flags', async () => {
    const fromFlags = await json('release', policy, '--month', 'jul', '--storage', 'lake=12.5', '--forecast', 'lake=4');
    expect(await json('release', policy, '--month', 'jul', '--state', at('state.csv'))).toEqual(fromFlags);
    expect(fromFlags.withdrawals.town).toBeLessThanOrEqual(16.5);

    const outlook = ['outlook', at('system.json'), '--policy', policy, '--month', 'jul', '--months', '18'];
    const ahead = await json(...outlook, '--state', at('state.csv'), '--out', at('ahead'));
    expect(ahead).toEqual(await json(...outlook, '--storage', 'lake=12.5'));
    expect([ahead.traces, ahead.months.length]).toEqual([11, 18]);
    expect(readFileSync(at('ahead', 'outlook.csv'), 'utf8')).toContain(String(ahead.months[17].month));
  });
});

describe('rules', () => {
  const at = folderWith({
    'system.json': town(),
    'crossed.yaml': 'reservoirs:\n  lake:\n    - { above: 40 }\n    - { above: 60 }\n    - {}\n',
  });

  test('writes curves that replay to what it says, with the same floors in its table', async () => {
    const { simulation, rules } = await json(
      'rules',
      at('system.json'),
      '--curves',
      '2',
      '--folds',
      '2',
      '--out',
      at('out'),
    );
    expect(await json('simulate', at('system.json'), '--rules', at('out', 'rules.yaml'))).toEqual(simulation);
    const [january] = [rules.reservoirs.lake[1].above].flat();
    expect(readFileSync(at('out', 'rules.csv'), 'utf8')).toContain(`lake,middle,Jan,${january},`);
  });

  test('that cross are refused, with their line', async () => {
    const { status, stderr } = await tailrace('simulate', at('system.json'), '--rules', at('crossed.yaml'));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/crossed\.yaml:4.*floors cross/)]);
  });
});

test('a sweep has columns for each demand', async () => {
  const at = folderWith({ 'system.json': town() });
  const { runs } = await json('sweep', at('system.json'), '--vary', 'inflows.scale=0.5', '--out', at('out'));
  const [header, row] = readFileSync(at('out', 'sweep.csv'), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const shortage = Number(row[header.findIndex((name) => /town/.test(name) && /shortage/.test(name))]);
  expect(shortage).toBeCloseTo(runs[0].simulation.demands.town.shortage, 3);
});

test('Ctrl-C stops sddp, and nothing is written', async () => {
  const at = folderWith();
  const system = inRepository('examples/ten-dams/system.yaml');
  const run = start(process.execPath, [CLI, 'evaluate', system, '--folds', '50', '--out', at()]);
  await sleep(1500);
  expect([await run.stop('SIGINT'), readdirSync(at())]).toEqual([expect.toBeOneOf([130, 'SIGINT']), []]);
});
