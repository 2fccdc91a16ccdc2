import { InputError } from '@tailrace/model';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { ONE, readInflows, TWO, workbook } from './reading.js';

const NAMES = {
  en: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
  es: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre'.split(' '),
  pt: 'JAN FEV MAR ABR MAI JUN JUL AGO SET OUT NOV DEZ'.split(' '),
};
const two = (number) => String(number).padStart(2, '0');
const lastDay = (year, month) => new Date(Date.UTC(year, month, 0)).getUTCDate();
const DATES = [
  (y, m) => `${y}-${two(m)}`,
  (y, m) => `${y}-${two(m)}-${lastDay(y, m)}T00:00:00`,
  (y, m) => `01/${two(m)}/${y}`,
  (y, m) => `${m}/1/${y}`,
  (y, m) => `${m}/${lastDay(y, m)}/${y}`,
  (y, m, names) => `${names[m - 1]}-${y}`,
];

const anyFile = fc.record({
  year: fc.integer({ min: 1850, max: 2100 }),
  month: fc.integer({ min: 0, max: 11 }),
  cents: fc.array(fc.tuple(...Array(2).fill(fc.integer({ min: -9000, max: 500_000_000 }))), {
    minLength: 14,
    maxLength: 40,
  }),
  layout: fc.constantFrom('dates', 'parts', 'long', 'table'),
  date: fc.constantFrom(...DATES),
  names: fc.constantFrom(...Object.values(NAMES)),
  firstMonth: fc.constantFrom(0, 9, 6),
  container: fc.constantFrom(',', ';', '\t', 'aligned', 'xlsx'),
  comma: fc.boolean(),
  grouped: fc.boolean(),
  newestFirst: fc.boolean(),
  title: fc.boolean(),
  total: fc.boolean(),
  encoding: fc.constantFrom('utf8', 'utf-16le', 'cp1252'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
});

function rowsOf({ year, month, cents, layout, date, names, firstMonth }) {
  const months = cents.map(([a, b], k) => ({
    y: year + Math.floor((month + k) / 12),
    m: ((month + k) % 12) + 1,
    values: [a / 100, b / 100],
  }));
  const when = ({ y, m }) => date(y, m, names);
  if (layout === 'dates') return [['Date', 'upper', 'Peñitas'], ...months.map((at) => [when(at), ...at.values])];
  if (layout === 'parts')
    return [['Year', 'Month', 'upper', 'lower'], ...months.map(({ y, m, values }) => [`${y}`, `${m}`, ...values])];
  if (layout === 'long') {
    return [
      ['Date', 'Site', 'Value'],
      ...months.flatMap((at) => ['La Angostura', 'Peñitas'].map((site, k) => [when(at), site, at.values[k]])),
    ];
  }
  const years = new Map();
  for (const { y, m, values } of months) {
    const label = y + (firstMonth > 0 && m > firstMonth ? 1 : 0);
    if (!years.has(label)) years.set(label, [`${label}`, ...Array(12).fill('')]);
    years.get(label)[1 + ((m - 1 - firstMonth + 12) % 12)] = values[0];
  }
  return [['Year', ...names.slice(firstMonth), ...names.slice(0, firstMonth)], ...years.values()];
}

async function write(file) {
  const { container, comma, grouped } = file;
  const [head, ...body] = rowsOf(file);
  const total = head.map((_, k) => (k === 0 ? 'Total' : k === head.length - 1 ? 1.5 : ''));
  const rows = [
    ...(file.title ? [['Río Grijalva'], []] : []),
    head,
    ...(file.newestFirst ? body.reverse() : body),
    ...(file.total ? [total] : []),
  ];
  if (container === 'xlsx')
    return workbook({ Flows: rows.map((row) => row.map((cell) => (cell === '' ? null : cell))) });

  const format = new Intl.NumberFormat(comma ? 'de-DE' : 'en-US', { useGrouping: grouped, minimumFractionDigits: 2 });
  const line = (row) => {
    const cells = row.map((cell) => (typeof cell === 'number' ? format.format(cell) : cell));
    if (container === 'aligned') return cells.map((cell) => cell.padStart(22)).join('');
    return cells.map((cell) => (cell.includes(container) ? `"${cell}"` : cell)).join(container);
  };
  return iconv.encode(rows.map(line).join(file.lineEnd), file.encoding, { addBOM: file.encoding === 'utf-16le' });
}

const damsOf = ({ layout }) => (layout === 'table' ? ONE : TWO);

test('a random record in a random layout reads back as it was', async () => {
  const property = fc.asyncProperty(anyFile, async (file) => {
    const read = await readInflows(await write(file), {}, damsOf(file));
    expect(read.start).toBe(`${file.year}-${two(file.month + 1)}`);
    expect(read.upper).toEqual(file.cents.map(([upper]) => upper / 100));
    if (file.layout !== 'table') expect(read.lower).toEqual(file.cents.map(([, lower]) => lower / 100));
  });
  await fc.assert(property, { seed: 1959, numRuns: cases(500) });
});

test('a damaged file gives a record or an input error, never a crash', async () => {
  const wound = fc.record({
    at: fc.nat(),
    remove: fc.constantFrom(0, 1, 1, 7, 60, 1e6),
    insert: fc.constantFrom('', '"', ',', ';', '\n', '\t', ' ', '#', '-', 'x', '\0', '\xff', '9999', '1e999'),
  });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.asyncProperty(anyFile, fc.array(wound, { minLength: 1, maxLength: 3 }), async (file, wounds) => {
    const damaged = wounds.reduce(
      (bytes, { at, remove, insert }) => {
        const place = at % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, place), Buffer.from(insert, 'latin1'), bytes.subarray(place + remove)]);
      },
      Buffer.from(await write(file)),
    );
    try {
      expect((await readInflows(damaged, {}, damsOf(file))).upper.every(Number.isFinite)).toBe(true);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.refused++;
    }
  });
  await fc.assert(property, { seed: 2020, numRuns: cases(800) });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(cases(50));
});
