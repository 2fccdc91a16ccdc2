// Files in the forms that reservoir operators hand out. All hold the same made-up record.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { folderWith } from '../../../test/support/folder.js';
import { lake } from '../../../test/support/systems.js';
import { readSystem } from '../src/index.js';
import { days, ONE, readInflows, workbook } from './reading.js';

// Each day's flow is its day of the month, so a month of n days brings n (n + 1) / 2 days of flow.
const DAYS = days('2003-01-01', 120);
const volumes = (hm3ADay) => [496, 406, 496, 465].map((flowDays) => expect.closeTo(hm3ADay * flowDays, 5));
const rows = (write) => `${DAYS.flatMap((day) => write(day, Number(day.slice(-2)))).join('\n')}\n`;
const compact = (day) => day.replaceAll('-', '');
const next = (day) => days(day, 2)[1];
const read = (content, source = {}) => readInflows(content, { unit: 'm3/s', ...source }, ONE);
const PLAIN = rows((day, flow) => `${day},${flow}`);

describe('a file gives the record', () => {
  const hours = Array.from({ length: 24 }, (_, hour) => String(hour).padStart(2, '0'));
  const padded = [31, 28, 31, 30].flatMap((length, m) =>
    Array.from({ length: 31 }, (_, d) => `${d + 1},${m + 1},2003,${d < length ? d + 1 : ''}`),
  );

  test.each(
    Object.entries({
      'with a second date column': `SITE,KIND,DATE TIME,OBS DATE,VALUE,UNITS\n${rows((day, flow) => `ALD,INFLOW,${compact(day)} 0000,${compact(next(day))} 0000,${flow},CMS`)}`,
      'with compact dates under any header': `OBS DATE,VALUE\n${rows((day, flow) => `${compact(day)},${flow}`)}`,
      'every six hours, in an hourly table': `Time,Outflow,Inflow\n${rows((day, flow) => hours.map((hour) => `${day} ${hour}:00,7,${hour % 6 === 0 ? flow : ''}`))}`,
      'with months padded to 31 days': `day,month,year,flow\n${padded.join('\n')}\n`,
      'with a day repeated': `date,flow\n${rows((day, flow) => Array(flow === 9 ? 2 : 1).fill(`${day},${flow}`))}`,
      'as site, day, month, year and value': rows(
        (day, flow) => `4207\t${flow}\t${Number(day.slice(5, 7))}\t2003\t${flow}`,
      ),
      'under a preamble of keys': `gauge,code,5150\nspan,first,2003-01-01\n${rows((day, flow) => `${day},${flow},E`)}`,
      'beside storages and outflows': `date,ALD_STORAGE_AF,ALD_OUTFLOW_CMS,ALD_INFLOW_CMS\n${rows((day, flow) => `${day},900,7,${flow}`)}`,
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({ start: '2003-01', upper: volumes(0.0864) });
  });

  test('in water years whose values carry flags', async () => {
    const year = (first) => `${first}/${first + 1}  1.5  2.5 #  3E  4  5  6 #  7  8  9  10  11E  12  79 #`;
    const { start, upper } = await read(`Volumes, Oct to Sep, then the sum\n${year(2003)}\n${year(2004)}\n`, {
      unit: 'hm3',
    });
    expect([start, upper.slice(0, 4), upper.length]).toEqual(['2003-10', [1.5, 2.5, 3, 4], 24]);
  });

  test.each([
    ['TAF', 1.2334818],
    ['cusecs', 0.0024465755],
    ['MGD', 0.0037854118],
    ['million gallons', 0.0037854118],
  ])('in %s, as a header and as unit', async (unit, hm3ADay) => {
    expect((await read(`date,inflow (${unit})\n${PLAIN}`, { unit })).upper).toEqual(
      [496, 406, 496, 465].map((flowDays) => expect.closeTo(hm3ADay * flowDays, 3)),
    );
  });

  test('with a warning for a run of nines', async () => {
    const content = `date,flow\n${rows((day, flow) => `${day},${flow === 5 ? 9999 : flow}`)}`;
    expect((await read(content)).warnings).toMatch(/9999.*missingCodes/);
  });
});

describe('what is no inflow', () => {
  const storages = `date,ALD_STORAGE_AF\n${PLAIN}`;

  test.each([
    [/storage/i, storages, 'acre-ft'],
    [/storage/i, `date,kind,value\n${rows((day, flow) => `${day},STORAGE,${flow}`)}`, 'hm3'],
    [/outflow/i, `date,Outflow\n${PLAIN}`, 'm3/s'],
    [/level/i, `date,Lake level\n${PLAIN}`, 'm3/s'],
  ])('is refused: %s', async (message, content, unit) => {
    await expect(read(content, { unit })).rejects.toThrow(message);
  });

  test('is taken if columns names it', async () => {
    expect((await read(`date,Outflow\n${PLAIN}`, { columns: { upper: 'Outflow' } })).upper).toEqual(volumes(0.0864));
  });
});

test('a stated unit is never ignored, in any layout and any place', async () => {
  /** The spellings of each unit, and its hm³ in a day. */
  const UNITS = {
    'm3/s': [0.0864, 'm3/s', 'm³/s', 'cumecs', 'CMS'],
    cfs: [0.0024465755, 'cfs', 'ft3/s', 'cusecs'],
    'm3/day': [1e-6, 'm3/day', 'm3d'],
    'acre-ft/day': [0.0012334818, 'afd', 'acre-ft/day'],
    'ML/day': [0.001, 'ML/d'],
    MGD: [0.0037854118, 'MGD'],
  };
  const DATES = [
    ['date', (day) => day],
    ['date', compact],
    ['year,month,day', (day) => day.split('-').map(Number).join()],
  ];
  const PLACES = {
    header: (unit) => ({ value: `inflow (${unit})` }),
    suffix: (unit) => ({ value: `Q_in_${unit}` }),
    column: (unit) => ({ more: ['Units', unit] }),
    key: (unit) => ({ above: `series,units,${unit}\n` }),
    comment: (unit) => ({ above: `# Unit: ${unit}\n` }),
    title: (unit) => ({ above: `Daily inflow in ${unit}\n` }),
  };
  const pick = (things) => fc.constantFrom(...things);
  const stated = pick(Object.entries(UNITS).flatMap(([unit, [, ...all]]) => all.map((text) => [unit, text])));
  const layout = fc.tuple(pick(DATES), pick(['', 'Alder', '41']), fc.boolean(), pick([',', ';', '\t']));

  const property = fc.asyncProperty(
    stated,
    pick(Object.keys(UNITS)),
    pick(Object.keys(PLACES)),
    layout,
    async ([unit, text], other, place, [[dates, dateOf], site, hasFlags, separator]) => {
      const { above = '', value = 'value', more = [] } = PLACES[place](text);
      const line = (...cells) => cells.filter(Boolean).join();
      const header = line(dates, site && 'site', more[0], value, hasFlags && 'flag');
      const body = rows((day, flow) => line(dateOf(day), site, more[1], flow, hasFlags && 'E'));
      const content = `${above}${header}\n${body}`.replaceAll(',', separator);
      expect((await read(content, { unit })).upper).toEqual(volumes(UNITS[unit][0]));
      if (other !== unit) await expect(read(content, { unit: other })).rejects.toThrow(/says .*, and unit is/);
    },
  );
  await fc.assert(property, { seed: 1954, numRuns: cases(300) });
});

describe('a system file', () => {
  const series = Array(24).fill(30);
  const load = (files, system) => readSystem(folderWith({ ...files, 'system.json': system })('system.json'));

  test.each(['dam', 'downstream'])('may call a dam %s', async (id) => {
    const inflows = { start: '2003-01', unit: 'hm3', series: { [id]: series } };
    expect((await load({}, { reservoirs: [lake(id)], inflows })).inflows.series[id]).toEqual(series);
  });

  test.each(['Elevation (ft),Storage (acre-ft)', 'stage_ft,stor_acft', 'Elev,Acre-Ft'])(
    'may have a curve with a flat bottom, headed %s',
    async (header) => {
      const { dams } = await load(
        { 'curve.csv': `${header}\n100,0\n101,0\n110,40\n140,100\n` },
        {
          units: { volume: 'acre-ft', length: 'ft' },
          reservoirs: [lake('a', { curve: 'curve.csv' })],
          inflows: { start: '2003-01', unit: 'hm3', series: { a: series } },
        },
      );
      expect(dams[0].curve.elevation).toEqual([101, 110, 140].map((feet) => expect.closeTo(0.3048 * feet, 9)));
    },
  );

  describe('with observations', () => {
    const observe = async (content, source = {}) => {
      const inflows = { start: '2003-02', unit: 'hm3', series: { a: series } };
      const observed = { file: 'seen', unit: 'hm3', ...source };
      return (await load({ seen: content }, { reservoirs: [lake('a')], inflows, observed })).observed.storages.a.slice(
        0,
        4,
      );
    };
    const monthly = (dates) => `date,storage\n${dates.map((date, k) => `${date},${[31, 28, 31, 30][k]}`).join('\n')}\n`;
    const FIRSTS = ['2003-02-01', '2003-03-01', '2003-04-01', '2003-05-01'];

    test.each(
      Object.entries({
        daily: [`date,storage\n${PLAIN}`],
        'beside an inflow': [`date,inflow,storage\n${rows((day, hm3) => `${day},5,${hm3}`)}`],
        'in a long table': [
          `DATE TIME,KIND,VALUE,UNITS\n${rows((day, hm3) => `${compact(day)} 0000,STORAGE,${hm3},hm3`)}`,
        ],
        'as levels': [`date,level (m)\n${rows((day, hm3) => `${day},${100 + hm3 / 10}`)}`, { unit: 'm' }],
        'by month': [monthly(['2003-01', '2003-02', '2003-03', '2003-04'])],
        'dated the last day': [monthly(['2003-01-31', '2003-02-28', '2003-03-31', '2003-04-30'])],
        'dated the 1st of the next month': [monthly(FIRSTS), { dated: 'start' }],
        'in a workbook': [
          workbook({ Lake: [['Date', 'Storage'], ...DAYS.map((day) => [new Date(day), Number(day.slice(-2))])] }),
        ],
      }),
    )('takes the end of each month: %s', async (_, [content, source]) => {
      expect(await observe(await content, source)).toEqual([31, 28, 31, 30].map((hm3) => expect.closeTo(hm3, 9)));
    });

    test.each([
      [/dated: start/, monthly(FIRSTS)],
      [/says acre-ft/, `date,storage_af\n${PLAIN}`],
      [/inflow/, `date,inflow\n${PLAIN}`],
      [/share no month/, `date,storage\n${PLAIN.replaceAll('2003', '1983')}`],
    ])('refuses %s', async (message, content) => {
      await expect(observe(content)).rejects.toThrow(message);
    });
  });
});
