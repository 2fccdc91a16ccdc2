// A trial in which some dams go through the record together, as they must where one looks at another. They are a basin
// of their own, and what the others passed on to them under the kept rules is part of their inflow.
import {
  type Basin,
  type BasinResult,
  type BasinStep,
  basinSteps,
  doubles,
  initialState,
  partOfBasin,
  Walk,
} from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import { ZoneOperator } from '../zones/zone-rule.js';
import type { Site } from './site.js';

/** A river or a canal that comes in from a dam outside. */
interface Inlet {
  from: Site;
  /** Among its canals, or -1. */
  canal: number;
  to: number;
  share: number;
}

export class StepByStep {
  readonly #basin: Basin;
  readonly #operator: ZoneOperator;
  readonly #lakes: Site[];
  readonly #inlets: Inlet[];
  /** By kind of step. */
  readonly #steps: BasinStep[] = [];

  /** @param sites the dams to operate, with all that their water reaches */
  constructor(
    whole: Basin,
    all: Site[],
    private readonly record: RecordStep[],
    private readonly sites: Site[],
  ) {
    const dams = sites.map(({ dam }) => dam);
    const { offtakes } = record[0].step;
    this.#basin = partOfBasin(whole, dams);
    this.#lakes = sites.filter(({ rule }) => rule);
    this.#operator = new ZoneOperator(
      this.#basin,
      this.#lakes.map(({ zones = [] }) => zones),
    );
    this.#inlets = all
      .filter((site) => !sites.includes(site))
      .flatMap((from) => [
        { from, canal: -1, to: dams.indexOf(from.below), share: 1 },
        ...from.canals.map((k, canal) => ({ from, canal, to: dams.indexOf(offtakes[k].to), share: offtakes[k].share })),
      ])
      .filter(({ to }) => to >= 0);
    const stepFor = basinSteps(this.#basin);
    for (const { kind, step } of record) this.#steps[kind] ??= stepFor(step.part);
  }

  /** Fills in what its dams do. */
  operate(): void {
    const { record, sites } = this;
    const { rules } = this.#operator;
    for (const [r, { zones = [] }] of this.#lakes.entries()) rules[r] = rules[r].withZones(zones);
    const walk = new Walk(initialState(this.#basin), this.#operator, (now, result, k) => this.#note(now, result, k));
    const now = { ...record[0], inflows: doubles(sites.length) };
    for (let k = 0; k < record.length; k++) {
      const { month, day, days, kind, inflows } = record[k];
      now.month = month;
      now.day = day;
      now.days = days;
      now.kind = kind;
      now.step = this.#steps[kind];
      for (let i = 0; i < sites.length; i++) now.inflows[i] = inflows[sites[i].dam];
      for (const { from, canal, to, share } of this.#inlets)
        now.inflows[to] += canal < 0 ? from.kept.onward[k] : share * from.kept.carried[k * from.canals.length + canal];
      walk.take(now);
    }
  }

  #note({ step }: RecordStep, { dams, supplied }: BasinResult, k: number): void {
    for (let i = 0; i < dams.length; i++) {
      const { tried, canals } = this.sites[i];
      const { above } = step.dams[i];
      tried.record(k, step.price, Number.NaN, dams[i]);
      for (let c = 0, count = canals.length; c < count; c++)
        tried.carried[k * count + c] = supplied[above[above.length - count + c].position];
    }
  }
}
