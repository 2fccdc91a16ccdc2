import { expect, test } from 'vitest';
import { json, tailrace } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folder.js';
import { shell } from '../../../test/support/processes.js';

const system = (...alternatives) =>
  [
    'reservoirs:',
    '  - { id: lake, storage: { min: 0, max: 100, initial: 50% }, release: { max: 0 m3/s } }',
    'demands: [{ id: town, at: lake, target: 10 hm3/month, penalty: 1 }]',
    'inflows: { start: 2001-01, unit: hm3, series: { lake: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }',
    'alternatives:',
    ...alternatives.map((one) => `  - ${one}`),
  ].join('\n');
const RAISE = '{ id: raise, set: { reservoirs.lake.storage.max: 160 } }';

test('an alternative means the same in the file and in its bundle, which may come on standard input', async () => {
  const at = folderWith({ 'system.yaml': system(RAISE) });
  const flags = ['--alternative', 'raise', '--rule', 'demand'];
  const piped = shell(`tailrace bundle system.yaml | tailrace simulate - ${flags.join(' ')} --json`, at());
  for (const { demands } of [await json('simulate', at('system.yaml'), ...flags), JSON.parse(piped.stdout)])
    expect(demands.town.supplied).toBeCloseTo(80, 9);
});

test.each([
  [
    /system\.yaml:7: alternatives\.pipe\.set\.canal\.pipe: .*unknown key/,
    '{ id: pipe, set: { canal.pipe: { from: lake } } }',
  ],
  [/system\.yaml:7: alternatives\.drain\.set.*storage/, '{ id: drain, set: { reservoirs.lake.storage.min: 500 } }'],
  [/system\.yaml:7: .*two alternatives have the id "raise"/, RAISE],
])('check refuses an alternative with %s, also as JSON', async (message, second) => {
  const { status, stdout, stderr } = await tailrace(
    'check',
    folderWith({ 'system.yaml': system(RAISE, second) })('system.yaml'),
    '--json',
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(JSON.parse(stdout)).toMatchObject({ error: expect.stringMatching(message), problems: [{ line: 7 }] });
});
