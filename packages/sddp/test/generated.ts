// Seeded supply basins of the shapes that a fit finds hard, and a way to score any of them without luck.
import { parseSystem } from '@tailrace/model';
import { seededRandom } from '@tailrace/model/internal/numerics';
import { optimize } from '../dist/index.js';
import { scoreOf, under } from './solving.js';

const [YEARS, TRIAL_YEARS] = [15, 300];

/** By name: a basin whose volumes are all `size` times as large, with one city that wants a little under the mean flow. */
export const SHAPES = {
  'lakes side by side': ({ lake }) => ({
    reservoirs: [lake('flashy', 60, { downstream: 'works' }), lake('slow', 240, { downstream: 'works' })],
    runOfRiver: [{ id: 'works', head: 0 }],
  }),
  'lakes with pipes to one city': ({ lake, flow }) => ({
    reservoirs: [lake('flashy', 60), lake('slow', 200)],
    runOfRiver: [{ id: 'works', head: 0 }],
    canals: ['flashy', 'slow'].map((from) => ({ id: `${from}-pipe`, from, to: 'works', maxFlow: flow(30) })),
  }),
  'a chain whose outlets close at the bottom': ({ lake, flow }) => {
    const outlets = [0, 60, 200].map((most, k) => ({ elevation: [100, 102, 130][k], flow: flow(most) }));
    return {
      reservoirs: [
        lake('slow', 120, { downstream: 'flashy' }),
        lake('flashy', 150, { release: { max: flow(500), outlets }, downstream: 'works' }),
      ],
      runOfRiver: [{ id: 'works', head: 0 }],
    };
  },
};

export function generated(shape, seed, size = 1) {
  const random = seededRandom(seed);
  const flow = (hm3) => `${hm3 * size} hm3/month`;
  const lake = (id, max, more) => ({
    id,
    storage: { min: 0, max: max * size },
    curve: [0, 2 * max * size].map((storage, k) => ({ storage, elevation: 100 + 60 * k })),
    release: { max: flow(500) },
    ...more,
  });
  const river = (mean, spread) =>
    Array.from(
      { length: 12 * YEARS },
      (_, k) => size * mean * (1 + spread * Math.cos((Math.PI * k) / 6)) * (1 + spread * (3 * random() ** 2 - 1)),
    );
  return {
    ...SHAPES[shape]({ lake, flow }),
    demands: [{ id: 'city', at: 'works', target: flow(39), penalty: 10 / size, exponent: 2 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { flashy: river(28, 0.9), slow: river(12, 0.4) } },
  };
}

/** The same basin on a long record drawn from its own inflow model: each month from any of its years. */
export function onTrial(document) {
  const random = seededRandom(99);
  const months = Array.from({ length: 12 * TRIAL_YEARS }, (_, k) => (k % 12) + 12 * Math.floor(YEARS * random()));
  const series = Object.entries(document.inflows.series).map(([id, flows]) => [id, months.map((k) => flows[k])]);
  return parseSystem({ ...document, inflows: { ...document.inflows, series: Object.fromEntries(series) } });
}

export async function trialScore(document) {
  const policy = await optimize(parseSystem(document));
  return { score: scoreOf(await under(onTrial(document), policy)), settled: policy.optimization.converged };
}
