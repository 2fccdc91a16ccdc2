// The record under rule curves that change one lake at a time. Only the dams that a change can touch are operated again.
import { type Rules, reservoirsOf, type Zone } from '@tailrace/model';
import { type Basin, DamResult, downstreamOf, scoreOf, storedEnergy, sum } from '@tailrace/model/internal';
import type { RecordStep } from '../record-steps.js';
import { IdleCanals } from '../zones/idle-canals.js';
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
  /** The dams whose rivers come to it. */
  above: number[];
  kept: History;
  tried: History;
}

/** The dams to operate again, and with them in their order those that only pass on what they did before. */
interface Scope {
  changed: Site[];
  visited: { site: Site; isChanged: boolean }[];
  idle: IdleCanals['all'];
  /** No dam of it looks at one further down, so each can go through the whole record in its turn, which is quicker. */
  isOneWay: boolean;
}

export class Trial {
  readonly #basin: Basin;
  readonly #steps: RecordStep[];
  readonly #sites: Site[];
  readonly #lakes: Site[];
  readonly #scopes: Scope[];
  readonly #idle: IdleCanals;
  /** By dam, of the step that is being tried. */
  readonly #results: DamResult[];
  /** By dam and step. */
  readonly #inflows: Float64Array[];
  readonly #initial: number[];
  /** What a dam that goes through the record by itself works in. */
  readonly #alone: {
    situation: { step: Situation['step'] } & Record<'storages' | 'inflows' | 'fromUpstream', number[]>;
    taken: number[];
  };
  #last?: { scope: Scope; r: number; rule?: LakeRule };
  /** Of the rules that it was made with. */
  readonly firstScore: number;

  /** Every lake must have zones. Its later ones may name no demands or canals but those of its first. */
  constructor(basin: Basin, steps: RecordStep[], rules: Rules) {
    const lakes = lakeDams(basin);
    const { offtakes } = steps[0].step;
    this.#basin = basin;
    this.#steps = steps;
    this.#idle = new IdleCanals(basin);
    const below = downstreamOf(basin.dams);
    const blank = (list: readonly unknown[]): number[] => list.map(() => 0.5);
    this.#inflows = basin.dams.map((_, dam) => Float64Array.from(steps, ({ inflows }) => inflows[dam]));
    this.#initial = reservoirsOf(basin).map(({ storage }) => storage.initial);
    this.#alone = {
      situation: { step: steps[0].step, storages: blank(lakes), inflows: blank(below), fromUpstream: blank(below) },
      taken: blank(offtakes),
    };
    this.#results = basin.dams.map(() => new DamResult());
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
        above: [...below.keys()].filter((i) => below[i] === dam),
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

  /** A change goes down rivers and canals, and both ways between a lake and the dams that it rations or releases for. So too between a canal and the dams that it is cut for. */
  #scopeOf(first: number[]): Scope {
    const [below, { offtakes }] = [downstreamOf(this.#basin.dams), this.#steps[0].step];
    const feeds = ({ dam, canals }: Site): number[] => [below[dam], ...canals.map((position) => offtakes[position].to)];
    const ties = ({ dam, rule, reach }: Site): number[] => [
      ...this.#idle.all.flatMap((canal) => (canal.dam === dam ? [...canal.way, ...canal.bypassed] : [])),
      ...(rule?.rationed.map((position) => offtakes[position].dam) ?? []),
      ...(reach?.plants.map(({ dam }) => dam) ?? []),
    ];
    const [changed, allTies] = [new Set(first), this.#sites.map(ties)];
    for (const dam of changed) {
      const tied = [...allTies.keys()].filter((other) => allTies[other].includes(dam));
      for (const other of [...feeds(this.#sites[dam]), ...allTies[dam], ...tied]) if (other >= 0) changed.add(other);
    }
    const visited = this.#sites
      .map((site) => ({ site, isChanged: changed.has(site.dam) }))
      .filter(({ site, isChanged }) => isChanged || feeds(site).some((dam) => changed.has(dam)));
    return {
      changed: this.#sites.filter(({ dam }) => changed.has(dam)),
      visited,
      idle: this.#idle.all.filter(({ dam }) => changed.has(dam)),
      isOneWay: visited.every(
        ({ site }) => site.canals.length === 0 && allTies[site.dam].every((dam) => dam === site.dam),
      ),
    };
  }

  #operate(scope: Scope): number {
    const { changed } = scope;
    if (scope.isOneWay) for (const site of changed) this.#operateDam(site, changed);
    else this.#operateSteps(scope);
    return this.#scoreOf(this.#sites.map((site) => (changed.includes(site) ? site.tried : site.kept)));
  }

  #operateDam({ dam, lake, rule, tried, above }: Site, changed: Site[]): void {
    const sources = above
      .map((i) => this.#sites[i])
      .map((site) => (changed.includes(site) ? site.tried : site.kept).onward);
    const [steps, result, own] = [this.#steps, this.#results[dam], this.#inflows[dam]];
    const { situation, taken } = this.#alone;
    const { storages, fromUpstream, inflows } = situation;
    const { onward, energy } = tried;
    let [storage, benefit] = [lake < 0 ? 0 : this.#initial[lake], 0];
    for (let k = 0; k < steps.length; k++) {
      const now = steps[k];
      const site = now.step.dams[dam];
      let arriving = 0;
      for (let n = 0; n < sources.length; n++) arriving += sources[n][k];
      for (let n = 0; n < site.above.length; n++) taken[site.above[n].position] = site.above[n].most;
      for (let n = 0; n < site.below.length; n++) taken[site.below[n].position] = site.below[n].most;
      let plan = 0;
      if (rule) {
        situation.step = now.step;
        storages[lake] = storage;
        inflows[dam] = own[k];
        fromUpstream[dam] = arriving;
        plan = rule.plan(now, situation, taken);
      }
      site.operate(storage, own[k] + arriving, plan, taken, result);
      storage = result.end;
      onward[k] = result.onward;
      energy[k] = result.energy;
      benefit += now.step.price * (result.energy + result.premium) - result.cost - result.shortageCost;
    }
    [tried.benefit, tried.end] = [benefit, storage];
  }

  #operateSteps(scope: Scope): void {
    const { changed, idle } = scope;
    const [first, results] = [this.#steps[0].step, this.#results];
    const storages = reservoirsOf(this.#basin).map(({ storage }) => storage.initial);
    const [taken, caps] = [first.offtakes.map(() => 0.5), first.offtakes.map(() => Infinity)];
    const rationing = changed.flatMap(({ rule }) => (rule?.rationed.length ? rule : []));
    const situation = { step: first, storages, inflows: [] as number[], fromUpstream: this.#sites.map(() => 0.5) };
    const attempt = {
      step: first,
      dams: results,
      taken,
      surplusOf: (dam: number) => this.#sites[dam].rule?.surplus ?? 0,
    };
    for (const { tried } of changed) tried.benefit = 0;
    for (let k = 0; k < this.#steps.length; k++) {
      const now = this.#steps[k];
      const { step } = now;
      situation.step = attempt.step = step;
      situation.inflows = now.inflows;
      for (let n = 0; n < idle.length; n++) caps[idle[n].position] = Infinity;
      for (
        let round = 0;
        round === 0 || (idle.length > 0 && round <= this.#idle.all.length && this.#idle.trim(attempt, caps, idle));
        round++
      ) {
        for (let n = 0; n < taken.length; n++) taken[n] = Math.min(step.offtakes[n].most, caps[n]);
        for (let n = 0; n < rationing.length; n++) rationing[n].limitFeeders(now, storages, taken);
        this.#tryStep(scope, k, situation, taken);
      }
      for (let n = 0; n < changed.length; n++) {
        const { dam, lake, canals, tried } = changed[n];
        const result = results[dam];
        if (lake >= 0) storages[lake] = result.end;
        tried.onward[k] = result.onward;
        tried.energy[k] = result.energy + result.canalEnergy;
        tried.benefit += step.price * (tried.energy[k] + result.premium) - result.cost - result.shortageCost;
        for (let c = 0; c < canals.length; c++) tried.carried[k * canals.length + c] = taken[canals[c]];
      }
    }
    for (const { lake, tried } of changed) tried.end = storages[lake];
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
        const plan = rule ? rule.plan(this.#steps[k], situation, taken) : 0;
        const result = this.#results[dam];
        step.dams[dam].operate(rule ? storages[lake] : 0, inflows[dam] + fromUpstream[dam], plan, taken, result);
        step.passOn(dam, result.onward, taken, fromUpstream);
      } else {
        for (let c = 0; c < canals.length; c++) taken[canals[c]] = kept.carried[k * canals.length + c];
        step.passOn(dam, kept.onward[k], taken, fromUpstream);
      }
    }
  }

  #scoreOf(histories: History[]): number {
    let objective = 0;
    for (const { benefit } of histories) objective += benefit;
    for (let k = 0; (this.#basin.firmPower || this.#basin.load) && k < this.#steps.length; k++) {
      let energy = 0;
      for (let i = 0; i < histories.length; i++) energy += histories[i].energy[k];
      objective -= this.#steps[k].step.missingCost(energy);
    }
    const ends = this.#lakes.map(({ dam }) => histories[dam].end);
    return scoreOf(this.#basin, { objective, storedEnergy: storedEnergy(this.#basin, ends) });
  }
}
