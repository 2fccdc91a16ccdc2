import { readFileSync } from 'node:fs';
import { daysInMonth, parseSystem } from '@tailrace/model';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { lake } from '../../../test/support/systems.js';
import { openSystemFile, readRules, rulesYaml } from '../src/index.js';
import { days, ONE, readInflows, workbook } from './reading.js';

const read = (lines, source) => readInflows([lines].flat().join('\n'), source, ONE);
const twelve = (from) => Array.from({ length: 12 }, (_, k) => from + k);
const WATER_YEAR = 'Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep';
const daily = (from, count) => days(from, count).map((date) => `${date},1`);
const STEADY = { start: '2001-01', unit: 'hm3', series: { upper: Array(48).fill(20) } };

describe('water years', () => {
  test.each([
    ['begins,ends', (year) => `${year},${year + 1}`],
    ['year,from', (year) => `${year + 1},${year}`],
    ['Year,Year', (year) => `${year},${year + 1}`],
    ['Starting year', (year) => year],
    ['Water year', (year) => year + 1],
  ])('headed %s begin in October 2001', async (header, label) => {
    const rows = [2001, 2002].map((year, k) => `${label(year)},${twelve(1 + 12 * k)}`);
    expect(await read([`${header},${WATER_YEAR}`, ...rows])).toMatchObject({
      start: '2001-10',
      upper: [...twelve(1), ...twelve(13)],
    });
  });
});

describe('observations', () => {
  async function observe(lines, source = {}) {
    const observed = { file: 'seen.csv', unit: 'hm3', ...source };
    const at = folderWith({
      'seen.csv': lines.join('\n'),
      'system.json': { reservoirs: ONE, inflows: STEADY, observed },
    });
    const { bundle, system } = await (await openSystemFile(at('system.json'))).load();
    return { observed: bundle.observed, warnings: system.warnings };
  }
  const table = (header, capacity = () => 100) => [
    header,
    ...days('2001-01-01', 400).map((date, k) => `${date},${capacity(k)},${40 + k / 10}`),
  ];

  test.each([
    ['date,Gross storage (hm3),Water held today (hm3)'],
    ['date,Storage capacity (hm3),Water held today (hm3)', (k) => 100 - Math.floor(k / 20)],
  ])('%s: a capacity is none, and the column is asked for', async (header, capacity) => {
    await expect(observe(table(header, capacity))).rejects.toThrow(/no observation.*"Water held.*columns/s);
  });

  test('of two storages, the one that changes is taken', async () => {
    const { observed } = await observe(table('date,Gross storage,Storage'));
    expect(observed.series.upper[0]).toBeCloseTo(43, 9);
  });

  test('no row is dropped without a warning, however monthly and daily stretches follow each other', async () => {
    const stretch = fc.record({ months: fc.integer({ min: 2, max: 8 }), until: fc.constantFrom(0, 0, 31, 31, 12) });
    const property = fc.asyncProperty(fc.array(stretch, { minLength: 2, maxLength: 4 }), async (stretches) => {
      const untils = [0, 0, ...stretches.flatMap(({ months, until }) => Array(months).fill(until))];
      const nameOf = (k) => `${2001 + Math.floor(k / 12)}-${String((k % 12) + 1).padStart(2, '0')}`;
      const rows = untils.flatMap((until, k) => {
        const all = days(`${nameOf(k)}-01`, daysInMonth(12 * 2001 + k));
        return (until ? all.slice(0, until) : all.slice(-1)).map((date) => `${date},${k + date.slice(8) / 100}`);
      });
      const { observed, warnings } = await observe(['date,storage', ...rows], { missing: 'interpolate' });
      const partial = untils.flatMap((until, k) => (until === 12 ? nameOf(k) : []));
      untils.forEach((until, k) => {
        if (until !== 12) expect(observed.series.upper[k]).toBeCloseTo(k + daysInMonth(12 * 2001 + k) / 100, 9);
      });
      for (const month of partial.slice(0, 5)) expect(warnings.join()).toContain(month);
    });
    await fc.assert(property, { seed: 70, numRuns: 25 });
  });
});

describe('a mistyped year', () => {
  test.each([
    ['0018', 100],
    ['2202', 100],
    ['2008', 100],
    ['1902', 0],
  ])('%s is named by its line, and is no gap', async (year, row) => {
    const rows = daily('2001-01-01', 730).map((line, k) => (k === row ? year + line.slice(4) : line));
    await expect(read(['date,flow', ...rows], { missing: 'interpolate' })).rejects.toThrow(
      new RegExp(`:${row + 2}: the year ${year}.*Correct`),
    );
  });

  test('an early year that stands apart is a gap', async () => {
    const rows = [...daily('1990-01-01', 365), ...daily('2001-01-01', 730)];
    expect((await read(['date,flow', ...rows], { missing: 'interpolate' })).start).toBe('1990-01');
  });
});

describe('ordinary text', () => {
  test('YYYYMM, beside a header with a word for date', async () => {
    const rows = twelve(1).map((month) => `${200100 + month};${month};1`);
    const found = await read(['anomes;entrada;calidad_dato', ...rows], { columns: { upper: 'entrada' } });
    expect(found).toMatchObject({ start: '2001-01', upper: twelve(1) });
  });

  test.each(['    ', ';'])('a time after @, with %j between the cells', async (gap) => {
    const rows = days('2001-01-01', 59).flatMap((date) =>
      ['00', '06', '12', '18'].map((hour) => `${date.split('-').reverse().join('/')} @ ${hour}:00:00${gap}0.25`),
    );
    expect((await read(rows)).upper).toEqual([31, 28]);
  });

  test('dates in the last lines of a preamble', async () => {
    const rows = days('2011-01-01', 59).map((date) => `${date};1`);
    const preamble = ['Gauge:;Mill', 'since:;East:;North:', 'Extract:;2011-01-01 00:00; to ;2011-03-01 00:00', 'Data:'];
    expect((await read([...preamble, ...rows])).upper).toEqual([31, 28]);
  });

  test.each(['2001-00-09,1', '2001-02-30,1', '2001-0x-09,1', '2001-02-09,7'])(
    'the row %s does harm only between from and to',
    async (bad) => {
      const lines = ['date,flow', ...daily('2001-01-01', 730).toSpliced(40, 0, bad)];
      expect((await read(lines, { from: '2001-06' })).upper).toHaveLength(19);
      await expect(read(lines, { to: '2001-06' })).rejects.toThrow(/:4[12]: /);
    },
  );

  test('so does an hour that comes twice', async () => {
    const rows = days('2001-01-01', 90).flatMap((date) => ['00', '12'].map((hour) => `${date} ${hour}:00,0.5`));
    expect((await read(['date,flow', ...rows.toSpliced(9, 0, rows[9])], { from: '2001-02' })).upper).toEqual([28, 31]);
  });

  test('a refusal of text in another code page says so', async () => {
    const text = [
      '날짜,유입량',
      ...days('2001-01-01', 59).map((date) => `${date.replace(/-(..)-(..)/, '년 $1월 $2일')},1`),
    ];
    await expect(readInflows(iconv.encode(text.join('\n'), 'cp949'), {}, ONE)).rejects.toThrow(/UTF-8/);
  });
});

test.each([[[5, 5, 50, 100]], [[0, 0.1, 0.1, 100]]])('a curve may repeat a storage at its bottom: %j', (storages) => {
  const curve = storages.map((storage, k) => ({ storage, elevation: 100 + k }));
  const reservoirs = [lake('upper', { curve, storage: { min: storages[1], max: 100 } })];
  const [{ curve: kept }] = parseSystem({ reservoirs, inflows: STEADY }).dams;
  expect(kept.elevation[0]).toBe(100 + storages.lastIndexOf(storages[1]));
});

describe('workbooks', () => {
  const DATA = [['month', 'flow'], ...twelve(1).map((month) => [`2001-${String(month).padStart(2, '0')}`, month])];
  const SHEET = 'xl/worksheets/sheet1.xml';
  async function edited(changes, source) {
    const parts = unzipSync(await workbook({ Data: DATA, Other: [['notes']] }));
    for (const [name, change] of Object.entries(changes)) parts[name] = strToU8(change(strFromU8(parts[name])));
    return readInflows(Buffer.from(zipSync(parts)), source, ONE);
  }
  const far = { 'xl/worksheets/sheet2.xml': (xml) => xml.replace('r="A1"', 'r="XFD1"') };

  test('with a chart tab', async () => {
    const toChart = (xml) =>
      xml.replace(/<Relationship [^>]*sheet2\.xml[^>]*>/, (one) => one.replaceAll('worksheet', 'chartsheet'));
    expect((await edited({ 'xl/_rels/workbook.xml.rels': toChart })).upper).toEqual(twelve(1));
  });

  test.each([/ r="[A-Z]*\d+"/g, / r="B\d+"/g])('without the references %s', async (references) => {
    expect((await edited({ [SHEET]: (xml) => xml.replace(references, '') })).upper).toEqual(twelve(1));
  });

  test('with a far cell on another sheet', async () => {
    expect((await edited(far, { sheet: 'Data' })).upper).toEqual(twelve(1));
    await expect(edited(far)).rejects.toThrow(/sheet Other.*over the limit.*set sheet/is);
  });

  test('with formulas that were never computed', async () => {
    const uncomputed = (rows) => ({
      [SHEET]: (xml) => xml.replace(new RegExp(`(r="B${rows}"[^>]*>)<v>\\d+</v>`, 'g'), '$1<f>1+1</f><v/>'),
    });
    await expect(edited(uncomputed('(?:[2-9]|1\\d)'))).rejects.toThrow(/B2.*never computed/);
    expect((await edited(uncomputed('5'), { missing: 'interpolate' })).warnings).toMatch(/B5.*never computed/);
  });
});

test('the rules for a demand named << read back', async () => {
  const demands = [{ id: '<<', at: 'upper', target: '1 m3/s', penalty: 1 }];
  const system = parseSystem({ reservoirs: ONE, demands, inflows: STEADY });
  const rules = { version: 1, reservoirs: { upper: [{ release: 'min', allow: { '<<': 0.5 } }] } };
  const at = folderWith({ 'rules.yaml': rulesYaml(system, rules) });
  expect(await readRules(at('rules.yaml'), system), readFileSync(at('rules.yaml'), 'utf8')).toMatchObject(rules);
});
