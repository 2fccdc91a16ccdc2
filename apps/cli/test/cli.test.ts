import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { json, tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { CLI, eventually, inRepository, start } from '../../../test/support/processes.js';
import { lake, river, slowRiver } from '../../../test/support/systems.js';

const PAPER = inRepository('examples/grijalva/paper.yaml');
const set = (...settings) => settings.flatMap((setting) => ['--set', setting]);
const rowsOf = (file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));

describe("the paper's case", () => {
  test('check prints its Table 1 and its grid', async () => {
    const { stdout } = await tailrace('check', PAPER);
    const rows = [...stdout.matchAll(/^([A-Z][\w-]+) +(\d+-\d+) +(\d+-\d+)/gm)].map((row) => row.slice(1).join(' '));
    expect(rows).toEqual([
      'Jan-May 5-24 7-32',
      'Jun-Jul 2-10 3-13',
      'Aug 1-5 2-7',
      'Sep 1-5 2-7',
      'Oct 1-5 2-7',
      'Nov-Dec 2-10 3-13',
    ]);
    expect(stdout).toContain('22 × 16 = 352 states');
  });

  // These figures come from a separate, brute-force implementation of the method.
  test('both of its criteria reach the same policy, the squared one sooner', async () => {
    const { trials } = await json('compare', PAPER);
    expect(trials.map(({ criterion, policyDifferences }) => [criterion, policyDifferences])).toEqual([
      ['absolute', 0],
      ['squared', 0],
      ['bounds', 0],
    ]);
    expect(trials.slice(0, 2).map(({ optimization }) => optimization.iterations)).toEqual([23, 17]);
    expect(trials[0].optimization.value).toBeCloseTo(11691.521, 1);
    expect(trials[0].simulation.objective).toBeCloseTo(675416.066, 2);
  });

  test('in single precision the absolute criterion stalls: exit status 3, with the results written', async () => {
    const at = folderWith();
    const single = set(
      'optimization.precision=single',
      'optimization.stop={criterion: absolute, aggregate: mean, maxIterations: 25}',
    );
    const { status, stderr } = await tailrace('run', PAPER, '--out', at(), ...single);
    expect([status, stderr]).toEqual([3, expect.stringMatching(/stalled.*precision to double/)]);
    expect(readdirSync(at())).toHaveLength(6);
  });
});

test('init writes a system that runs, and never overwrites', async () => {
  const at = folderWith();
  expect((await tailrace('init', at('river'))).status).toBe(0);
  expect((await json('check', at('river', 'system.yaml'))).warnings).toEqual([]);
  const [, schema] = /\$schema=(\S+)/.exec(readFileSync(at('river', 'system.yaml'), 'utf8'));
  expect(JSON.parse(readFileSync(at('river', schema), 'utf8')).properties).toHaveProperty('reservoirs');
  writeFileSync(at('river', 'system.yaml'), 'mine');
  expect([(await tailrace('init', at('river'))).status, readFileSync(at('river', 'system.yaml'), 'utf8')]).toEqual([
    2,
    'mine',
  ]);
});

describe('run', async () => {
  const at = folderWith({ 'system.json': river() });
  const summary = await json('run', at('system.json'), '--out', at('out'));

  test('writes what it prints, and a policy that replays to the same', async () => {
    expect(JSON.parse(readFileSync(at('out', 'summary.json'), 'utf8'))).toEqual(summary);
    expect(await json('simulate', at('system.json'), '--policy', at('out', 'policy.json'))).toEqual(summary.simulation);
  });

  test('its tables agree with the summary and with release', async () => {
    const [head, ...steps] = rowsOf(at('out', 'simulation.csv'));
    expect(steps.reduce((sum, row) => sum + Number(row[head.indexOf('energy_gwh')]), 0)).toBeCloseTo(
      summary.simulation.energy,
      3,
    );

    const advice = await json(
      'release',
      at('out', 'policy.json'),
      '--month',
      'march',
      '--storage',
      'upper=70',
      '--level',
      'lower=104',
    );
    const [policy, values] = ['policy.csv', 'water-values.csv'].map((name) => rowsOf(at('out', name)));
    const cells = (rows) =>
      rows
        .find((row) => row.join().startsWith('Mar,1,70,40,'))
        .slice(4)
        .map(Number);
    const near = (...records) =>
      records.flatMap((record) => Object.values(record).map((value) => expect.closeTo(value, 3)));
    expect(policy).toHaveLength(1 + 12 * 11 * 11);
    expect(cells(policy)).toEqual(near(advice.releases, advice.flows));
    expect(cells(values)).toEqual(near(advice.waterValues));
  });

  test.each([
    [['run', at('none.yaml')], /none\.yaml: no such file/],
    [['run', at('system.json'), '--set', 'price'], /Write PATH=VALUE/],
    [['run', at('system.json'), '--threads', '0'], /whole number from 1/],
    [['run', at('system.json'), '--out', at('system.json')], /not a folder/],
    [['run', at('system.json'), '--max-memory', '50'], /over the limit of 50 MB/],
    [['optimize', at('system.json'), '--out', at('system.json')], /would overwrite/],
    [['check', at('system.json'), ...set('optimization.grid.step=0.01')], /A step of [\d.]+ hm3 would fit/],
    [['simulate', at('system.json')], /--policy FILE, --rules FILE, or --rule/],
    [['simulate', PAPER, '--policy', at('out', 'policy.json')], /policy\.json: the policy is for another system/],
    [['release', at('system.json'), '--month', '1'], /policies of version 1/],
    [['release', at('out', 'policy.json'), '--month', '1', '--storage', 'upper=1,5'], /--storage upper: found "1,5"/],
    [
      ['release', at('out', 'policy.json'), '--month', '1', '--storage', 'upper=500'],
      /--storage upper: .*out of range.*\n.*--storage lower: missing/,
    ],
    [['compare', at('system.json'), '--criteria', 'squares'], /Did you mean "squared"/],
    [['rnu'], /Did you mean run/],
  ])('bad input %# exits 2 with a cure, and no stack', async (args, message) => {
    const { status, stdout, stderr } = await tailrace(...args);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test('inflows prints CSV that keeps ids as text, and reads back', async () => {
  const inflows = { start: '2001-01', unit: 'hm3', series: { '=Peñitas': [1.5, -2] } };
  const at = folderWith({ 'system.json': { reservoirs: [lake('=Peñitas')], inflows } });
  const { stdout } = await tailrace('inflows', at('system.json'));
  expect(stdout).toBe("\uFEFFdate,'=Peñitas\n2001-01,1.5\n2001-02,-2\n");
  writeFileSync(at('again.csv'), stdout);
  expect((await json('inflows', at('system.json'), ...set('inflows={file: again.csv, unit: hm3}'))).series).toEqual(
    inflows.series,
  );
});

test.each(['SIGINT', 'SIGHUP'])('%s while the files are being written leaves none of them', async (signal) => {
  const at = folderWith({ system: river({ optimization: { grid: { step: 0.6 }, stop: { maxIterations: 1 } } }) });
  const run = start(process.execPath, [CLI, 'run', at('system'), '--out', at('out')]);
  await eventually(() => expect(readdirSync(at('out')).length).toBeGreaterThan(0));
  expect([await run.stop(signal), readdirSync(at('out'))]).toEqual([130, []]);
});

test('a sweep resumes after Ctrl-C, but not from results whose inputs have changed', async () => {
  const flows = (first) =>
    `date,upper,lower\n${Array.from({ length: 12 }, (_, m) => `2001-${m + 1},${m ? 30 : first},10`).join('\n')}`;
  const at = folderWith({
    system: { ...slowRiver(), inflows: { file: 'flows.csv', unit: 'hm3' } },
    'flows.csv': flows(30),
  });
  const sweep = (iterations) => [
    'sweep',
    at('system'),
    '--vary',
    `optimization.stop.maxIterations=${iterations}`,
    '--out',
    at('out'),
  ];
  const running = start(process.execPath, [CLI, ...sweep('1,2,100000')]);
  await eventually(() =>
    expect(readdirSync(at('out', 'runs')).filter((name) => name.endsWith('.json'))).toHaveLength(2),
  );
  expect([await running.stop('SIGINT'), existsSync(at('out', 'sweep.csv'))]).toEqual([130, false]);

  expect(await tailrace(...sweep('1,2,3,0'))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Reused 2 saved runs'),
  });
  const [head, ...rows] = rowsOf(at('out', 'sweep.csv'));
  expect(rows.map((row) => row[head.indexOf('iterations')])).toEqual(['1', '2', '3', '']);
  writeFileSync(at('flows.csv'), flows(31));
  expect(await tailrace(...sweep('1,2'))).toMatchObject({ status: 0, stderr: expect.not.stringContaining('Reused') });
});
