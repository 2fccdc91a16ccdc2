// A policy against the true optimum, on 500 years drawn from the twelve that both were given.
import { parseSystem } from '@tailrace/model';
import { seededRandom } from '@tailrace/model/internal/numerics';
import { expect, test } from 'vitest';
import { cases } from '../../../test/support/cases.js';
import { bruteForceScore, documentOf } from './brute-force.js';
import { scoreOf, solved, under, withHindsight } from './solving.js';

const YEARS = 12;
const supply = (max, target, mean) => ({
  lakes: [{ max, most: 0, head: [0, 0] }],
  demand: { target, penalty: 1, exponent: 2 },
  means: [mean],
});

const BASINS = {
  'a lake whose head doubles': [{ lakes: [{ max: 40, most: 14, head: [40, 80] }], means: [10] }],
  'a supply reservoir that should ration': [supply(120, 40, 40)],
  'energy against a town': [
    { lakes: [{ max: 30, most: 10, head: [60, 80] }], demand: { target: 5, penalty: 0.8, exponent: 2 }, means: [10] },
  ],
  'a chain of plants': [
    {
      lakes: [
        { max: 10, most: 4, head: [50, 70] },
        { max: 6, most: 6, head: [30, 50] },
      ],
      means: [3, 1.5],
    },
  ],
  'three tributaries, each with its town': [supply(90, 30, 30), supply(120, 36, 33), supply(60, 27, 36)],
};

test.each(Object.keys(BASINS).flatMap((name) => [1, 2].slice(0, cases(2)).map((seed) => [name, seed])))(
  '%s, seed %i',
  async (name, seed) => {
    const random = seededRandom(seed);
    const months = Array.from({ length: 12 * YEARS }, (_, k) => k);
    const inflow = (k, mean) => Math.round(mean * (1 + 0.8 * Math.cos((Math.PI * k) / 6)) * (0.2 + 1.6 * random()));
    const rivers = BASINS[name].map((river) => ({
      ...river,
      record: months.map((k) => river.means.map((mean) => inflow(k, mean))),
    }));
    const drawn = Array.from({ length: 12 * 500 }, (_, k) => (k % 12) + 12 * Math.floor(YEARS * random()));
    const optimumOn = (some) => rivers.reduce((total, river) => total + bruteForceScore(river, some), 0);

    const given = parseSystem(documentOf(rivers, months));
    const { policy, ...onRecord } = await solved(given);
    const exact = optimumOn(drawn);
    const lead = (scoreOf(await under(parseSystem(documentOf(rivers, drawn)), policy)) - exact) / Math.abs(exact);
    // The brute force keeps whole hm³, so the policy may lead it by a little.
    expect(Math.abs(lead)).toBeLessThan(0.01);
    expect(policy.optimization.score).toBeCloseTo(scoreOf(onRecord), 6);
    expect(scoreOf(await withHindsight(given))).toBeGreaterThan(scoreOf(onRecord));
  },
);
