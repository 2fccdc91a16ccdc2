// A dam in a search for rule curves: how it is run, and what it did under the rules that are kept and those being tried.
import type { Rules } from '@tailrace/model';
import { type Basin, type DamResult, downstreamOf, lakeDamsOf } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import { LakeRule } from '../zones/lake-rule.js';

/** A lake that ends on a curve does so only to within rounding. */
export const isAlike = (now: number, before: number): boolean => Math.abs(now - before) <= 1e-13 * Math.abs(before);

/** What one dam did, by step of the record. */
class History {
  readonly onward: Float64Array;
  readonly energy: Float64Array;
  /** Its energy at its price, less its penalties. */
  readonly benefits: Float64Array;
  readonly ends: Float64Array;
  /** What its rule asked for, if that was a release and no ration. Else NaN, which equals nothing. */
  readonly plans: Float64Array;
  /** By step and canal that leaves it. */
  readonly carried: Float64Array;
  /** With load blocks, by step: its flexible energy, and then the most that it could have been. */
  readonly flexible?: Float64Array;
  /** Of all steps, once it is closed. */
  benefit = 0;
  /** It was operated together with other dams. */
  isWalked = false;
  readonly #all: Float64Array;

  constructor(steps: number, canals: number, hasBlocks: boolean) {
    this.flexible = hasBlocks ? new Float64Array(2 * steps) : undefined;
    this.#all = new Float64Array(5 * steps).fill(Number.NaN);
    [this.onward, this.energy, this.benefits, this.ends, this.plans] = [0, 1, 2, 3, 4].map((n) =>
      this.#all.subarray(n * steps, (n + 1) * steps),
    );
    this.carried = new Float64Array(steps * canals);
  }

  copy(other: History): void {
    this.#all.set(other.#all);
    this.carried.set(other.carried);
    if (other.flexible) this.flexible?.set(other.flexible);
  }

  record(k: number, price: number, plan: number, result: DamResult): void {
    const energy = result.energy + result.canalEnergy;
    this.onward[k] = result.onward;
    this.energy[k] = energy;
    this.benefits[k] = price * (energy + result.premium) - result.cost - result.shortageCost;
    this.ends[k] = result.end;
    this.plans[k] = plan;
    if (!this.flexible) return;
    this.flexible[2 * k] = result.flexible;
    this.flexible[2 * k + 1] = result.mostFlexible;
  }

  close(): void {
    const { benefits } = this;
    let total = 0;
    for (let k = 0; k < benefits.length; k++) total += benefits[k];
    this.benefit = total;
  }
}

export interface Site {
  dam: number;
  /** Its position among the reservoirs, or -1. */
  lake: number;
  /** Its storage at the start of the record. */
  initial: number;
  rule?: LakeRule;
  /** The positions among the offtakes of its canals. */
  canals: number[];
  /** The dam that its river goes to, or -1, and the dams whose rivers come to it. */
  below: number;
  above: number[];
  kept: History;
  tried: History;
}

/** By dam. Their histories are blank. */
export function sitesOf(basin: Basin, steps: RecordStep[], rules: Rules): Site[] {
  const [lakes, below] = [lakeDamsOf(basin), downstreamOf(basin.dams)];
  return basin.dams.map((one, dam) => {
    const lake = lakes.indexOf(dam);
    const canals = steps[0].step.dams[dam].above.filter(({ demand }) => !demand).map(({ position }) => position);
    const blank = (): History =>
      new History(steps.length, canals.length, lake >= 0 && basin.load?.blocks !== undefined);
    return {
      dam,
      lake,
      initial: one.kind === 'reservoir' ? one.storage.initial : 0,
      rule: lake < 0 ? undefined : new LakeRule(basin, dam, lake, rules[lake]),
      canals,
      below: below[dam],
      above: [...below.keys()].filter((i) => below[i] === dam),
      kept: blank(),
      tried: blank(),
    };
  });
}
