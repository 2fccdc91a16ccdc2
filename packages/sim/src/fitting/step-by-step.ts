// A trial in which some dams go through the record together, as they must where one looks at another. They are a basin
// of their own, and what the others passed on to them under the kept rules is part of their inflow.

import type { Rules } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  type BasinStep,
  basinSteps,
  initialState,
  partOfBasin,
  Walk,
} from '@tailrace/model/internal/river';
import type { RecordStep } from '../record-steps.js';
import type { GroupRule } from '../zones/group-rule.js';
import { ZoneOperator } from '../zones/zone-rule.js';
import { isAlike, type Site } from './site.js';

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

  /** With one group and nothing else to change: by step, its zone under the rules that are kept and tried, or -1 on a curve. */
  #zones: { kept: Int8Array; tried: Int8Array };
  readonly #end: { storages: number[] };
  #kept?: Pick<ZoneOperator, 'lakes' | 'groups'>;

  /**
   * @param sites the dams to operate, with all that their water reaches; and with any group, all dams
   * @param flows by dam of the whole, the hm³ that can reach it in a mean month
   */
  constructor(
    whole: Basin,
    all: Site[],
    private readonly record: RecordStep[],
    private readonly sites: Site[],
    rules: Rules,
    flows: readonly number[],
  ) {
    const dams = sites.map(({ dam }) => dam);
    const { offtakes } = record[0].step;
    this.#basin = partOfBasin(whole, dams);
    this.#lakes = sites.filter(({ rule }) => rule);
    const own = Object.assign(
      this.#lakes.map(({ lake }) => rules[lake]),
      { groups: rules.groups },
    );
    this.#operator = new ZoneOperator(
      this.#basin,
      own,
      dams.map((dam) => flows[dam]),
    );
    this.#end = { storages: doubles(own.length) };
    this.#zones = { kept: new Int8Array(record.length), tried: new Int8Array(record.length) };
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

  /** The last rules are those that later ones are set against. */
  keep(): void {
    const { lakes, groups } = this.#operator;
    this.#kept = { lakes: lakes.slice(), groups: groups.slice() };
    this.#zones = { kept: this.#zones.tried, tried: this.#zones.kept };
  }

  /** Fills in what its dams do. */
  operate(rules: Rules): void {
    const { record, sites } = this;
    const { lakes, groups } = this.#operator;
    for (const [r, { lake }] of this.#lakes.entries())
      lakes[r] = (this.#kept?.lakes[r] ?? lakes[r]).withZones(rules[lake]);
    for (const [g, { zones }] of rules.groups?.entries() ?? []) groups[g] = groups[g].withZones(zones);
    const before = this.#groupBefore();
    if (before) for (const { kept, tried } of sites) tried.copy(kept);
    const resumed = { storages: doubles(lakes.length) };
    let k = 0;
    const walk = new Walk(initialState(this.#basin), this.#operator, (now, result) => this.#note(now, result, k));
    const now = { ...record[0], inflows: doubles(sites.length) };
    for (; k < record.length; k++) {
      if (before && this.#isAsKept(before, walk.state, k)) {
        walk.state = this.#keptEnd(k, resumed);
        this.#zones.tried[k] = this.#zones.kept[k];
        continue;
      }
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

  /** The one group as it is kept, if nothing else has changed and a step that begins as it did may be skipped. */
  #groupBefore(): GroupRule | undefined {
    const { lakes, groups } = this.#operator;
    const isAlone = groups.length === 1 && lakes.every((rule, r) => rule === this.#kept?.lakes[r]);
    return isAlone && this.record[0].step.isStorageWholeState ? this.#kept?.groups[0] : undefined;
  }

  #isAsKept(before: GroupRule, { storages }: BasinState, k: number): boolean {
    const zone = this.#zones.kept[k];
    if (zone < 0) return false;
    for (let r = 0; k > 0 && r < storages.length; r++)
      if (!isAlike(storages[r], this.#lakes[r].kept.ends[k - 1])) return false;
    const stored = before.storedIn(this.#keptEnd(k, this.#end));
    return this.#operator.groups[0].agreesWith(before, this.record[k], zone, stored);
  }

  #keptEnd(k: number, state: { storages: number[] }): BasinState {
    for (let r = 0; r < state.storages.length; r++) state.storages[r] = this.#lakes[r].kept.ends[k];
    return state;
  }

  #note({ step }: RecordStep, { dams, supplied }: BasinResult, k: number): void {
    const group = this.#operator.groups.at(0);
    this.#zones.tried[k] = group && !group.isBlended ? group.zone : -1;
    for (let i = 0; i < dams.length; i++) {
      const { tried, canals } = this.sites[i];
      const { above } = step.dams[i];
      tried.record(k, step.price, Number.NaN, dams[i]);
      for (let c = 0, count = canals.length; c < count; c++)
        tried.carried[k * count + c] = supplied[above[above.length - count + c].position];
    }
  }
}
