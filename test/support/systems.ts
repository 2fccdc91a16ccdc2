// Small systems for the tests of every package.

/** A lake whose level rises 1 m with each 10 hm³, from 100 m. */
export function lake(id, more = {}) {
  return {
    id,
    storage: { min: 0, max: 100 },
    curve: [
      { storage: 0, elevation: 100, area: 2 },
      { storage: 100, elevation: 110, area: 12 },
    ],
    release: { min: '10 hm3/month', max: '60 hm3/month' },
    plant: { tailwater: 50 },
    ...more,
  };
}

/** A wet and a dry season, with no two years alike. */
export function seasonal(years, mean, phase = 0) {
  return Array.from({ length: 12 * years }, (_, k) => {
    const season = 1 + 0.7 * Math.cos((Math.PI * k) / 6);
    return (
      Math.round(100 * mean * season * (1 + 0.5 * Math.sin(k * k + phase) * Math.cos(Math.floor(k / 12) * 2.3))) / 100
    );
  });
}

/** upper → weir → lower, with twelve years of inflows. */
export function river(more = {}) {
  return {
    name: 'Test river',
    reservoirs: [
      lake('upper', { downstream: 'weir', penalties: { deficit: 1 } }),
      lake('lower', { release: { min: '15 hm3/month', max: '80 hm3/month' }, penalties: { deficit: 1 } }),
    ],
    runOfRiver: [{ id: 'weir', downstream: 'lower', head: 20 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { upper: seasonal(12, 30), lower: seasonal(12, 12, 1) } },
    optimization: { grid: { step: 10 } },
    ...more,
  };
}

/**
 * The river with a threshold that it never meets: a second or so for 20 iterations. Without a number it goes on for
 * minutes, on a grid that is small enough for one thread.
 */
export function slowRiver(iterations) {
  const [step, maxIterations] = iterations ? [1.5, iterations] : [3, 100_000];
  const stop = { criterion: 'absolute', tolerance: 0, maxIterations };
  return river({ optimization: { grid: { step }, discount: 0.9999, stop } });
}

/** A supply reservoir with no plant, and a town that would rather ration than run dry. */
export function town(more = {}) {
  return {
    name: 'Test town',
    reservoirs: [{ id: 'lake', storage: { min: 0, max: 100 }, release: { max: '0 m3/s' } }],
    demands: [{ id: 'town', at: 'lake', target: '30 hm3/month', penalty: 1, exponent: 2 }],
    inflows: { start: '2001-01', unit: 'hm3', series: { lake: seasonal(12, 30) } },
    ...more,
  };
}

/** The same lake with a thousand users, for five centuries. */
export function crowdedTown() {
  return town({
    demands: Array.from({ length: 1000 }, (_, k) => ({
      id: `user${k}`,
      at: 'lake',
      target: '0.03 hm3/month',
      penalty: 1,
    })),
    inflows: { start: '1501-01', unit: 'hm3', series: { lake: seasonal(500, 30) } },
  });
}

/** The keys for a replay by day from 2001. Each dam's list of hm³ goes on with its last value, for so many days. */
export function byDay(flows, count = 31) {
  const days = Object.entries(flows).map(([id, first]) => [
    id,
    Array.from({ length: count }, (_, k) => first[k] ?? first.at(-1)),
  ]);
  return { inflows: { start: '2001-01', unit: 'hm3', days: Object.fromEntries(days) }, simulation: { step: 'day' } };
}
