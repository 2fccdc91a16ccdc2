import { type Policy, type Situation, waterValues } from '@tailrace/model';
import { axesOf, stateCount, storagesAt } from '@tailrace/model/internal/policy';
import { HM3_PER_CUMEC_DAY, stageDays } from '@tailrace/model/internal/quantities';
import { worthUnits } from '@tailrace/model/internal/wording';
import { rounded, toCsv } from './csv.js';

/** A row for each stage, class and state, given a stage and class at a time so that a fine grid need not fit a string. */
function* stateTable(
  policy: Policy,
  suffixes: string[],
  cellsIn: (situation: Situation) => (state: number) => string,
): Generator<string> {
  const ids = policy.reservoirs.map(({ id }) => id);
  yield toCsv([
    ['stage', 'class', ...['storage_hm3', ...suffixes].flatMap((suffix) => ids.map((id) => `${id}_${suffix}`))],
  ]);
  const axes = axesOf(policy);
  const storages = Array.from({ length: stateCount(axes) }, (_, state) =>
    storagesAt(axes, state)
      .map((s) => rounded(s))
      .join(),
  );
  for (const [stage, { name }] of policy.stages.entries()) {
    for (let inflowClass = 0; inflowClass < policy.inflowModel.classes; inflowClass++) {
      const [label, cells] = [toCsv([[name, inflowClass + 1]]).trimEnd(), cellsIn({ stage, inflowClass })];
      yield storages.map((volumes, state) => `${label},${volumes},${cells(state)}\n`).join('');
    }
  }
}

/** The planned releases of every stage, class and state, as pieces of CSV: in hm³ for the stage, and as mean m³/s. */
export function gridPlansCsv(policy: Policy): Iterable<string> {
  return stateTable(policy, ['release_hm3', 'release_m3s'], ({ stage, inflowClass }) => {
    const { firstPlans, choices } = policy.stages[stage];
    const cumec = stageDays(policy.stages[stage]) * HM3_PER_CUMEC_DAY;
    // There are few choices and many states, so each choice is turned into text once.
    const columns = [1, cumec].flatMap((size) =>
      choices[inflowClass].map((table, i) => {
        const length = table.reduce((most, choice) => Math.max(most, choice), 0) + 1;
        const texts = Array.from({ length }, (_, k) => String(rounded((firstPlans[i] + k * policy.grid.step) / size)));
        return { table, texts };
      }),
    );
    return (state) => columns.map(({ table, texts }) => texts[table[state]]).join();
  });
}

/** The water values of every stage, class and state, in GWh per hm³, as pieces of CSV. */
export function gridWaterValuesCsv(policy: Policy): Iterable<string> {
  return stateTable(policy, [`water_value_${worthUnits(policy).columns.ofWater}`], (situation) => {
    const values = waterValues(policy, situation);
    return (state) => values.map((table) => rounded(table[state])).join();
  });
}
