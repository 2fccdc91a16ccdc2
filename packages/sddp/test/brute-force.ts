// The recursion on a fine grid, by trying every decision, with arithmetic of its own. It knows lakes in a chain with
// a head that is linear in the storage, and one demand at the last.

const PER_METRE = (0.9 * 9.81) / 3600;

/** A month at all lakes: `kept` is what each ends with, and `taken` what the demand gets. Undefined if it cannot be. */
function benefitOf({ lakes, demand }, starts, inflows, kept, taken) {
  let [arriving, benefit] = [0, 0];
  for (const [i, { max, most, head }] of lakes.entries()) {
    const outflow = starts[i] + inflows[i] + arriving - kept[i] - (i === lakes.length - 1 ? taken : 0);
    if (outflow < -1e-9 || (outflow > most + 1e-9 && kept[i] < max)) return undefined;
    benefit +=
      PER_METRE * Math.min(outflow, most) * (head[0] + ((head[1] - head[0]) * (starts[i] + kept[i])) / (2 * max));
    arriving = outflow;
  }
  return benefit - (demand ? demand.penalty * demand.target * (1 - taken / demand.target) ** demand.exponent : 0);
}

const upTo = (most) => Array.from({ length: most + 1 }, (_, k) => k);

/** All volumes must be whole numbers. Gives the score of the optimal policy on the record, from full lakes. */
export function bruteForceScore(river) {
  const { lakes, demand, record } = river;
  const states = lakes.reduce(
    (partial, { max }) => partial.flatMap((some) => upTo(max).map((s) => [...some, s])),
    [[]],
  );
  const takes = upTo(4 * (demand?.target ?? 0)).map((quarters) => quarters / 4);
  // The best benefit of going from one state to another, by month of the record.
  const benefits = record.map((inflows) =>
    states.map((starts) =>
      states.map((kept) =>
        Math.max(...takes.map((taken) => benefitOf(river, starts, inflows, kept, taken) ?? -Infinity)),
      ),
    ),
  );
  const best = (k, s, next) =>
    benefits[k][s].reduce(
      (top, benefit, e) => (benefit + next[e] > top.worth ? { worth: benefit + next[e], e } : top),
      { worth: -Infinity },
    );

  const values = upTo(11).map(() => states.map(() => 0));
  for (let year = 0; year < 12; year++) {
    for (let month = 11; month >= 0; month--) {
      const years = [...record.keys()].filter((k) => k % 12 === month);
      values[month] = states.map(
        (_, s) => years.reduce((sum, k) => sum + best(k, s, values[(month + 1) % 12]).worth, 0) / years.length,
      );
    }
  }

  let [state, score] = [states.length - 1, 0];
  for (const k of record.keys()) {
    const { e } = best(k, state, values[(k + 1) % 12]);
    score += benefits[k][state][e];
    state = e;
  }
  const toMouth = (i) => lakes.slice(i).reduce((sum, { head }) => sum + (PER_METRE * (head[0] + head[1])) / 2, 0);
  return lakes.reduce((sum, { max }, i) => sum + (states[state][i] - max) * toMouth(i), score);
}

/** The same river as a system file. */
export function documentOf({ lakes, demand, record }) {
  const ids = lakes.map((_, i) => `lake${i}`);
  return {
    reservoirs: lakes.map(({ max, most, head }, i) => ({
      id: ids[i],
      downstream: ids[i + 1],
      storage: { min: 0, max },
      release: { max: `${most} hm3/month` },
      ...(head[1] > 0 && {
        curve: [0, max].map((storage, k) => ({ storage, elevation: head[k] })),
        plant: { tailwater: 0 },
      }),
    })),
    demands: demand && [{ id: 'town', at: ids.at(-1), ...demand, target: `${demand.target} hm3/month` }],
    inflows: {
      start: '2001-01',
      unit: 'hm3',
      series: Object.fromEntries(ids.map((id, i) => [id, record.map((inflows) => inflows[i])])),
    },
  };
}
