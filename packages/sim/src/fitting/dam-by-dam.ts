// A trial in which each dam goes through the whole record in its turn. A lake that meets a curve or fills up forgets
// what came before, so most steps are just as they were under the kept rules, and are not worked out again.
import { doubles } from '@tailrace/model/internal/numerics';
import { type Basin, DamResult, type DamStep } from '@tailrace/model/internal/river';
import type { Rivalry } from '../allocation/rivalry.js';
import type { RecordStep } from '../record-steps.js';
import type { Situation } from '../zones/release-need.js';
import { QuickDam } from './quick-dam.js';
import type { Scope } from './scope.js';
import { isAlike, type Site } from './site.js';

function allowAll({ above, below }: DamStep, allowed: number[]): void {
  for (let n = 0; n < above.length; n++) allowed[above[n].position] = above[n].most;
  for (let n = 0; n < below.length; n++) allowed[below[n].position] = below[n].most;
}

export class DamByDam {
  /** By dam and step. */
  readonly #inflows: Float64Array[];
  /** By step: the sum of some rivers, and whether any of them differs from what is kept. */
  readonly #arriving: Float64Array;
  readonly #differs: Uint8Array;
  readonly #situation: Situation & { state: { storages: number[] } } & Record<'inflows' | 'fromUpstream', number[]>;
  /** By offtake. Operating a dam turns the first into what was taken. */
  readonly #allowed: number[];
  readonly #rations: number[];
  /** By dam. A plant leaves the fields of a lake as they are. */
  readonly #outcome: { dams: DamResult[]; supplied: number[] };
  readonly #quick: (QuickDam | undefined)[];

  constructor(
    basin: Basin,
    private readonly sites: Site[],
    private readonly steps: RecordStep[],
    private readonly rivalry: Rivalry,
  ) {
    const [{ step }] = steps;
    this.#inflows = sites.map(({ dam }) => Float64Array.from(steps, ({ inflows }) => inflows[dam]));
    this.#arriving = new Float64Array(steps.length);
    this.#differs = new Uint8Array(steps.length);
    const [storages, inflows, fromUpstream] = [0, 0, 0].map(() => doubles(sites.length));
    this.#situation = { step, state: { storages }, inflows, fromUpstream, promised: fromUpstream };
    this.#allowed = doubles(step.offtakes.length);
    this.#rations = doubles(step.offtakes.length);
    this.#outcome = { dams: sites.map(() => new DamResult()), supplied: this.#allowed };
    const examples = [...new Map(steps.map((one) => [one.kind, one])).values()];
    const positions = new Map(examples.map(({ kind }, position) => [kind, position]));
    const kinds = Uint16Array.from(steps, ({ kind }) => positions.get(kind) ?? 0);
    const course = { kinds, examples, arriving: this.#arriving, differs: this.#differs };
    this.#quick = sites.map((site) => QuickDam.of(basin, site, course, this.#inflows[site.dam]));
  }

  /** Fills in what the dams of a one-way scope do, where those in `renewed` have other rules than the kept. False if users compete. */
  operate({ changed }: Scope, renewed: Site[]): boolean {
    for (const site of changed) {
      this.#arriving.fill(0);
      this.#differs.fill(0);
      for (const dam of site.above) {
        const { kept, tried } = this.sites[dam];
        this.#addRiver((changed.includes(this.sites[dam]) ? tried : kept).onward, kept.onward);
      }
      site.tried.copy(site.kept);
      // What it did in a walk may have been for the sake of another dam.
      if (!this.#operateDam(site, renewed.includes(site) || site.kept.isWalked)) return false;
    }
    return true;
  }

  #addRiver(now: Float64Array, before: Float64Array): void {
    const arriving = this.#arriving;
    const differs = this.#differs;
    for (let k = 0; k < now.length; k++) arriving[k] += now[k];
    // With no branch, as this one cannot be predicted.
    if (now !== before) for (let k = 0; k < now.length; k++) differs[k] |= +!isAlike(now[k], before[k]);
  }

  #operateDam(site: Site, isRenewed: boolean): boolean {
    const quick = this.#quick[site.dam];
    if (quick) return quick.operate(isRenewed, (k) => this.#operateStep(site, k, false));
    const { kept, tried } = site;
    const differs = this.#differs;
    for (let k = 0; k < differs.length; k++) {
      const isPosedAsBefore = differs[k] === 0 && (k === 0 || isAlike(tried.ends[k - 1], kept.ends[k - 1]));
      if ((isRenewed || !isPosedAsBefore) && !this.#operateStep(site, k, isPosedAsBefore)) return false;
    }
    return true;
  }

  /** False if users compete. */
  #operateStep(site: Site, k: number, isPosedAsBefore: boolean): boolean {
    const { dam, rule, initial, kept, tried } = site;
    const claims = this.rivalry.contestedAt[dam];
    const result = this.#outcome.dams[dam];
    const { step } = this.steps[k];
    const start = k > 0 ? tried.ends[k - 1] : initial;
    allowAll(step.dams[dam], this.#allowed);
    const plan = rule ? this.#plan(site, rule, k, start) : 0;
    const whole = rule?.rations(step, this.#allowed) ? Number.NaN : plan;
    if (isPosedAsBefore && whole === kept.plans[k]) return true;
    for (let n = 0; n < claims.length; n++)
      if (claims[n] < this.#rations.length) this.#rations[claims[n]] = this.#allowed[claims[n]];
    step.dams[dam].operate(start, this.#inflows[dam][k] + this.#arriving[k], plan, Number.NaN, this.#allowed, result);
    if (claims.length > 0 && this.rivalry.isAnyShort(step, this.#outcome, this.#rations, claims)) return false;
    tried.record(k, step.price, whole, result);
    return true;
  }

  #plan({ dam, lake }: Site, rule: NonNullable<Site['rule']>, k: number, start: number): number {
    const situation = this.#situation;
    situation.step = this.steps[k].step;
    situation.state.storages[lake] = start;
    situation.inflows[dam] = this.#inflows[dam][k];
    situation.fromUpstream[dam] = this.#arriving[k];
    return rule.plan(this.steps[k], situation, this.#allowed);
  }
}
