// The record under rule curves that change one lake at a time. Only what a change can touch is operated again.
import type { Rules, Zone } from '@tailrace/model';
import { type Basin, scoreOf, storedEnergyOf, sum } from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import { IdleCanals } from '../zones/idle-canals.js';
import { DamByDam } from './dam-by-dam.js';
import { type Scope, scopeFinder } from './scope.js';
import { type Site, sitesOf } from './site.js';
import { StepByStep } from './step-by-step.js';

const OFFTAKES_AS_A_DAM = 2;

export class Trial {
  readonly #sites: Site[];
  /** By reservoir. */
  readonly #lakes: Site[];
  readonly #scopes: Scope[];
  readonly #damByDam: DamByDam;
  /** By the dams of a scope. */
  readonly #walks = new Map<string, StepByStep>();
  readonly #storedEnergy: (storages: readonly number[]) => number;
  #last?: { scope: Scope; site: Site } & Pick<Site, 'rule' | 'zones'>;
  /** Of the rules that it was made with. */
  readonly firstScore: number;

  /** Every lake must have zones. Its later ones may name no demands or canals but those of its first. */
  constructor(
    private readonly basin: Basin,
    private readonly steps: RecordStep[],
    rules: Rules,
  ) {
    const [sites, idle] = [sitesOf(basin, steps, rules), new IdleCanals(basin)];
    const scopeOf = scopeFinder(sites, steps[0].step, idle);
    this.#sites = sites;
    this.#lakes = sites.filter(({ rule }) => rule);
    this.#scopes = this.#lakes.map(({ dam }) => scopeOf([dam]));
    this.#damByDam = new DamByDam(sites, steps);
    this.#storedEnergy = storedEnergyOf(basin);
    const scope = scopeOf([...sites.keys()]);
    this.firstScore = this.#operate(scope, sites);
    this.#last = { scope, site: sites[0], rule: sites[0].rule, zones: sites[0].zones };
    this.keep();
  }

  /** The most dam-steps that an attempt at a reservoir takes. Some offtakes count as a dam. */
  costOf(r: number): number {
    const { dams } = this.steps[0].step;
    const offtakes = this.#scopes[r].changed.map(({ dam }) => dams[dam].above.length + dams[dam].below.length);
    return sum(offtakes.map((count) => Math.max(1, count / OFFTAKES_AS_A_DAM))) * this.steps.length;
  }

  /** The score if one reservoir had other zones. */
  attempt(r: number, zones: Zone[]): number {
    const [site, scope] = [this.#lakes[r], this.#scopes[r]];
    const { rule, zones: before } = site;
    [site.rule, site.zones] = [rule?.withZones(zones), zones];
    this.#last = { scope, site, rule: site.rule, zones };
    const score = this.#operate(scope, [site]);
    [site.rule, site.zones] = [rule, before];
    return score;
  }

  keep(): void {
    if (!this.#last) return;
    this.#last.site.rule = this.#last.rule;
    this.#last.site.zones = this.#last.zones;
    for (const site of this.#last.scope.changed) [site.kept, site.tried] = [site.tried, site.kept];
    this.#last = undefined;
  }

  #walkOf({ changed }: Scope): StepByStep {
    const key = changed.map(({ dam }) => dam).join();
    const walk = this.#walks.get(key) ?? new StepByStep(this.basin, this.#sites, this.steps, changed);
    this.#walks.set(key, walk);
    return walk;
  }

  #operate(scope: Scope, renewed: Site[]): number {
    const { basin, steps } = this;
    if (scope.isOneWay) this.#damByDam.operate(scope, renewed);
    else this.#walkOf(scope).operate();
    const histories = this.#sites.map(({ kept }) => kept);
    for (const { dam, tried } of scope.changed) {
      tried.close();
      histories[dam] = tried;
    }

    let objective = 0;
    for (const { benefit } of histories) objective += benefit;
    for (let k = 0; (basin.firmPower || basin.load) && k < steps.length; k++) {
      let energy = 0;
      for (let i = 0; i < histories.length; i++) energy += histories[i].energy[k];
      objective -= steps[k].step.missingCost(energy);
    }
    const ends = this.#lakes.map(({ dam }) => histories[dam].ends[steps.length - 1]);
    return scoreOf(basin, { objective, storedEnergy: this.#storedEnergy(ends) });
  }
}
