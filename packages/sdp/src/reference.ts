// The recursion, read literally:
//
//   V(stage, class, storages) = max over plans of E[ Σ benefit + discount × V(next stage, next class, ends) ]
//
// It costs states × plans × outcomes, and is the judge of the fast engine.

import { interpolateStates, stateCount, storagesAt } from '@tailrace/model/internal/policy';
import type { Breathe } from '@tailrace/model/internal/solving';
import type { Engine } from './engine.js';
import { choicesOf, type GridProblem, type Lake, planCount, type StageProblem } from './problem.js';

const TIE = 1e-7;

/** The stage's benefit from one set of releases and one inflow, plus the discounted value of where it ends. */
export function worthOf(
  lakes: Lake[],
  stage: StageProblem,
  storages: readonly number[],
  releases: number[],
  inflow: number[],
  next: Float64Array,
): number {
  const arriving = inflow.slice();
  const ends = storages.slice();
  let benefit = 0;
  for (let i = 0; i < lakes.length; i++) {
    const { downstream, foldedYield } = lakes[i];
    const step = stage.lakes[i].continuity.operate(storages[i], arriving[i], releases[i], -Infinity);
    if (downstream >= 0) arriving[downstream] += step.release + step.spill;
    benefit += stage.price * (step.energy + foldedYield * step.release) - step.cost;
    ends[i] = step.end;
  }
  return benefit + stage.discount * interpolateStates(lakes, next, ends);
}

/** The releases, in hm³ by reservoir, of every plan in order. */
export function allPlans(stage: StageProblem, step: number): number[][] {
  return Array.from({ length: planCount(stage) }, (_, plan) =>
    choicesOf(stage, plan).map((choice, i) => stage.lakes[i].firstPlan + choice * step),
  );
}

/** The best worth, and the smallest plan that ties with it. */
export function greedy(worths: number[]): { value: number; plan: number } {
  const value = worths.reduce((best, worth) => Math.max(best, worth));
  return { value, plan: worths.findIndex((worth) => worth >= value - TIE) };
}

export function referenceEngine({ lakes, stages, step }: GridProblem, breathe: Breathe): Engine {
  const states = stateCount(lakes);
  return {
    async backup(index, next, { values, plans }) {
      const stage = stages[index];
      const candidates = allPlans(stage, step);
      const futures = stage.byClass.map((_, c) => next.subarray(c * states, (c + 1) * states));
      for (const [c, distribution] of stage.byClass.entries()) {
        const outcomes = distribution.outcomes();
        for (let state = 0; state < states; state++) {
          const storages = storagesAt(lakes, state);
          const expectedWorth = (releases: number[]): number =>
            outcomes.reduce(
              (sum, { probability, inflow, nextClass }) =>
                sum + probability * worthOf(lakes, stage, storages, releases, inflow, futures[nextClass]),
              0,
            );
          const best = greedy(candidates.map(expectedWorth));
          values[c * states + state] = best.value;
          if (plans) plans[c * states + state] = best.plan;
          await breathe();
        }
      }
    },
    close: async () => {},
  };
}
