import { expect, test } from 'vitest';
import { folderOf, surveySource } from '../src/internal.js';

const ROWS = Array.from({ length: 12 }, (_, m) => `2001-${String(m + 1).padStart(2, '0')},${m === 3 ? '' : 2},7`);
const folder = folderOf(
  new Map([['river/flows.csv', new TextEncoder().encode(['month,Upper (m3/s),Other', ...ROWS].join('\n'))]]),
);
const survey = (source) =>
  surveySource(folder, {
    system: 'river/system.yaml',
    key: 'inflows',
    sources: [source],
    position: 0,
    dams: [{ id: 'upper' }, { id: 'lower' }],
  });

test('a file is surveyed as far as it goes without a unit', async () => {
  const { columns, series, rows } = await survey({ file: 'flows.csv' });
  expect(columns).toEqual([{ label: 'Upper (m3/s)', unit: 'm3/s', dam: 'upper' }, { label: 'Other' }]);
  expect([series, rows[0]]).toEqual([[], ['month', 'Upper (m3/s)', 'Other']]);
});

test('a gap stays a gap, and the yearly mean is of the rest', async () => {
  const [{ values, yearlyMean }] = (await survey({ file: 'flows.csv', unit: 'm3/s' })).series;
  expect([...values.slice(2, 5)]).toEqual([2, NaN, 2]);
  expect(yearlyMean).toBeCloseTo(2 * 0.0864 * 365.25, 9);
});

test('a path leads only to the files of the folder', async () => {
  expect((await survey({ file: '../../etc/passwd', unit: 'm3/s' })).problems).toMatchObject([
    { message: 'no such file' },
  ]);
});
