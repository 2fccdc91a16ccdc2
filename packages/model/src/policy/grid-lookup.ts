import { type Axis, interpolateStates } from './grid.js';
import type { Policy } from './grid-policy.js';

/** A stage and an inflow class of a policy, both counted from 0. Class 0 is the driest. */
export interface Situation {
  stage: number;
  inflowClass: number;
}

/** The policy's storage grid, by reservoir. */
export function axesOf({ reservoirs, grid }: Policy): Axis[] {
  return reservoirs.map(({ storage, nodes }) => ({ min: storage.min, step: grid.step, nodes }));
}

/** The planned release of each reservoir over the whole stage, in hm³, at any storages. */
export function plansAt(policy: Policy, { stage, inflowClass }: Situation, storages: readonly number[]): number[] {
  const { firstPlans, choices } = policy.stages[stage];
  const axes = axesOf(policy);
  return firstPlans.map(
    (first, i) => first + policy.grid.step * interpolateStates(axes, choices[inflowClass][i], storages),
  );
}

/** What one more hm³ in each reservoir is worth, in GWh, by reservoir and state: central differences of the values. */
export function waterValues(policy: Policy, { stage, inflowClass }: Situation): number[][] {
  const values = policy.stages[stage].values[inflowClass];
  let stride = values.length;
  return policy.reservoirs.map(({ nodes }) => {
    stride /= nodes;
    return values.map((_, state) => {
      const node = Math.floor(state / stride) % nodes;
      const [down, up] = [node > 0 ? 1 : 0, node < nodes - 1 ? 1 : 0];
      const rise = values[state + up * stride] - values[state - down * stride];
      return rise / (Math.max(1, up + down) * policy.grid.step);
    });
  });
}

/** The stage whose total inflow sets the class in a given stage: the one before under `markov`, else itself. */
export function observedStage({ stages, inflowModel }: Policy, stage: number): number {
  return inflowModel.kind === 'markov' ? (stage + stages.length - 1) % stages.length : stage;
}
