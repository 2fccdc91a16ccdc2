// The record under rule curves that change one lake at a time. Only what a change can touch is operated again.
import type { Rules, Zone } from '@tailrace/model';
import { sum } from '@tailrace/model/internal/numerics';
import { naturalFlows, type RecordedBasin, scoreOf, storedEnergyOf } from '@tailrace/model/internal/river';
import { isFree, Rivalry } from '../allocation/rivalry.js';
import type { RecordStep } from '../record-steps.js';
import { DamByDam } from './dam-by-dam.js';
import { asRules, flattened, type Group } from './layout.js';
import { type Scope, scopeFinder } from './scope.js';
import { type Site, sitesOf } from './site.js';
import { StepByStep } from './step-by-step.js';

const OFFTAKES_AS_A_DAM = 2;
/** About how much dearer a step is that a program gives out. */
const FOR_A_PROGRAM = 4;

export class ZoneTrial {
  readonly #sites: Site[];
  /** By reservoir. */
  readonly #lakes: Site[];
  readonly #groups: Group[];
  /** By reservoir, and then by group: the zones that are kept, and what a change of them can touch. */
  readonly #zones: Zone[][];
  readonly #scopes: Scope[];
  readonly #damByDam: DamByDam;
  /** By the dams of a scope. */
  readonly #walks = new Map<string, StepByStep>();
  readonly #flows: number[];
  readonly #stepCost: number;
  readonly #storedEnergy: (storages: readonly number[]) => number;
  #last?: { scope: Scope; r: number; zones: Zone[]; rule?: Site['rule'] };
  /** Of the rules that it was made with. */
  readonly firstScore: number;

  /** Later zones may name no demands or canals but those of the first, and a lake that is free must stay so. */
  constructor(
    private readonly basin: RecordedBasin,
    private readonly steps: RecordStep[],
    rules: Rules,
  ) {
    const [sites, rivalry] = [sitesOf(basin, steps, rules), new Rivalry(basin, rules)];
    this.#groups = rules.groups ?? [];
    const scopeOf = scopeFinder(sites, steps[0].step, rivalry, this.#groups.length > 0 || rules.some(isFree));
    const whole = scopeOf([...sites.keys()]);
    this.#sites = sites;
    this.#lakes = sites.filter(({ rule }) => rule);
    this.#zones = flattened(rules);
    this.#scopes = [...this.#lakes.map(({ dam }) => scopeOf([dam])), ...this.#groups.map(() => whole)];
    this.#damByDam = new DamByDam(basin, sites, steps, rivalry);
    this.#flows = naturalFlows(basin);
    this.#stepCost = rivalry.isConstant ? FOR_A_PROGRAM : 1;
    this.#storedEnergy = storedEnergyOf(basin);
    this.firstScore = this.#operate(whole, this.#zones, sites);
    this.#last = { scope: whole, r: 0, zones: rules[0], rule: this.#lakes[0].rule };
    this.keep();
  }

  /** The most dam-steps that an attempt at a reservoir or a group takes. Some offtakes count as a dam. */
  costOf(r: number): number {
    const { dams } = this.steps[0].step;
    const offtakes = this.#scopes[r].changed.map(({ dam }) => dams[dam].above.length + dams[dam].below.length);
    return sum(offtakes.map((count) => Math.max(1, count / OFFTAKES_AS_A_DAM))) * this.steps.length * this.#stepCost;
  }

  /** The score if one reservoir, or after those one group, had other zones. */
  attempt(r: number, zones: Zone[]): number {
    const [site, scope] = [this.#lakes.at(r), this.#scopes[r]];
    const before = site?.rule;
    if (site) site.rule = before?.withZones(zones);
    this.#last = { scope, r, zones, rule: site?.rule };
    const score = this.#operate(scope, this.#zones.with(r, zones), site ? [site] : []);
    if (site) site.rule = before;
    return score;
  }

  keep(): void {
    if (!this.#last) return;
    const { scope, r, zones, rule } = this.#last;
    this.#zones[r] = zones;
    if (rule) this.#lakes[r].rule = rule;
    for (const site of scope.changed) [site.kept, site.tried] = [site.tried, site.kept];
    if (scope.changed[0].kept.isWalked) this.#walkOf(scope).keep();
    this.#last = undefined;
  }

  #walkOf({ changed }: Scope): StepByStep {
    const key = changed.map(({ dam }) => dam).join();
    const walk =
      this.#walks.get(key) ??
      new StepByStep(this.basin, this.#sites, this.steps, changed, asRules(this.#zones, this.#groups), this.#flows);
    this.#walks.set(key, walk);
    return walk;
  }

  #operate(scope: Scope, zones: Zone[][], renewed: Site[]): number {
    const { basin, steps } = this;
    const isWalked = !(scope.isOneWay && this.#damByDam.operate(scope, renewed));
    if (isWalked) this.#walkOf(scope).operate(asRules(zones, this.#groups));
    const histories = this.#sites.map(({ kept }) => kept);
    for (const { dam, tried } of scope.changed) {
      tried.close();
      tried.isWalked = isWalked;
      histories[dam] = tried;
    }

    const peaking = histories.map(({ flexible }) => flexible).filter((own) => own !== undefined);
    const plants = peaking.map(() => ({ flexible: 0.5, mostFlexible: 0.5 }));
    let objective = 0;
    for (const { benefit } of histories) objective += benefit;
    for (let k = 0; (basin.firmPower || basin.load) && k < steps.length; k++) {
      let energy = 0;
      for (let i = 0; i < histories.length; i++) energy += histories[i].energy[k];
      for (let p = 0; p < plants.length; p++) {
        plants[p].flexible = peaking[p][2 * k];
        plants[p].mostFlexible = peaking[p][2 * k + 1];
      }
      objective -= steps[k].step.missingCost(energy, plants);
    }
    const ends = this.#lakes.map(({ dam }) => histories[dam].ends[steps.length - 1]);
    return scoreOf(basin, { objective, storedEnergy: this.#storedEnergy(ends) });
  }
}
