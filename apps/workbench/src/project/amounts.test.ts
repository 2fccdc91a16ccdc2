import { expect, test } from 'vitest';
import { pastedRows, readAmounts, writeAmounts } from './amounts.js';

const months = (...some) => Array.from({ length: 12 }, (_, m) => some[m % some.length]);

test.each([
  [5],
  ['5 m3/s'],
  ['60%'],
  ['max'],
  [months(1, 2.5)],
  [months('10%', '20%')],
  [{ cfs: months(0, 7) }],
  [months('max', '3 m3/s')],
  [months('810 m', '40%')],
])('%j is written back as it was read', (value) => expect(writeAmounts(readAmounts(value))).toEqual(value));

test('a number with a comma stays text, for the check to refuse', () => {
  expect(writeAmounts({ unit: 'm3/s', cells: ['1,5'] })).toBe('1,5');
});

test.each([
  ['1,5\t22,25\r\n', [['1.5', '22.25']]],
  ['1,500.5\n12', [['1500.5'], ['12']]],
  ['1,500\t2,250', [['1,500', '2,250']]],
])('the commas of the paste %j are read only if they can mean one thing', (text, rows) =>
  expect(pastedRows(text)).toEqual(rows),
);
