import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readHydrograph } from '../index.js';

const folder = mkdtempSync(join(tmpdir(), 'tailrace-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(lines, unit, ids = ['upper']) {
  const file = join(folder, 'flood.csv');
  writeFileSync(file, lines.join('\n'));
  return (
    await readHydrograph(
      file,
      ids.map((id) => ({ id, name: id })),
      { unit },
    )
  ).hydrograph;
}
const near = (values) => values.map((value) => expect.closeTo(value, 6));

test.each([
  [undefined, ['hours,flow (m3/s)', '0,1', '0.5,2.5', '1,4']],
  [undefined, ['Design flood', 'time_min;inflow_m3s', '0;1', '30;2,5', '60;4']],
  [undefined, ['time,Q', ',m3/s', '0:00,1', '0:30,2.5', '1:00,4']],
  [
    '1955-05-01T23:30',
    ['Ordinate,Date,Time,Flow (m3/s)', '1,5/1/1955,23:30,1', '2,5/2/1955,0:00,2.5', '3,5/2/1955,0:30,4'],
  ],
  [
    '1955-05-01T23:30',
    ['Date,Time,Inflow (m3/s),Outflow (m3/s)', '01May1955,2330,1,0', '01May1955,2400,2.5,0', '02May1955,0030,4,0'],
  ],
  ['1955-05-01T23:30', ['when,upper (m3/s)', '1955-05-01 23:30,1', '1955-05-02 00:00,2.5', '1955-05-02 00:30,4']],
])('reads a hydrograph that starts at %s from %j', async (start, lines) => {
  expect(await read(lines)).toEqual({ start, hours: near([0, 0.5, 1]), flows: { upper: near([1, 2.5, 4]) } });
});

test('gives each dam the column that names it', async () => {
  const { flows } = await read(['hours,lower inflow,upper', '0,1,100', '1,2,200'], 'cfs', ['upper', 'lower']);
  expect(flows).toEqual({ upper: near([2.8316847, 5.6633693]), lower: near([0.0283168, 0.0566337]) });
});

test('names the dams that have no column', async () => {
  const file = join(folder, 'one.csv');
  writeFileSync(file, 'hours,upper (cfs)\n0,1\n1,2\n');
  const { warnings } = await readHydrograph(
    file,
    ['upper', 'lower'].map((id) => ({ id, name: id })),
  );
  expect(warnings).toEqual([expect.stringMatching(/no column is for lower, so/)]);
});

test.each([
  [/flood\.csv:4: this time is earlier/, ['hours,cfs', '0,1', '2,1', '1,1']],
  [/flood\.csv:5: there is a gap of 28 hours/, ['hours,cfs', '0,1', '1,1', '2,1', '30,1', '31,1']],
  [/flood\.csv:1: "flow" has no unit/, ['hours,flow', '0,1', '1,1']],
  [/flood\.csv:1: .* says cfs, and the unit was given as m3\/s/, ['hours,flow (cfs)', '0,1', '1,1'], 'm3/s'],
  [/flood\.csv:3: "2x" is not a number/, ['hours,cfs', '0,1', '1,2x', '2,1', '3,1']],
  [/flood\.csv:1: no dam is named by "cfs"/, ['hours,cfs', '0,1', '1,1'], undefined, ['upper', 'lower']],
])('refuses one with %s', async (message, lines, unit, ids) => {
  await expect(read(lines, unit, ids)).rejects.toThrow(message);
});
