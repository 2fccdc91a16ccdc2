// Kinds of file that come from gauges and from other tools.
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { readSystem } from '../src/index.js';
import { days, ONE, readInflows, workbook } from './reading.js';

const read = (lines, source) => readInflows(Array.isArray(lines) ? lines.join('\n') : lines, source, ONE);
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const DAYS = days('2003-01-01', 59);
/** 1 hm³ on each day of January, and 2 on each of February. */
const daily = (write = (day, hm3) => `${day},${hm3}`) => DAYS.map((day, k) => write(day, k < 31 ? 1 : 2, k));
const RECORD = { start: '2003-01', upper: near([31, 56]) };

describe('nothing is misread in silence', () => {
  test.each([998877, -901])('a lone %s is named', async (code) => {
    const { warnings } = await read(daily((day, hm3, k) => `${day},${k === 9 ? code : 200 + hm3 * k}`));
    expect(warnings).toContain(`set missingCodes: [${code}]`);
  });

  test('a flood, and a reach that loses a little, are not', async () => {
    const { warnings } = await read(daily((day, _, k) => `${day},${{ 9: 4000, 10: 900, 30: -8 }[k] ?? 20 + k}`));
    expect(warnings).toBe('');
  });

  test.each([
    [['2003-02-01 00:00,31', '2003-03-01 00:00,56']],
    [['2003-02-01,31', '2003-03-01,56']],
    [['2003-01-31,31', '2003-02-28,56']],
    [days('2003-01-02', 59).map((day, k) => `${day} 00:00,${k < 31 ? 1 : 2}`)],
  ])('dated: end puts a row at the end of its period (%#)', async (lines) => {
    expect(await read(['date,upper', ...lines], { dated: 'end' })).toMatchObject({ ...RECORD, warnings: '' });
  });

  test.each([[{ dated: 'end' }], [{ weeks: 'iso' }]])('%j gets a warning where it does nothing', async (key) => {
    expect(await read(daily(), key)).toMatchObject({ ...RECORD, warnings: expect.stringMatching(/has no effect/) });
  });

  test('and so does a key for files, beside an inline series', async () => {
    const inflows = { start: '2003-01', unit: 'hm3', series: { upper: [1, 2] }, dateOrder: 'dmy' };
    const { warnings } = await readSystem(folderWith({ 'system.json': { reservoirs: ONE, inflows } })('system.json'));
    expect(warnings).toEqual([expect.stringMatching(/dateOrder has no effect/)]);
  });

  test("a legend gives its column's unit", async () => {
    const lines = [
      '# Q : discharge [l/s]',
      '# R : runoff depth [mm/j]',
      'Date;Q;R',
      ...daily((day, hm3) => `${day};${hm3};${hm3 / 2}`),
    ];
    await expect(read(lines, { unit: 'l/s', columns: { upper: 'R' } })).rejects.toThrow(/mm\/j/);
    expect((await read(lines, { unit: 'l/s', columns: { upper: 'Q' } })).upper[0]).toBeCloseTo(31 * 86.4e-6, 12);
  });

  test('weekly rows among daily ones are not taken for days', async () => {
    const weekly = [6, 13, 19, 27, 34, 42, 48, 55, 60].map((k) => `${days('2003-03-01', 61)[k]},7`);
    const lines = [...daily(), ...weekly];
    await expect(read(lines, { missing: 'interpolate' })).rejects.toThrow(
      /from 2003-02-28 to 2003-04-30.*about a week apart/,
    );
    expect((await read(lines, { missing: 'interpolate', unit: 'm3/s' })).warnings).toMatch(/about a week apart/);
  });
});

describe('a file gives the record', () => {
  const inCumecs = (header) => [`date,${header}`, ...daily((day, hm3) => `${day},${hm3 / 0.0864}`)];
  const hec = (day) => `${day.slice(8)}${['Jan', 'FEB'][day[6] - 1]}2003`;
  const tenDays = (dates) => dates.map((date, k) => `2003-${date},${[10, 10, 11, 20, 20, 16][k]}`);

  test.each(
    Object.entries({
      'with statistics below it': [['date,upper', ...daily(), '', 'Day,Month,10%,90%', '01,01,5,9', '02,01,4,8']],
      'with dates and times as HEC writes them': [daily((day, hm3) => `${hec(day)} 2400,${hm3}`)],
      'by the number of its column': [
        daily((day, hm3, k) => `${day},${100 + k},${hm3}`),
        { columns: { upper: 'column 3' } },
      ],
      'in mc/s': [inCumecs('Portata [mc/s]'), { unit: 'm3/s', dam: 'upper' }],
      'in м3/с': [inCumecs('upper (м3/с)'), { unit: 'm3/s' }],
      'in m³/sek': [inCumecs('upper (m³/sek)'), { unit: 'm3/s' }],
      'under a header that is overruled': [inCumecs('upper (cfs)'), { unit: 'm3/s', overruleUnit: true }],
      'by ten days, from their starts': [tenDays(['01-01', '01-11', '01-21', '02-01', '02-11', '02-21'])],
      'by ten days, from their ends': [tenDays(['01-10', '01-20', '01-31', '02-10', '02-20', '02-28'])],
      'with a huge code': [
        daily((day, hm3, k) => `${day},${k === 5 ? '-3.4e38' : hm3}`),
        { missing: 'interpolate', missingCodes: [-3.4e38] },
      ],
      "with a spreadsheet's error": [
        daily((day, hm3, k) => `${day},${k === 5 ? '#DIV/0!' : hm3}`),
        { missing: 'interpolate' },
      ],
    }),
  )('%s', async (_, [lines, source]) => {
    expect(await read(lines, source)).toMatchObject(RECORD);
  });

  test('with a sheet for each year', async () => {
    const sheet = (year) => [
      ['date', 'upper'],
      ...Array.from({ length: 12 }, (_, m) => [`${year}-${String(m + 1).padStart(2, '0')}`, year - 2000]),
    ];
    const { start, upper } = await read(await workbook({ 2004: sheet(2004), 2003: sheet(2003) }));
    expect([start, upper]).toEqual(['2003-01', [...Array(12).fill(3), ...Array(12).fill(4)]]);
  });
});

test('a repeated day just outside the months that are kept does not block observations', async () => {
  const at = folderWith({
    'storages.csv': [...days('2003-01-01', 120).map((day, k) => `${day},${20 + k / 10}`), '2003-04-04,9'].join('\n'),
    'system.json': {
      reservoirs: ONE,
      inflows: { start: '2003-01', unit: 'hm3', series: { upper: [1, 2, 3, 4] } },
      observed: { file: 'storages.csv', unit: 'hm3', to: '2003-03' },
    },
  });
  expect((await readSystem(at('system.json'))).observed.storages.upper.slice(1, 3)).toEqual(near([23, 25.8]));
});

test('the keys 1 and "1" are one key', async () => {
  const text = `reservoirs: ${JSON.stringify(ONE)}\ninflows:\n  start: 2003-01\n  unit: hm3\n  series:\n    1: [1]\n    '1': [2]\n`;
  await expect(readSystem(folderWith({ 'system.yaml': text })('system.yaml'))).rejects.toThrow(
    /system\.yaml:7: .*Give each key once/,
  );
});
