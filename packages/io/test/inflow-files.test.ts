import { randomBytes } from 'node:crypto';
import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { readSystem } from '../src/index.js';
import { days, ONE, readInflows, TWO, workbook } from './reading.js';

const RECORD = { start: '1959-11', upper: [836.6, 1411, 20], lower: [1713.8, -9.5, 0] };
const CLEAN = 'date,upper,lower\n1959-11,836.6,1713.8\n1959-12,1411,-9.5\n1960-01,20,0\n';
const dated = (...dates) => CLEAN.replace(/^\d{4}-\d\d/gm, () => dates.shift());
const SPANISH =
  'Aportaciones – mensuales;;\n;;\nFecha;LA ANGOSTURA (hm³);Peñitas [hm3]\nnov-1959;836,6;1.713,8\ndic-1959;1.411;-9,5\nene-1960;20;0\nTotal;2.267,6;1.704,3\n';

describe('an ordinary file gives the same record as a clean one', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'UTF-8 with a mark': `\uFEFF${CLEAN}`,
      'UTF-16': iconv.encode(SPANISH, 'utf-16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16be'),
      'Windows-1252': iconv.encode(SPANISH, 'cp1252'),
      'UTF-8 with a stray Windows byte': Buffer.concat([Buffer.from(SPANISH), Buffer.from('caf\xe9', 'latin1')]),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      "Excel's sep line": `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'quotes and padding':
        'date, "upper" , lower\n"1959-11", 836.6, "1,713.8"\n1959-12, "1,411", (9.5)\n1960-01,2.0E+01,0,,\n',
      'spaces in thousands': 'date;upper;lower\n1959-11;836,6;1\u00a0713,8\n1959-12;1 411;−9,5\n1960-01;20;0\n',
      'comments, and a commented header': `# Flows, monthly\n# ${CLEAN}# end\n`,
      'a title with a date, and notes': `Exported\n2020-03-15\n${CLEAN}\nSource: 2 gauges, 1959\n1959-1960,2267.6,1704.3\n`,
      'empty columns and row numbers':
        ',,date,,lower,upper\n,1,1959-11,,1713.8,836.6\n,2,1959-12,,-9.5,1411\n,3,1960-01,,0,20\n',
      'a row of units': CLEAN.replace('\n', '\n,Mm3,hm³/month\n'),
      'units in the names': CLEAN.replace('upper,lower', 'Upper_hm3,LOWER hm3'),
      'yearly totals between the rows': CLEAN.replace('1960-01', 'Total 1959,2247.6,1704.3\n1960-01'),
      'a header on each page': CLEAN.replace('1960-01', 'date,upper,lower\n1960-01'),
      'aligned text':
        'Monthly inflows\n\nDate      La Angostura   Peñitas\n--------  ------------   -------\nNov 1959         836,6    1713,8\nDec 1959          1411      -9,5\nJan 1960            20         0\n',
      'aligned text with spaces in thousands':
        'date     upper  lower\n1959-11  836.6  1 713.8\n1959-12  1 411  -9.5\n1960-01  20     0\n',
      'names merged across two columns':
        'date,upper,,lower,\n,level,flow,level,flow\n1959-11,1,836.6,2,1713.8\n1959-12,1,1411,2,-9.5\n1960-01,1,20,2,0\n',
      'dates in a block above': `Start:,1959-11-01\nEnd:,1960-01-31\n2020-05-06,downloaded\n${CLEAN}`,
      'the word inflow': CLEAN.replace('upper,lower', 'Upper inflow (hm3),Aportación Peñitas'),
      'day 00': dated('1959-11-00', '1959-12-00', '1960-01-00'),
      'single spaces': CLEAN.replaceAll(',', ' '),
      'newest first, by year and month': 'Año,Mes,upper,lower\n1960,1,20,0\n1959,12,1411,-9.5\n1959,11,836.6,1713.8\n',
      'the year given once': 'year,month,upper,lower\n1959,Nov,836.6,1713.8\n,Dec,1411,-9.5\n1960,Jan,20,0\n',
      'water years by row': 'Water Year,Month,upper,lower\n1960,11,836.6,1713.8\n1960,12,1411,-9.5\n1960,1,20,0\n',
      'a long table':
        'site,date,flow,flag\nupper,1959-11,836.6,A\nupper,1959-12,1411,A\nupper,1960-01,20,P\nPeñitas,1959-11,1713.8,A\nPeñitas,1959-12,-9.5,A\nPeñitas,1960-01,0,A\n',
      'times and zones': dated('1959-11-01T00:00:00+13:00', '1959-12-31 23:59:59-11:00', '1960-01-01T00:00Z'),
      'month ends, day first': dated('30/11/1959', '31/12/1959', '31/01/1960'),
      'first days, day first': dated('01.11.1959', '01.12.1959', '01.01.1960'),
      'first days, month first': dated('11/1/1959 12:00 AM', '12/1/1959 12:00 AM', '1/1/1960 12:00 AM'),
      'Portuguese names': dated('novembro de 1959', 'dez/1959', '1 de jan. de 1960'),
      'English names': dated('"November 30, 1959"', '31-Dec-1959', '1960 Jan'),
      'month and year': dated('11/1959', '12/1959', '01/1960'),
      'compact dates': dated('195911', '195912', '196001'),
    }),
  )('%s', async (_, content) => {
    expect(await readInflows(content)).toMatchObject(RECORD);
  });

  test('a clean file draws no warning, and what is passed over is named', async () => {
    expect((await readInflows(CLEAN)).warnings).toBe('');
    expect((await readInflows(SPANISH)).warnings).toMatch(
      /passed over lines 1 \("Aportaciones – mensuales"\), 7 \("Total"\)/,
    );
    expect((await readInflows(dated('lost', '1959-12', '1960-01'))).warnings).toMatch(/passed over line 2 \("lost"\)/);
    const extra = CLEAN.replace('lower', 'lower,rain').replace(/(?<=\d)\n/g, ',5\n');
    expect((await readInflows(extra)).warnings).toMatch(/passed over the data under "rain"/);
  });

  test('years before 1900', async () => {
    expect((await readInflows(dated('Nov 1799', 'Dec 1799', 'Jan 1800'))).start).toBe('1799-11');
  });

  test('two-digit years are completed aloud, or by firstYear', async () => {
    const content = dated('Nov-99', 'Dec-99', 'Jan-00');
    expect(await readInflows(content)).toMatchObject({
      start: '1999-11',
      warnings: expect.stringContaining('firstYear'),
    });
    expect(await readInflows(content, { firstYear: 1899 })).toMatchObject({ start: '1899-11', warnings: '' });
  });

  test('whole numbers with thousands separators are read so, aloud', async () => {
    const rows = Array.from({ length: 9 }, (_, m) => `1959-0${m + 1}\t${m + 1},200\t350`);
    const { upper, warnings } = await readInflows(`date\tupper\tlower\n${rows.join('\n')}`);
    expect([upper[1], warnings]).toEqual([2200, expect.stringContaining('set decimal')]);
  });

  test("a lone series under another name is a dam's only if `dam` says so", async () => {
    await expect(readInflows('date,rain\n1959-11,5\n', {}, ONE)).rejects.toThrow(/no series for "upper".*set dam/);
    expect((await readInflows('date,rain\n1959-11,5\n', { dam: 'upper' }, ONE)).upper).toEqual([5]);
  });

  test('a lone series needs no header', async () => {
    expect(await readInflows('1959 11 5.5\n1959 12 6\n1960 1 7\n1960 2 8\n', {}, ONE)).toMatchObject({
      start: '1959-11',
      upper: [5.5, 6, 7, 8],
    });
  });
});

describe('tables of years by months', () => {
  const twelve = (from) => Array.from({ length: 12 }, (_, k) => from + k);
  const WATER = 'Oct Nov Dec Jan Feb Mar Apr May Jun Jul Aug Sep'.split(' ');

  test.each(['1980', '1979/80', 'WY1980'])('water years are labelled by their end, as in %s', async (label) => {
    const content = `Year,${WATER},Total\n${label},${twelve(1)},78\nMean,${twelve(1)},78\n`;
    expect(await readInflows(content, { dam: 'upper' }, ONE)).toMatchObject({ start: '1979-10', upper: twelve(1) });
  });

  test('ragged years in aligned text keep their places', async () => {
    const line = (cells) => cells.map((cell) => String(cell).padStart(6)).join('');
    const rows = [
      ['Year', ...WATER],
      [1980, ...Array(10).fill(''), 1, 2],
      [1981, ...twelve(3)],
      [1982, 15],
    ];
    expect(await readInflows(rows.map(line).join('\n'), {}, ONE)).toMatchObject({
      start: '1980-08',
      upper: [1, 2, ...twelve(3), 15],
    });
  });

  test('months down the side', async () => {
    const content = ['Month,1980,1981', ...WATER.map((month, k) => `${month},${k + 1},${k + 13}`)].join('\n');
    expect(await readInflows(content, {}, ONE)).toMatchObject({
      start: '1979-10',
      upper: [...twelve(1), ...twelve(13)],
    });
  });

  test('a file for each dam gives the months that both have', async () => {
    const table = (...years) =>
      [
        `ANO;JAN;FEV;MAR;ABR;MAI;JUN;JUL;AGO;SET;OUT;NOV;DEZ`,
        ...years.map((year) => [year, ...twelve(year)].join(';')),
      ].join('\n');
    const inflows = ['upper', 'lower'].map((dam) => ({ file: dam, dam, unit: 'hm3' }));
    const at = folderWith({
      upper: table(1960, 1961),
      lower: table(1961, 1962),
      'system.json': { reservoirs: TWO, inflows },
    });
    const system = await readSystem(at('system.json'));
    expect(system.inflows).toEqual({
      start: 12 * 1961,
      months: 12,
      series: { upper: twelve(1961), lower: twelve(1961) },
    });
    expect(system.warnings.join()).toMatch(/The record is 1961-01 to 1961-12/);
  });
});

describe('meaning', () => {
  const february = days('2000-01-30', 33);

  test('daily flows are gathered into whole months, with their real lengths', async () => {
    const { start, upper, warnings } = await readInflows(
      february.map((day) => `${day},10`).join('\n'),
      { unit: 'M3/S' },
      ONE,
    );
    expect([start, upper]).toEqual(['2000-02', [expect.closeTo(29 * 0.864, 9)]]);
    expect(warnings).toMatch(/2000-01 is not a whole month[\s\S]*2000-03 is not/);
  });

  test('USGS RDB: the discharge, not the temperature or the codes', async () => {
    const head =
      '# USGS\nagency_cd\tsite_no\tdatetime\t11_00010_00003\t12_00060_00003\t12_00060_00003_cd\n5s\t15s\t20d\t14n\t14n\t10s\n';
    const content = head + february.map((day) => `USGS\t0217\t${day}\t4.5\t1000\tA`).join('\n');
    expect((await readInflows(content, { unit: 'cfs', dam: 'upper' }, ONE)).upper[0]).toBeCloseTo(29 * 2.446576, 4);
    await expect(readInflows(content, { unit: 'm3/s' }, ONE)).rejects.toThrow(/says cfs, and unit is m3\/s/);
  });

  test('GRDC: three decimals under semicolons, and -999 as a gap', async () => {
    const rows = february.map((day, k) => `${day};--:--;${k === 9 ? '   -999.000' : `    ${100 + k}.000`}`);
    const content = `# GRDC STATION DATA FILE\n# Unit of measure: m³/s\nYYYY-MM-DD;hh:mm; Value\n${rows.join('\n')}`;
    await expect(readInflows(content, { unit: 'm3/s' }, ONE)).rejects.toThrow(
      /flows:13: upper has no inflow in 2000-02 \(first on 2000-02-08\)/,
    );
    const { upper, warnings } = await readInflows(content, { unit: 'm3/s', missing: 'interpolate' }, ONE);
    expect(upper[0]).toBeCloseTo(29 * 116 * 0.0864, 9);
    expect(warnings).toMatch(/filled 1 missing day/);
    await expect(readInflows(content, { unit: 'cfs' }, ONE)).rejects.toThrow(/flows:2: .* says m3\/s/);
  });

  test('cumulative, scale, and gauge numbers that a spreadsheet has shortened', async () => {
    const content = 'date,site,value\n1959-11,9380000,10\n1959-11,9421500,14\n1959-12,9380000,20\n1959-12,9421500,18\n';
    const source = { columns: { upper: '09380000', lower: '09421500' }, cumulative: true, scale: 0.5 };
    expect(await readInflows(content, source)).toMatchObject({ upper: [5, 10], lower: [2, -1] });
  });

  test('damage outside from and to does not matter', async () => {
    expect(await readInflows(CLEAN.replace('836.6', 'x'), { from: '1959-12' })).toMatchObject({
      start: '1959-12',
      upper: [1411, 20],
    });
  });

  test('a series that begins late shortens the record, aloud', async () => {
    for (const gap of ['', 'NA', '-9999']) {
      expect(await readInflows(CLEAN.replace('836.6', gap))).toMatchObject({
        start: '1959-12',
        warnings: expect.stringContaining('no values at an end'),
      });
    }
  });
});

describe('an ambiguous or damaged file is refused, with its place and the cure', () => {
  test.each([
    ['a typing slip', CLEAN.replace('1411', '14l1'), /flows:3: "14l1" is not a number/],
    ['a gap', CLEAN.replace('1411', ''), /flows:3: upper has no inflow in 1959-12.*missing: interpolate/],
    ['a lost row', dated('1959-10', '1959-12', '1960-01'), /no inflow in 1959-11/],
    ['a repeat', `${CLEAN}1959-12,1,2\n`, /flows:5: "upper" has 1959-12 twice, here and on line 3/],
    ['a damaged first date', dated('1959-1l', '1959-12', '1960-01'), /flows:2: "1959-1l" is not a date/],
    ['a damaged last date', dated('1959-11', '1959-12', '196O-01'), /flows:4: "196O-01" is not a date/],
    ['a month 13', dated('1959-11', '1959-12', '1959-13'), /flows:4: "1959-13" is not a date that exists/],
    ['either date order', dated('01/01/1959', '01/02/1959', '01/03/1959'), /flows:3: .*dateOrder/],
    [
      'either decimal mark',
      'date;upper;lower\n1959-11;1.234;500\n1959-12;2.345;600\n',
      /flows:2: "1.234".*decimal: point/,
    ],
    ['both decimal marks', 'date;upper;lower\n1959-11;1.5;5\n1959-12;2,5;6\n', /flows:3: .*different decimal marks/],
    ['decimal commas among commas', CLEAN.replaceAll('.', ','), /flows:2: this row has 5 cells/],
    ['an open quote', CLEAN.replace('1411', '"1411'), /flows:3: a quotation mark/],
    ['another unit', CLEAN.replace('upper', 'upper (m³/s)'), /flows:1: .* says m3\/s, and unit is hm3/],
    ['another unit in the title', `Inflows in acre-feet\n${CLEAN}`, /flows:1: .* says acre-ft/],
    ['a unit that is not taken', CLEAN.replace('upper', 'upper (1000 m3)'), /says dam3/],
    ['two columns for a dam', CLEAN.replace('lower', 'upper'), /"upper" could be any of/],
    ['no column for a dam', CLEAN.replace('lower', 'other'), /no series for "lower".*has "upper", "other".*columns/],
    ['yearly rows', dated('1959-01', '1960-01', '1961-01'), /yearly, and so neither daily, weekly nor monthly/],
    ['weekly rows', dated('1959-11-01', '1959-11-08', '1959-11-15'), /a week apart.*Set dated/],
    [
      'tables side by side',
      'date,upper,date,lower\n1959-11,1,1960-11,2\n1959-12,1,1960-12,2\n',
      /flows:2: .*second, different date/,
    ],
    ['columns that swap', CLEAN.replace('1960-01', 'date,lower,upper\n1960-01'), /flows:4: a second table/],
    [
      'a blank among single spaces',
      'date upper lower\n1959-11 1 2\n1959-12 3\n1960-01 5 6\n',
      /flows:3: a value is missing/,
    ],
    [
      'a total after a short year',
      'Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Total\n1960 1 2 3 6\n',
      /flows:2: a value is missing/,
    ],
    ['nothing', '', /no record of dated flows/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
    ['a cut-off workbook', Buffer.from('504b0304140000', 'hex'), /damaged/],
    ['too many columns', `${'1,'.repeat(3000)}\n`, /limit of 2,000 columns/],
    ['too many rows', '\n'.repeat(2_000_001), /limit of 2,000,000 rows/],
  ])('%s', async (_, content, message) => {
    await expect(readInflows(content)).rejects.toThrow(message);
  });

  test('the named setting settles it', async () => {
    expect((await readInflows(dated('01/01/1959', '01/02/1959', '01/03/1959'), { dateOrder: 'dmy' })).upper).toEqual(
      RECORD.upper,
    );
    expect((await readInflows('date;upper;lower\n1959-11;1.234;500\n', { decimal: 'comma' })).upper).toEqual([1234]);
  });
});

describe('workbooks', () => {
  const flows = [
    ['Natural flows'],
    ['Gauge', '09380000', 9421500],
    ['Dam', 'La Angostura', 'Peñitas'],
    [],
    [new Date('1959-11-30'), 836.6, '1,713.8'],
    ['1959-12-31', '1411', -9.5],
    [new Date('1960-01-31'), 20, 0],
    ['1959-1960 average', 755.9, 568.1],
  ];

  test('date cells, text cells and several header rows, on the one sheet with data', async () => {
    expect(await readInflows(await workbook({ Notes: [['Read me']], Flows: flows }))).toMatchObject(RECORD);
  });

  test('several sheets with data need `sheet`', async () => {
    const book = await workbook({ Wet: flows, Dry: flows.slice(0, 6) });
    await expect(readInflows(book)).rejects.toThrow(/"Wet", "Dry"\. Set sheet/);
    await expect(readInflows(book, { sheet: 'Mild' })).rejects.toThrow(/no sheet "Mild".*"Wet", "Dry"/);
    expect((await readInflows(book, { sheet: 'dry', columns: { upper: '09380000' } })).upper).toEqual([836.6, 1411]);
  });

  async function withSheet(change) {
    const parts = unzipSync(await workbook({ Flows: flows }));
    const name = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) }, { level: 1 });
  }

  test('one that would fill the memory is refused', async () => {
    const corner = await withSheet((xml) =>
      xml.replace('</sheetData>', '<row r="1000000"><c r="ZZ1000000"><v>1</v></c></row></sheetData>'),
    );
    await expect(readInflows(corner)).rejects.toThrow(/limit of 20,000,000 cells/);

    // The size that a part declares, in its entry at the end of the archive, is all that the unpacker would give it.
    const bomb = Buffer.from(zipSync({ 'xl/sharedStrings.xml': randomBytes(2 ** 19) }));
    bomb.writeUInt32LE(257 * 2 ** 20, bomb.lastIndexOf('PK\x01\x02') + 24);
    await expect(readInflows(bomb)).rejects.toThrow(/unpacks to over the limit/);
  });
});
