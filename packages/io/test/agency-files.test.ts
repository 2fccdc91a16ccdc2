// Files in the forms that agencies hand out. All hold the same made-up record.
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../../test/support/folder.js';
import { lake } from '../../../test/support/systems.js';
import { readState, readSystem } from '../src/index.js';
import { days, ONE, readInflows, workbook } from './reading.js';

// Each day's flow is its day of the month, so a month of n days brings n (n + 1) / 2 days of 1 m³/s.
const DAYS = days('2003-01-01', 120);
const flowOn = (day) => Number(day.slice(-2));
const VOLUMES = [496, 406, 496, 465].map((cumecDays) => expect.closeTo(0.0864 * cumecDays, 9));
const RECORD = { start: '2003-01', upper: VOLUMES };
const MONTHS = [31, 28, 31, 30].map((length, m) => ({ month: m + 1, length }));
const rows = (write) => `${DAYS.flatMap((day) => write(day, flowOn(day))).join('\n')}\n`;
const german = (day) => day.split('-').reverse().join('.');
const compact = (day) => day.replaceAll('-', '');
const PLAIN = rows((day, flow) => `${day},${flow}`);
const count = (length, of) => Array.from({ length }, (_, k) => of(k + 1));
const fourTimes = (write) =>
  rows((day, flow) =>
    [0, 6, 12, 18].map((hour, k) => write(day, String(hour).padStart(2, '0'), flow + [-0.5, 1, 0, -0.5][k])),
  );
const read = (content, source = {}) => readInflows(content, { unit: 'm3/s', ...source }, ONE);

describe('a file gives the record', () => {
  test.each(
    Object.entries({
      'four times a day': fourTimes((day, hour, flow) => `${day}T${hour}:00Z,${flow}`),
      'with a column of times': `Datum;Uhrzeit;Abfluss\n${fourTimes((day, hour, flow) => `${german(day)};${hour}:00;${flow}`)}`,
      'with a column of hours': `year,month,day,hour,flow\n${fourTimes((day, hour, flow) => `${day.replaceAll('-', ',')},${hour},${flow}`)}`,
      'with hours and no header': fourTimes((day, hour, flow) => `${day.replaceAll('-', ' ')} ${hour} ${flow}`),
      'on a twelve-hour clock': `date,flow\n${rows((day, flow) => [`${day} 12:00 AM,${flow - 1}`, `${day} 12:00 PM,${flow + 1}`])}`,
      'daily at first, and then more often': rows((day, flow) =>
        day < '2003-03' ? `${day} 00:00,${flow}` : [`${day} 00:00,0`, `${day} 12:00,${2 * flow}`],
      ),
      'compact dates, a slash and a time': rows((day, flow) => `${compact(day)}/1200 ${flow}`),
      'compact dates, a space and a time': `STATION,DATE TIME,VALUE,UNITS\n${rows((day, flow) => `ALD,${compact(day)} 0000,${flow},CMS`)}`,
      'the same between spaces': rows((day, flow) => `${compact(day)} 0700 ${flow}`),
      'dates and times in one number': fourTimes((day, hour, flow) => `${compact(day)}${hour}0000;${flow}`),
      'site, year, month and day': rows((day, flow) => `09990001 ${day.replaceAll('-', ' ')} ${flow} A`),
      'a site and a compact date': rows((day, flow) => `410730,${compact(day)},${flow}`),
      'dates in the preamble': `Pegel:   Erlbach\nNullpunkt:\n  seit:   Höhe [m]:\n  04.05.1961   412.00\n  01.01.2003   411.35\nLage:\n  09.09.1985   14 01 22   47 55 10\nEinheit:   m³/s\nWerte:\n${rows((day, flow) => `${german(day)} 00:00:00   ${flow}.00`)}`,
      'keys and values in three columns': `station,name,Alder\ndataType,units,m3/s\ndata,first,2003-01-01\n${PLAIN}`,
      'the same, padded by a spreadsheet': `station,name,Alder\ndata,first,2003-01-01\n${PLAIN.replaceAll('\n', ',\n')}`,
      'keys and values in two': `Station:,Alder Beck\nArea:,45 km2\nElevation:,120 m\nUnit:,m3/s\nStart:,2003-01-01\n${PLAIN}`,
      'keys with equals signs': `station = Alder\nunits = cumecs\n${PLAIN}`,
      'a preamble above the header': `Station,Alder\nCatchment,45 km2\nOpened,1961-05-04\nDate,Discharge (m3/s)\n${PLAIN}`,
      'a column for each day': `anio,mes,${count(31, (d) => `d${d}`)}\n${MONTHS.map(({ month, length }) => `2003,${month},${count(31, (d) => (d <= length ? d : ''))}`).join('\n')}`,
      'days headed by numbers': `Year,Month,${count(31, String)},Mean\n${MONTHS.map(({ month, length }) => `2003,${month},${count(31, (d) => (d <= length ? d : -999))},9`).join('\n')}`,
      'days with a flag after each': `Estacao;Data;${count(31, (d) => `Vazao${d};Vazao${d}Status`).join(';')}\n${MONTHS.map(({ month, length }) => `123;2003-0${month}-01;${count(31, (d) => (d <= length ? `${d};1` : ';')).join(';')}`).join('\n')}`,
      'days with no header': MONTHS.map(({ month, length }) => `2003 ${month} ${count(length, String).join(' ')}`).join(
        '\n',
      ),
      'a daily volume in a unit of flow': `date,flow (m3/s-days)\n${PLAIN}`,
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toMatchObject(RECORD);
  });

  test('volumes of parts of a day are added up', async () => {
    expect(
      (
        await read(
          fourTimes((day, hour) => `${day} ${hour}:00,0.25`),
          { unit: 'hm3' },
        )
      ).upper,
    ).toEqual([31, 28, 31, 30]);
  });

  test('a day with too few readings is a gap, and one with most of them is not', async () => {
    const without = (pattern) =>
      fourTimes((day, hour) => (pattern.test(`${day} ${hour}`) ? '' : `${day} ${hour}:00,${flowOn(day)}`));
    expect(await read(without(/02-10 06/))).toMatchObject(RECORD);
    await expect(read(without(/02-10 (06|12)/))).rejects.toThrow(/no inflow in 2003-02 \(first on 2003-02-10\)/);
  });

  test.each(['Lücke', 'lacune', 'sin dato', 'Falha', 'mancante', 'ontbreekt', 'saknas', 'brak danych'])(
    '"%s" is a gap',
    async (word) => {
      expect(await read(PLAIN.replace('02-10,10', `02-10,${word}`), { missing: 'interpolate' })).toMatchObject(RECORD);
    },
  );

  test.each(['Datum,Abfluss,"Fehlwerte: -777"', '# missing values are -777.0', 'NoData value:,-777'])(
    '%s declares a gap',
    async (top) => {
      await expect(read(`${top}\n${PLAIN.replace('02-10,10', '02-10,-777')}`)).rejects.toThrow(/no inflow in 2003-02/);
    },
  );

  test('a count of gaps declares none', async () => {
    expect(await read(`# missing days: 10\n${PLAIN}`)).toMatchObject(RECORD);
  });

  test.each([
    ['m3/day', 'm³/d', 31e-6],
    ['ML/day', 'ML/day', 0.031],
    ['cfs-day', 'cfs-days', 0.0024465755],
    ['MCM', 'Mm3', 1],
    ['GL', 'GL', 1],
    ['TMC', 'TMC', 28.316846592],
    ['MAF', 'million acre-feet', 1233.4818375],
    ['l/s', 'L/s', 31 * 0.0000864],
    ['kcfs', '1000 cfs', 31 * 2.4465755],
  ])('a month of 1 %s', async (unit, written, volume) => {
    const [january] = (await read(`date,upper (${written})\n2003-01,1\n2003-02,1\n`, { unit })).upper;
    expect(january / volume).toBeCloseTo(1, 6);
  });

  test.each(['true', '1'])('a workbook with date1904="%s"', async (flag) => {
    // The writer counts from 1900, so these are 1 January and 1 February 2001 when counted from 1904.
    const parts = unzipSync(
      await workbook({
        S: [
          ['date', 'upper'],
          [new Date('1996-12-31'), 1],
          [new Date('1997-01-31'), 2],
        ],
      }),
    );
    const xml = Buffer.from(parts['xl/workbook.xml'])
      .toString()
      .replace(/<workbookPr ?\/>/, '')
      .replace(/<(bookViews|sheets)/, `<workbookPr date1904="${flag}"/>$&`);
    expect(await read(zipSync({ ...parts, 'xl/workbook.xml': strToU8(xml) }), { unit: 'hm3' })).toMatchObject({
      start: '2001-01',
      upper: [1, 2],
    });
  });
});

describe('many stations', () => {
  const BOTH = { ...RECORD, lower: [496, 406, 496, 465].map((cumecDays) => expect.closeTo(0.1728 * cumecDays, 9)) };
  const twice = rows((day, flow) => `${day},${2 * flow}`);
  const others = count(300, (k) => `G${k}`);

  test.each(
    Object.entries({
      'blocks with titles': `Station: upper\ndate,flow\n${PLAIN}\nStation: other\ndate,flow\n${PLAIN}\nStation: lower\ndate,flow\n${twice}`,
      'blocks with bare names': `La Angostura\n${PLAIN}Peñitas\n${twice}`,
      'blocks with their own headers': `date,upper\n${PLAIN}date,lower\n${twice}`,
      'a first column of any name': `code,date,value\n${rows((day, flow) => [`upper,${day},${flow}`, ...others.map((id) => `${id},${day},7`), `lower,${day},${2 * flow}`])}`,
    }),
  )('%s', async (_, content) => {
    expect(await readInflows(content, { unit: 'm3/s' })).toMatchObject(BOTH);
  });

  test('numbers in a first column, with no header', async () => {
    const content = ['101', '102', '103']
      .map((id, k) => rows((day, flow) => `${id} ${day.replaceAll('-', ' ')} ${(k + 1) * flow}`))
      .join('');
    expect(await readInflows(content, { unit: 'm3/s', columns: { upper: 101, lower: 102 } })).toMatchObject(BOTH);
  });

  test('years by months, with summaries under each of many blocks', async () => {
    const block = (name, value) =>
      `${name},2003,${count(12, () => value)}\n,2004,${count(12, () => value)}\n,med(2003 - 2004),${count(12, () => 99)}\n`;
    const content = `,,jan,fev,mar,abr,mai,jun,jul,ago,set,out,nov,dez\n${others.map((id) => block(id, 7)).join('')}${block('upper', 1)}${block('lower', 2)}`;
    expect(await readInflows(content)).toMatchObject({
      start: '2003-01',
      upper: count(24, () => 1),
      lower: count(24, () => 2),
    });
  });
});

describe('what would be misread is refused', () => {
  const MONTHLY = '2003-01,5\n2003-02,6\n2003-03,7\n';
  const twoKinds = (header, flow, level) =>
    `id,${header},date,value\n${rows((day, value) => `A1,${flow},${day},${value}`)}${days('2003-05-01', 31)
      .map((day) => `A1,${level},${day},2.5\n`)
      .join('')}`;

  test.each([
    [
      'a flow a day on monthly rows',
      `date,upper (m3/day)\n${MONTHLY}`,
      { unit: 'm3' },
      /"upper \(m3\/day\)" says m3\/day, and unit is m3/,
    ],
    ['cfs-days as cfs', `date,upper (cfs-days)\n${MONTHLY}`, { unit: 'cfs' }, /cfs-days/],
    ['a volume a year', `date,upper [hm3/yr]\n${MONTHLY}`, { unit: 'hm3' }, /hm3\/yr/],
    ['a unit with a factor', `date,upper (100 m3/s)\n${MONTHLY}`, {}, /100 m3\/s/],
    ['a flow for each km²', `date,upper (l/s/km2)\n${MONTHLY}`, { unit: 'l/s' }, /l\/s\/km2/],
    ['energy', `date,upper (GWh)\n${MONTHLY}`, {}, /"upper \(GWh\)" names no unit of water/],
    ['a depth', `date,upper_mm\n${MONTHLY}`, { dam: 'upper' }, /"upper_mm" names no unit of water/],
    ['an unknown unit', `date,upper (bbl/d)\n${MONTHLY}`, {}, /bbl\/d/],
    ['a level in a preamble', `dataType,units,m\n${PLAIN}`, {}, /flows:1: "m" names no unit of water/],
    ['a word in a preamble', `# Unit: furlongs\n${PLAIN}`, {}, /"furlongs"/],
    ['a row of units', `date,upper\nunit,cfs\n${MONTHLY}`, {}, /flows:2: "cfs" says cfs/],
    [
      'a column of units',
      `date,Flow Value,Flow Meas Units\n${rows((day, flow) => `${day},${flow},cfs`)}`,
      {},
      /"cfs" says cfs/,
    ],
    [
      'one with no header',
      rows((day, flow) => `${day},${flow},${day < '2003-03' ? 'm3/s' : 'l/s'}`),
      {},
      /"l\/s" says l\/s/,
    ],
    ['levels after flows', twoKinds('PARAM', 1, 2), {}, /flows:122: "PARAM" changes.*where: \{ PARAM: 1 \}/],
    ['the same under any header', twoKinds('what', 'Discharge', 'Water level'), {}, /"what" changes/],
    [
      'levels alone',
      `variable,date,value\n${rows((day, flow) => `stage,${day},${flow}`)}`,
      {},
      /"stage" speaks of levels/,
    ],
    ['a where that fits no column', `date,upper\n${MONTHLY}`, { where: { PARAM: 1 } }, /no column is headed so/],
    ['a where that fits no row', twoKinds('PARAM', 1, 2), { where: { PARAM: 3 } }, /one of "1", "2"/],
    [
      'weekly dates',
      days('2003-01-01', 70)
        .filter((_, k) => k % 7 === 0)
        .map((day) => `${day},1\n`)
        .join(''),
      {},
      /a week apart.*Set dated/,
    ],
    ['numbered weeks', `YEAR,WEEK,upper\n${count(52, (week) => `2003,${week},1\n`).join('')}`, {}, /Set weeks: iso/],
    ['the same with no header', count(52, (week) => `2003 ${week} 1.5\n`).join(''), {}, /Set weeks: iso/],
    ['a time twice', fourTimes((day, hour, flow) => `${day} ${hour}:00,${flow}`).repeat(2), {}, /same time twice/],
    [
      'a 30 February',
      `year,month,${count(31, (d) => `d${d}`)}\n${MONTHS.map(({ month }) => `2003,${month},${count(31, String)}`).join('\n')}`,
      {},
      /flows:3: 2003-02 has 28 days/,
    ],
    [
      'other headers, not the preamble',
      `Quelle:;Amt\nDatum;Mittel;Maximum\n${rows((day, flow) => `${day};${flow};9`)}`,
      {},
      /has "Mittel", "Maximum"/,
    ],
  ])('%s', async (_, content, source, message) => {
    await expect(read(content, source)).rejects.toThrow(message);
  });

  test('where picks the rows', async () => {
    expect(await read(twoKinds('PARAM', 1, 2), { where: { PARAM: 1 } })).toMatchObject(RECORD);
    expect(await read(twoKinds('what', 'Discharge', 'Level'), { where: { what: 'discharge' } })).toMatchObject(RECORD);
  });
});

describe('beside the inflows', () => {
  const inflows = { start: '2003-01', unit: 'hm3', series: { a: [1] } };

  test('a column that is passed over is named beside a plant that has no series', async () => {
    const system = {
      reservoirs: [lake('a')],
      runOfRiver: [{ id: 'weir', head: 5 }],
      inflows: { file: 'flows', unit: 'hm3' },
    };
    const at = folderWith({ system, flows: 'date,a,wier\n2003-01,1,2\n' });
    expect((await readSystem(at('system'))).warnings.join()).toMatch(/"weir" has no series.*"wier".*columns: \{ weir/);
  });

  test('curve.columns chooses between two storages', async () => {
    const system = (curve) => ({ reservoirs: [lake('a', { curve })], inflows });
    const at = folderWith({
      curve: 'Elevation (m),Live Storage (hm3),Total Storage (hm3)\n100,0,50\n110,100,150\n',
      open: system('curve'),
      chosen: system({ file: 'curve', columns: { storage: 'Live Storage' } }),
    });
    await expect(readSystem(at('open'))).rejects.toThrow(/"Live Storage \(hm3\)" and "Total Storage \(hm3\)".*columns/);
    expect((await readSystem(at('chosen'))).dams[0].curve).toMatchObject({ storage: [0, 100], elevation: [100, 110] });
  });

  test('numbers may stand in quotes, and names stay text', async () => {
    const at = folderWith({
      system: `reservoirs: [{ id: "007", storage: { min: "0", max: '1.5e2' }, release: { max: "0" } }]\ninflows: { start: 2003-01, unit: hm3, series: { "007": ["1.5"] } }`,
    });
    expect(await readSystem(at('system'))).toMatchObject({
      dams: [{ id: '007', storage: { max: 150 } }],
      inflows: { series: { '007': [1.5] } },
    });
  });

  const DAMS = [
    { id: 'a', name: 'Peñitas' },
    { id: 'b', name: 'b' },
  ];
  const stateIn = (content) => readState(folderWith({ state: content })('state'), DAMS, 4);

  test('a state has storages or levels, and inflows, in any unit', async () => {
    expect(
      await stateIn('Today;;;\nDam;Storage (ML);Level [ft];Inflow (m³/s)\nPENITAS;1500,5;;10\nb;;1000;\n'),
    ).toMatchObject({
      storages: { a: expect.closeTo(1.5005, 9) },
      levels: { b: expect.closeTo(304.8, 9) },
      forecast: { a: expect.closeTo(25.92, 9) },
    });
  });

  test.each([
    ['dam,storage\nc,1\n', /state:2: unknown dam "c"/],
    ['dam,storage\na,1\na,2\n', /state:3: "a" has a second row/],
    ['dam,storage (%)\na,50\n', /no unit for storages/],
    ['dam,storage\na,5O\n', /state:2: /],
    ['dam,full\na,1\n', /Head the columns dam, and storage or level/],
  ])('the state %j is refused', async (content, message) => {
    await expect(stateIn(content)).rejects.toThrow(message);
  });
});
