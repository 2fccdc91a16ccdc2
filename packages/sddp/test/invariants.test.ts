// What must hold of any good policy, whatever its optimum is.
import { applySettings, parseRules } from '@tailrace/model';
import { beforeAll, describe, expect, test } from 'vitest';
import { measure, PLAIN_RULES, replay, zoneRule } from '../../sim/dist/index.js';
import { generated, onTrial, SHAPES, trialScore } from './generated.js';
import { scoreOf } from './solving.js';

const BASINS = Object.keys(SHAPES).map((shape, k) => [shape, 11 + k]);

describe.each(BASINS)('%s, seed %i', (shape, seed) => {
  const document = generated(shape, seed);
  let base = { score: NaN, settled: false };
  beforeAll(async () => {
    base = await trialScore(document);
  });
  const gainOf = async (other) => ((await trialScore(other)).score - base.score) / Math.abs(base.score);

  test('settles, and beats every plain rule on a long record from its own model', () => {
    const trial = onTrial(document);
    expect(base.settled).toBe(true);
    for (const rule of [...Object.values(PLAIN_RULES), zoneRule(trial, parseRules(trial, { reservoirs: {} }))])
      expect(base.score).toBeGreaterThan(scoreOf(measure(trial, replay(trial, rule))));
  });

  test('limits that never come into play change nothing, at a penalty of 1e10', async () => {
    const idle = applySettings(document, {
      'reservoirs.flashy.flood': { above: '1e6 hm3/month', penalty: 1e10 },
      'reservoirs.slow.guide': { lower: 0 },
      'reservoirs.slow.penalties': { belowGuide: 1e10 },
    });
    expect(Math.abs(await gainOf(idle))).toBeLessThan(0.01);
  });

  test('nor does a change of units', async () => {
    expect(Math.abs(await gainOf(generated(shape, seed, 1233.5)))).toBeLessThan(0.01);
  });

  test('more storage does no harm', async () => {
    const storage = document.reservoirs.find(({ id }) => id === 'slow').storage.max;
    const larger = applySettings(document, {
      'reservoirs.slow.storage': { min: 0, max: 1.05 * storage, initial: storage },
    });
    expect(await gainOf(larger)).toBeGreaterThan(-0.01);
  });

  test('nor does a wider outlet', async () => {
    const wider = {
      'reservoirs.flashy.release': { max: '900 hm3/month' },
      ...(document.canals && { 'canals.slow-pipe.maxFlow': '33 hm3/month' }),
    };
    expect(await gainOf(applySettings(document, wider))).toBeGreaterThan(-0.01);
  });
});
