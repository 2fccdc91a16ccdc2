import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { crowdedTown, town } from '../../../test/support/systems.js';

describe('a study that will not fit is refused at once', () => {
  const at = folderWith({ 'crowded.json': crowdedTown(), 'town.json': town() });

  test.each([
    ['simulate', '--rule', 'demand', '--out', at('out')],
    ['simulate', '--rule', 'hindsight'],
    ['outlook', '--rule', 'demand', '--month', 'jan', '--storage', 'lake=50'],
    ['evaluate'],
    ['rules'],
    ['yield', '--demand', 'user0'],
  ])('%s %s %s', async (command, ...flags) => {
    const { status, stderr } = await tailrace(command, at('crowded.json'), ...flags, '--max-memory', '140');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/needs .*\d MB.*--max-memory/s)]);
    expect(stderr).not.toMatch(/grid/);
  });

  test.each([
    ['simulate', '--rule', 'minimum'],
    ['outlook', '--rule', 'minimum', '--month', 'jan', '--storage', 'lake=50'],
    ['sweep', '--vary', 'price=1'],
  ])('%s takes --threads and --max-memory', async (command, ...flags) => {
    expect((await tailrace(command, at('town.json'), ...flags, '--threads', '1', '--max-memory', '900')).status).toBe(
      0,
    );
  });
});

describe('a number that a solver would take for infinity is named', async () => {
  const at = folderWith({ 'town.json': town() });
  await tailrace('optimize', at('town.json'), '--out', at('policy.json'));
  const ask = (policy, ...flags) => tailrace('release', policy, '--month', 'jan', '--storage', 'lake=50', ...flags);

  test.each([
    [['--forecast', 'lake=1e25'], /forecast lake.*1e\+25/],
    [['--inflow', '1e25'], /inflow.*1e\+25/],
  ])('in a question: %j', async (flags, message) => {
    expect(await ask(at('policy.json'), ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  const first = (policy) => policy.months[0].classes[0];
  test.each([
    [/cuts.*10000000000000000/, (policy) => first(policy).cuts[0].fill(1e16, 1)],
    [/curves.*1e\+22/, (policy) => policy.pools[0].curves[0][0].fill(1e22, 0, 1)],
    [/meanInflows.*1e\+30/, (policy) => first(policy).meanInflows.fill(1e30)],
    [/area.*-5/, (policy) => policy.dams[0].curve.area.fill(-5)],
    [/cuts.*at most 1000/s, (policy) => Object.assign(first(policy), { cuts: Array(5000).fill([1, 1]) })],
    [/cells.*at most 1000/s, (policy) => Object.assign(policy, { cells: Array(5000).fill(1) })],
  ])('in a policy: %s', async (message, damage) => {
    const policy = JSON.parse(readFileSync(at('policy.json'), 'utf8'));
    damage(policy);
    writeFileSync(at('damaged.json'), JSON.stringify(policy));
    expect(await ask(at('damaged.json'))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
