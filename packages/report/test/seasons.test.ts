import { expect, test } from 'vitest';
import { seasonsOf } from '../src/tables/seasons.js';

const MONTHS = Array.from({ length: 36 }, (_, k) => k);
const byYear = (...values) => MONTHS.map((k) => values[Math.floor(k / 12)]);
const lake = (id, end, spill) => ({ id, kind: 'reservoir', end, spill, deficit: byYear(0, 0, 0) });
const replay = {
  steps: MONTHS.map((k) => ({ month: 12 * 2001 + k })),
  dams: [lake('a', byYear(30, 10, 20), byYear(2, 0, 1)), lake('b', MONTHS, byYear(0, 0, 0))],
};

test('the band and the hard years are those worked out on paper', () => {
  const demands = [{ target: byYear(5, 5, 5), supplied: byYear(5, 4.5, 4) }];
  const {
    storages: [a, both],
    drought,
    flood,
  } = seasonsOf({ ...replay, demands }, [['a'], ['a', 'b']]);
  expect([drought, flood]).toEqual([
    { year: 2003, measure: 'shortage', volume: 12 },
    { year: 2001, measure: 'spill', volume: 24 },
  ]);
  expect([0, 2, 4].map((line) => a.band[line][0])).toEqual([10, 20, 30]);
  expect([both.drought[1], both.flood[1]]).toEqual([20 + 25, 30 + 1]);
});

test('where nothing falls short, the drought is the year of the least storage', () => {
  expect(seasonsOf(replay, []).drought).toEqual({ year: 2002, measure: 'least storage', volume: 10 + 12 });
});
