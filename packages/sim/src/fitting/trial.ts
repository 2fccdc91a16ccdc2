// The record under rule curves that change one lake at a time. Only the dams that a change can touch are operated again.
import { type Rules, reservoirsOf, type Zone } from '@tailrace/model';
import { type Basin, DamResult, downstreamOf, scoreOf, storedEnergy, sum } from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import { LakeRule } from '../zones/lake-rule.js';
import { Reach, type Situation } from '../zones/reach.js';
import { lakeDams } from '../zones/zone-rule.js';

const OFFTAKES_AS_A_DAM = 2;

/** What one dam did through the record. */
class History {
  readonly onward: Float64Array;
  readonly energy: Float64Array;
  /** By step and canal that leaves it. */
  readonly carried: Float64Array;
  /** Its energy at its price, less its penalties. */
  benefit = 0;
  end = 0;

  constructor(steps: number, canals: number) {
    this.onward = new Float64Array(steps);
    this.energy = new Float64Array(steps);
    this.carried = new Float64Array(steps * canals);
  }
}

interface Site {
  dam: number;
  /** Its position among the reservoirs, or -1. */
  lake: number;
  reach?: Reach;
  rule?: LakeRule;
  /** The positions among the offtakes of its canals. */
  canals: number[];
  kept: History;
  tried: History;
}

/** The dams to operate again, and with them in their order those that only pass on what they did before. */
interface Scope {
  changed: Site[];
  visited: { site: Site; isChanged: boolean }[];
}

export class Trial {
  readonly #basin: Basin;
  readonly #steps: RecordStep[];
  readonly #sites: Site[];
  readonly #lakes: Site[];
  readonly #scopes: Scope[];
  #last?: { scope: Scope; r: number; rule?: LakeRule };
  /** Of the rules that it was made with. */
  readonly firstScore: number;

  /** Later zones of a lake must name the same demands and canals as its first. */
  constructor(basin: Basin, steps: RecordStep[], rules: Rules) {
    const lakes = lakeDams(basin);
    const { offtakes } = steps[0].step;
    this.#basin = basin;
    this.#steps = steps;
    this.#sites = basin.dams.map((_, dam) => {
      const lake = lakes.indexOf(dam);
      const reach = lake < 0 ? undefined : new Reach(basin, dam);
      const canals = offtakes.filter((one) => one.dam === dam && !one.demand).map(({ position }) => position);
      const [kept, tried] = [new History(steps.length, canals.length), new History(steps.length, canals.length)];
      return {
        dam,
        lake,
        reach,
        rule: reach && new LakeRule(basin, dam, lake, reach, rules[lake]),
        canals,
        kept,
        tried,
      };
    });
    this.#lakes = lakes.map((dam) => this.#sites[dam]);
    this.#scopes = lakes.map((dam) => this.#scopeOf([dam]));
    const scope = this.#scopeOf([...basin.dams.keys()]);
    this.firstScore = this.#operate(scope);
    this.#last = { scope, r: 0, rule: this.#lakes[0].rule };
    this.keep();
  }

  /** The dam-steps that an attempt at a reservoir takes. Some offtakes count as a dam. */
  costOf(r: number): number {
    const { dams } = this.#steps[0].step;
    const offtakes = this.#scopes[r].changed.map(({ dam }) => dams[dam].above.length + dams[dam].below.length);
    return sum(offtakes.map((count) => Math.max(1, count / OFFTAKES_AS_A_DAM))) * this.#steps.length;
  }

  /** The score if one reservoir had other zones. */
  attempt(r: number, zones: Zone[]): number {
    const site = this.#lakes[r];
    const { rule, reach } = site;
    site.rule = reach && new LakeRule(this.#basin, site.dam, r, reach, zones);
    this.#last = { scope: this.#scopes[r], r, rule: site.rule };
    const score = this.#operate(this.#scopes[r]);
    site.rule = rule;
    return score;
  }

  keep(): void {
    if (!this.#last) return;
    this.#lakes[this.#last.r].rule = this.#last.rule;
    for (const site of this.#last.scope.changed) [site.kept, site.tried] = [site.tried, site.kept];
    this.#last = undefined;
  }

  /** A change goes down rivers and canals, and both ways between a lake and the dams that it rations or releases for. */
  #scopeOf(first: number[]): Scope {
    const [below, { offtakes }] = [downstreamOf(this.#basin.dams), this.#steps[0].step];
    const feeds = ({ dam, canals }: Site): number[] => [below[dam], ...canals.map((position) => offtakes[position].to)];
    const ties = ({ rule, reach }: Site): number[] => [
      ...(rule?.rationed.map((position) => offtakes[position].dam) ?? []),
      ...(reach?.plants.map(({ dam }) => dam) ?? []),
    ];
    const changed = new Set(first);
    for (const dam of changed) {
      const tied = this.#lakes.filter((lake) => ties(lake).includes(dam)).map((lake) => lake.dam);
      for (const other of [...feeds(this.#sites[dam]), ...ties(this.#sites[dam]), ...tied])
        if (other >= 0) changed.add(other);
    }
    const visited = this.#sites
      .map((site) => ({ site, isChanged: changed.has(site.dam) }))
      .filter(({ site, isChanged }) => isChanged || feeds(site).some((dam) => changed.has(dam)));
    return { changed: this.#sites.filter(({ dam }) => changed.has(dam)), visited };
  }

  #operate({ changed, visited }: Scope): number {
    const storages = reservoirsOf(this.#basin).map(({ storage }) => storage.initial);
    const fromUpstream = this.#sites.map(() => 0.5);
    const allowed = this.#steps[0].step.offtakes.map(() => 0.5);
    const rationing = changed.flatMap(({ rule }) => (rule?.rationed.length ? rule : []));
    const situation: Situation = { step: this.#steps[0].step, storages, inflows: [], fromUpstream };
    const result = new DamResult();
    for (const { tried } of changed) tried.benefit = 0;

    for (let k = 0; k < this.#steps.length; k++) {
      const now = this.#steps[k];
      const { step, inflows } = now;
      situation.step = step;
      situation.inflows = inflows;
      for (let n = 0; n < changed.length; n++) fromUpstream[changed[n].dam] = 0;
      for (let n = 0; n < allowed.length; n++) allowed[n] = step.offtakes[n].most;
      for (let n = 0; n < rationing.length; n++) rationing[n].limitFeeders(now, storages, allowed);
      for (let n = 0; n < visited.length; n++) {
        const { dam, lake, rule, canals, kept, tried } = visited[n].site;
        if (visited[n].isChanged) {
          const plan = rule ? rule.plan(now, situation, allowed) : 0;
          step.dams[dam].operate(rule ? storages[lake] : 0, inflows[dam] + fromUpstream[dam], plan, allowed, result);
          if (rule) storages[lake] = result.end;
          tried.onward[k] = result.onward;
          tried.energy[k] = result.energy + result.canalEnergy;
          tried.benefit += step.price * tried.energy[k] - result.cost - result.shortageCost;
          for (let c = 0; c < canals.length; c++) tried.carried[k * canals.length + c] = allowed[canals[c]];
          step.passOn(dam, result.onward, allowed, fromUpstream);
        } else {
          for (let c = 0; c < canals.length; c++) allowed[canals[c]] = kept.carried[k * canals.length + c];
          step.passOn(dam, kept.onward[k], allowed, fromUpstream);
        }
      }
    }
    for (const { lake, tried } of changed) tried.end = storages[lake];
    return this.#scoreOf(this.#sites.map((site) => (changed.includes(site) ? site.tried : site.kept)));
  }

  #scoreOf(histories: History[]): number {
    let objective = 0;
    for (const { benefit } of histories) objective += benefit;
    for (let k = 0; this.#basin.firmPower && k < this.#steps.length; k++) {
      const { firm } = this.#steps[k].step;
      let energy = 0;
      for (let i = 0; i < histories.length; i++) energy += histories[i].energy[k];
      objective -= firm.penalty * firm.shortfall(energy);
    }
    const ends = this.#lakes.map(({ dam }) => histories[dam].end);
    return scoreOf(this.#basin, { objective, storedEnergy: storedEnergy(this.#basin.dams, ends) });
  }
}
