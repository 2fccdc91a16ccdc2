// A trial in which all its dams go through the record together, as they must where one looks at another.
import { DamResult } from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import type { IdleCanals } from '../zones/idle-canals.js';
import type { Situation } from '../zones/reach.js';
import type { Scope } from './scope.js';
import type { Site } from './site.js';

export class StepByStep {
  /** By dam, of the step that is being tried. */
  readonly #results: DamResult[];

  constructor(
    private readonly sites: Site[],
    private readonly steps: RecordStep[],
    private readonly idle: IdleCanals,
  ) {
    this.#results = sites.map(() => new DamResult());
  }

  /** Fills in what the dams of a scope do. */
  operate(scope: Scope): void {
    const { sites, steps } = this;
    const { changed, idle } = scope;
    const [first, results] = [steps[0].step, this.#results];
    const storages = sites.filter(({ rule }) => rule).map(({ initial }) => initial);
    const [taken, caps] = [first.offtakes.map(() => 0.5), first.offtakes.map(() => Infinity)];
    const rationing = changed.flatMap(({ rule }) => (rule?.rationed.length ? rule : []));
    const situation = { step: first, storages, inflows: [] as number[], fromUpstream: sites.map(() => 0.5) };
    const attempt = { step: first, dams: results, taken, surplusOf: (dam: number) => sites[dam].rule?.surplus ?? 0 };
    for (let k = 0; k < steps.length; k++) {
      const now = steps[k];
      const { step } = now;
      situation.step = attempt.step = step;
      situation.inflows = now.inflows;
      for (let n = 0; n < idle.length; n++) caps[idle[n].position] = Infinity;
      for (
        let round = 0;
        round === 0 || (idle.length > 0 && round <= this.idle.all.length && this.idle.trim(attempt, caps, idle));
        round++
      ) {
        for (let n = 0; n < taken.length; n++) taken[n] = Math.min(step.offtakes[n].most, caps[n]);
        for (let n = 0; n < rationing.length; n++) rationing[n].limitFeeders(now, storages, taken);
        this.#tryStep(scope, k, situation, taken);
      }
      for (let n = 0; n < changed.length; n++) {
        const { dam, lake, canals, tried } = changed[n];
        if (lake >= 0) storages[lake] = results[dam].end;
        tried.record(k, step.price, Number.NaN, results[dam]);
        for (let c = 0; c < canals.length; c++) tried.carried[k * canals.length + c] = taken[canals[c]];
      }
    }
  }

  #tryStep(
    { changed, visited }: Scope,
    k: number,
    situation: Situation & { fromUpstream: number[] },
    taken: number[],
  ): void {
    const { step, storages, inflows, fromUpstream } = situation;
    for (let n = 0; n < changed.length; n++) fromUpstream[changed[n].dam] = 0;
    for (let n = 0; n < visited.length; n++) {
      const { dam, lake, rule, canals, kept } = visited[n].site;
      if (visited[n].isChanged) {
        const plan = rule ? rule.plan(this.steps[k], situation, taken) : 0;
        const result = this.#results[dam];
        step.dams[dam].operate(rule ? storages[lake] : 0, inflows[dam] + fromUpstream[dam], plan, taken, result);
        step.passOn(dam, result.onward, taken, fromUpstream);
      } else {
        for (let c = 0; c < canals.length; c++) taken[canals[c]] = kept.carried[k * canals.length + c];
        step.passOn(dam, kept.onward[k], taken, fromUpstream);
      }
    }
  }
}
