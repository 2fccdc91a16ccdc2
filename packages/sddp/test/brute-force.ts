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

/**
 * All volumes must be whole numbers. Gives the score of the optimal policy, from full lakes, on the months of the
 * record that `drawn` lists.
 */
export function bruteForceScore(river, drawn) {
  const { lakes, demand, record } = river;
  const states = lakes.reduce(
    (partial, { max }) => partial.flatMap((some) => upTo(max).map((s) => [...some, s])),
    [[]],
  );
  const quarters = upTo(4 * (demand?.target ?? 0)).map((count) => count / 4);
  // From one lake with no outlet, the demand gets what is not kept.
  const isClosed = lakes.length === 1 && lakes[0].most === 0;
  const takes = (left) => (isClosed ? [Math.max(0, Math.min(left, demand.target))] : quarters);
  // The best benefit of going from one state to another, by month of the record.
  const benefits = record.map((inflows) =>
    states.map((starts) =>
      states.map((kept) =>
        Math.max(
          ...takes(starts[0] + inflows[0] - kept[0]).map(
            (taken) => benefitOf(river, starts, inflows, kept, taken) ?? -Infinity,
          ),
        ),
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
  for (const k of drawn) {
    const { e } = best(k, state, values[(k + 1) % 12]);
    score += benefits[k][state][e];
    state = e;
  }
  const toMouth = (i) => lakes.slice(i).reduce((sum, { head }) => sum + (PER_METRE * (head[0] + head[1])) / 2, 0);
  return lakes.reduce((sum, { max }, i) => sum + (states[state][i] - max) * toMouth(i), score);
}

/** Rivers that meet at a mouth with no plant, as a system file with the months that `drawn` lists. */
export function documentOf(rivers, drawn) {
  const idsOf = (n) => rivers[n].lakes.map((_, i) => `lake${n}-${i}`);
  const series = rivers.flatMap(({ record }, n) => idsOf(n).map((id, i) => [id, drawn.map((k) => record[k][i])]));
  return {
    reservoirs: rivers.flatMap(({ lakes }, n) =>
      lakes.map(({ max, most, head }, i) => ({
        id: idsOf(n)[i],
        downstream: idsOf(n)[i + 1] ?? 'mouth',
        storage: { min: 0, max },
        release: { max: `${most} hm3/month` },
        ...(head[1] > 0 && {
          curve: [0, max].map((storage, k) => ({ storage, elevation: head[k] })),
          plant: { tailwater: 0 },
        }),
      })),
    ),
    runOfRiver: [{ id: 'mouth', head: 0 }],
    demands: rivers.flatMap(({ demand }, n) =>
      demand ? { id: `town${n}`, at: idsOf(n).at(-1), ...demand, target: `${demand.target} hm3/month` } : [],
    ),
    inflows: { start: '2001-01', unit: 'hm3', series: Object.fromEntries(series) },
    optimization: { method: 'sddp' },
  };
}
