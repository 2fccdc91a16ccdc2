// A shortcut through the ordinary steps of a simple dam: those in which everyone gets what the rules allow.
// It repeats that part of `LakeRule.plan` and `DamStep.operate` in one loop over flat arrays, which is shaped for V8.
// Any other step is handed back to them, and the tests hold a trial's score to that of a real replay.
import type { Dam, Reservoir } from '@tailrace/model';
import type { Basin } from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import type { LakeRule } from '../zones/lake-rule.js';
import { curveOf, Order, ordersOf, shortageBetween, Term, termsOf } from './quick-tables.js';
import { isAlike, type Site } from './site.js';

/** The record's steps by kind, and what reaches a dam from upstream in each step. */
export interface Course {
  kinds: Uint16Array;
  /** By kind: one of its steps. */
  examples: RecordStep[];
  arriving: Float64Array;
  /** By step: 1 where that differs from what is kept. */
  differs: Uint8Array;
}

export class QuickDam {
  readonly #terms: Float64Array;
  readonly #reservoir?: Reservoir;
  readonly #curve: ReturnType<typeof curveOf>;
  /** Only the last, as a trial's rule is seldom used again unless it is kept. */
  #last?: { rule?: LakeRule; orders: Float64Array };

  /** Undefined if its limits or its worth depend on more than a step's kind and its storage. */
  static of(basin: Basin, site: Site, course: Course, inflows: Float64Array): QuickDam | undefined {
    const dam = basin.dams[site.dam];
    const isSimple =
      dam.kind === 'runOfRiver' ||
      !(dam.release.outlets || dam.plant.tailwaterCurve || basin.peaks || basin.load?.blocks);
    return isSimple ? new QuickDam(dam, site, course, inflows) : undefined;
  }

  private constructor(
    dam: Dam,
    private readonly site: Site,
    private readonly course: Course,
    private readonly inflows: Float64Array,
  ) {
    this.#terms = termsOf(dam, site.dam, course.examples);
    this.#reservoir = dam.kind === 'reservoir' ? dam : undefined;
    this.#curve = curveOf(dam);
  }

  /** Fills in the site's tried history, which must be a copy of the kept one. False as soon as `operateInFull` is. */
  operate(isRenewed: boolean, operateInFull: (k: number) => boolean): boolean {
    return this.#reservoir
      ? this.#operateLake(this.#reservoir, isRenewed, operateInFull)
      : this.#operatePlant(isRenewed, operateInFull);
  }

  #ordersNow(): Float64Array {
    const { site, course } = this;
    if (!this.#last || this.#last.rule !== site.rule)
      this.#last = { rule: site.rule, orders: ordersOf(site, course.examples) };
    return this.#last.orders;
  }

  #operatePlant(isRenewed: boolean, operateInFull: (k: number) => boolean): boolean {
    const { inflows } = this;
    const { kinds, arriving, differs } = this.course;
    const { onward, energy, benefits } = this.site.tried;
    const terms = this.#terms;
    const orders = this.#ordersNow();
    for (let k = 0; k < kinds.length; k++) {
      if (differs[k] === 0 && !isRenewed) continue;
      const t = kinds[k] * Term.Count;
      const o = kinds[k] * Order.Count;
      const outflow = inflows[k] + arriving[k] - orders[o + Order.Above];
      if (outflow < orders[o + Order.Below]) {
        if (operateInFull(k)) continue;
        return false;
      }
      const made = terms[t + Term.Yield] * Math.min(outflow, terms[t + Term.MaxFlow]);
      onward[k] = outflow - orders[o + Order.Below] + orders[o + Order.Returned];
      energy[k] = made;
      benefits[k] = worthOf(terms, t, made, outflow);
    }
    return true;
  }

  #operateLake({ plant, penalties }: Reservoir, isRenewed: boolean, operateInFull: (k: number) => boolean): boolean {
    const { inflows, site } = this;
    const { kinds, examples, arriving, differs } = this.course;
    const { onward, energy, benefits, ends } = site.tried;
    const { storages, areas, yields } = this.#curve;
    const terms = this.#terms;
    const orders = this.#ordersNow();
    const width = orders.length / examples.length;
    const keptEnds = site.kept.ends;
    const top = storages.length - 2;
    const { spill: forSpill, deficit: forDeficit, aboveGuide, belowGuide } = penalties;
    // The step after which the yield is known, and the stretch of the curve that was used last.
    let known = -2;
    let startYield = 0;
    let p = 0;
    for (let k = 0; k < kinds.length; k++) {
      const start = k > 0 ? ends[k - 1] : site.initial;
      if (!isRenewed && differs[k] === 0 && (k === 0 || isAlike(start, keptEnds[k - 1]))) continue;
      const t = kinds[k] * Term.Count;
      const first = kinds[k] * width;
      const water = start + inflows[k] + arriving[k];
      let o = first;
      while (water - orders[o + Order.Above] - orders[o + Order.Plan] < orders[o + Order.Gross]) o += Order.Count;
      let release = orders[o + Order.Plan];
      let left = water - orders[o + Order.Above] - release;
      let taken = orders[o + Order.Below];
      let returned = orders[o + Order.Returned];
      let shortage = orders[o + Order.Shortage];
      const over = o - Order.Count;
      if (o > first && left > orders[over + Order.Gross]) {
        // A blend with the zone above ends on the curve.
        const blend =
          (left - orders[over + Order.Gross]) /
          (left - (water - orders[over + Order.Above] - orders[over + Order.Plan]));
        left = orders[over + Order.Gross];
        release += blend * (orders[over + Order.Plan] - release);
        taken += blend * (orders[over + Order.Below] - taken);
        returned += blend * (orders[over + Order.Returned] - returned);
        if (shortage !== 0 || orders[over + Order.Shortage] !== 0)
          shortage = shortageBetween(site, examples[kinds[k]], (o - first) / Order.Count, blend);
      }
      if (left < terms[t + Term.Empty] || release < taken) {
        if (operateInFull(k)) continue;
        return false;
      }
      let spill = excess(left, terms[t + Term.Full]);
      const outflow = release + spill;
      if (spill > 0) {
        left = terms[t + Term.Full];
        if (plant.turbineOverflow) release = Math.min(outflow, terms[t + Term.Most]);
        spill = outflow - release;
      }

      if (known !== k - 1) {
        while (p > 0 && start < storages[p]) p--;
        while (p < top && start > storages[p + 1]) p++;
        const part = start > storages[p] ? (start - storages[p]) / (storages[p + 1] - storages[p]) : 0;
        startYield = excess(yields[p] + part * (yields[p + 1] - yields[p]), 0);
      }
      const depth = terms[t + Term.Depth];
      while (p > 0 && left < storages[p] + depth * areas[p]) p--;
      while (p < top && left > storages[p + 1] + depth * areas[p + 1]) p++;
      const low = storages[p] + depth * areas[p];
      const share = left > low ? (left - low) / (storages[p + 1] + depth * areas[p + 1] - low) : 0;
      const end = storages[p] + share * (storages[p + 1] - storages[p]);
      const endYield = excess(yields[p] + share * (yields[p + 1] - yields[p]), 0);
      const perHm3 = 0.5 * terms[t + Term.Yield] * (startYield + endYield);
      const made = Math.min(perHm3 * Math.min(release, terms[t + Term.MaxFlow]), terms[t + Term.Capacity]);
      const offGuide =
        aboveGuide * excess(end, terms[t + Term.Upper]) + belowGuide * excess(terms[t + Term.Lower], end);
      const cost =
        forSpill * spill + forDeficit * excess(terms[t + Term.Least], release) + terms[t + Term.Months] * offGuide;
      ends[k] = end;
      onward[k] = outflow - taken + returned;
      energy[k] = made;
      benefits[k] = worthOf(terms, t, made, outflow) - cost - shortage;
      known = k;
      startYield = endYield;
    }
    return true;
  }
}

/** `Math.max` takes longer, as it looks for NaN and -0. */
const excess = (a: number, over: number): number => (a > over ? a - over : 0);

/** An energy at its price, less the penalties for flooding and on firm power. */
const worthOf = (terms: Float64Array, t: number, energy: number, outflow: number): number =>
  terms[t + Term.Price] * energy -
  terms[t + Term.FloodPenalty] * excess(outflow, terms[t + Term.FloodLimit]) -
  terms[t + Term.FirmPenalty] * excess(terms[t + Term.Firm], energy);
