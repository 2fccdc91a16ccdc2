// A step under rule curves. The zones say what is wanted, and are followed from the top down. Where users compete, a
// program gives the water out instead; the zones are then asked again, as what it did may put a lake in another one.
import type { OperatingRule, ReplaySeries, Rules, System } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  lakeDamsOf,
  naturalFlows,
  type Planner,
} from '@tailrace/model/internal/river';
import { Allocator, type Wishes } from '../allocation/allocator.js';
import { isFree, Rivalry } from '../allocation/rivalry.js';
import { asRule, type RecordOperator } from '../operating.js';
import type { RecordStep } from '../record-steps.js';
import { GroupRule } from './group-rule.js';
import { LakeRule } from './lake-rule.js';
import type { Situation } from './release-need.js';
import { zoneLog } from './zone-log.js';

const MOST_ROUNDS = 4;
/** hm³ that are only rounding. */
const NOTHING = 1e-9;

/** Carries out any step under some rule curves. */
export class ZoneOperator implements RecordOperator, Planner {
  /** By reservoir, and by group. A search may put others in their places that ration the same offtakes. */
  readonly lakes: LakeRule[];
  readonly groups: GroupRule[];
  /** Gives out every step by the program, which a test holds equal to the way from the top. */
  isThorough = false;
  readonly #rivalry: Rivalry;
  /** By reservoir. */
  readonly #dams: number[];
  readonly #isFree: boolean[];
  readonly #hasZones: boolean;
  /** By offtake: it is a canal from a free reservoir, which no lake's zone says should run. */
  readonly #isOnCall: boolean[];
  /** By offtake: what the zones allow, within the caps that the last allocation set on the canals. */
  readonly #allowed: number[];
  readonly #caps: number[];
  readonly #wishes: { rations: number[]; surpluses: number[]; ceilings: number[]; isWasted: boolean[] } & Wishes;
  /** By reservoir: what its zones last planned. */
  readonly #plans: number[];
  readonly #attempt = (): BasinState => this.#carryOut();
  #allocator?: Allocator;
  #phase: 'first' | 'again' | 'final' = 'first';
  #isChanged = false;
  #now!: RecordStep;
  #into!: BasinResult;
  #situation!: Situation;

  /** @param flows by dam, the hm³ that can reach it in a mean month */
  constructor(
    private readonly basin: Basin,
    private readonly rules: Rules,
    private readonly flows: readonly number[],
  ) {
    const { dams, demands = [], canals = [] } = basin;
    const offtakes = demands.length + canals.length;
    this.#dams = lakeDamsOf(basin);
    this.lakes = this.#dams.map((dam, r) => new LakeRule(basin, dam, r, rules[r]));
    this.groups = (rules.groups ?? []).map((group) => new GroupRule(basin, group));
    this.#rivalry = new Rivalry(basin, rules);
    this.#isFree = rules.map(isFree);
    this.#hasZones = this.#isFree.includes(false);
    const free = this.#dams.flatMap((dam, r) => (this.#isFree[r] ? dams[dam].id : []));
    const named = this.lakes.flatMap(({ rationed }) => rationed);
    this.#isOnCall = [...demands, ...canals].map(
      (one, k) => 'from' in one && free.includes(one.from) && !named.includes(k),
    );
    [this.#allowed, this.#caps, this.#plans] = [doubles(offtakes), doubles(offtakes), doubles(rules.length)];
    this.#wishes = {
      rations: doubles(offtakes),
      tried: undefined,
      surpluses: dams.map(() => 0),
      ceilings: doubles(dams.length),
      isWasted: this.#isOnCall.map(() => false),
    };
  }

  static of(system: System, rules: Rules): ZoneOperator {
    return new ZoneOperator(system, rules, naturalFlows(system));
  }

  operate(now: RecordStep, state: BasinState, into: BasinResult): void {
    const { groups } = this;
    const { step, inflows } = now;
    this.#now = now;
    this.#into = into;
    this.#situation = { step, state, inflows, fromUpstream: into.fromUpstream, promised: into.promised };
    for (let g = 0; g < groups.length; g++) groups[g].guess(now, state);
    this.#carryOut();
    for (let g = 0; g < groups.length; g++) groups[g].settle(now, into, this.#attempt);
  }

  zoneLog(count: number): { series: ReplaySeries['zones']; note(k: number): void } {
    return zoneLog(this.basin, this, count);
  }

  plan(lake: number, { supplied }: BasinResult): number {
    const rule = this.lakes[lake];
    const dam = this.#dams[lake];
    const allocator = this.#phase === 'first' ? undefined : this.#allocator;
    if (allocator && this.#isFree[lake]) {
      const outflow = allocator.outflowAt(dam);
      if (!allocator.endsFull(dam)) return outflow;
      // What a full lake lets out beyond the needs is spill.
      return Math.min(outflow, Math.max(rule.plan(this.#now, this.#situation, supplied), allocator.neededBelow(dam)));
    }
    if (allocator && this.#phase === 'final')
      return allocator.endsEmpty(dam) ? this.#plans[lake] : Math.min(this.#plans[lake], allocator.outflowAt(dam));

    const plan = rule.plan(this.#now, this.#situation, this.#allowed);
    const { rationed } = rule;
    for (let k = 0; k < rationed.length; k++)
      if (this.#now.step.offtakes[rationed[k]].dam >= dam) supplied[rationed[k]] = this.#allowed[rationed[k]];
    this.#isChanged ||= Math.abs(plan - this.#plans[lake]) > NOTHING;
    this.#plans[lake] = plan;
    this.#wishes.surpluses[dam] = rule.surplus;
    this.#wishes.ceilings[dam] = rule.ceiling;
    return plan;
  }

  #carryOut(): BasinResult {
    const now = this.#now;
    const into = this.#into;
    const wishes = this.#wishes;
    const { state } = this.#situation;
    const isCertain = this.#rivalry.isConstant || this.isThorough;
    this.#allowAll(wishes.rations);
    if (this.#hasZones || !isCertain) {
      this.#phase = 'first';
      if (!this.#followZones() && !isCertain) return into;
    }
    this.#allocator ??= new Allocator(this.basin, this.rules, this.flows, this.#isOnCall, now.step);
    wishes.tried = this.#hasZones ? into : undefined;
    this.#phase = 'again';
    for (let round = 1; ; round++) {
      this.#allocator.allocate(now, state, wishes);
      if (!this.#hasZones || round === MOST_ROUNDS) break;
      this.#followZones();
      if (!this.#isChanged) break;
    }
    this.#phase = 'final';
    for (let k = 0; k < into.supplied.length; k++) into.supplied[k] = this.#allocator.takenBy(k);
    return now.step.follow(state, now.inflows, this, into);
  }

  /** All that can be known before any lake is operated. */
  #allowAll(allowed: number[]): void {
    const { lakes, groups } = this;
    const { offtakes } = this.#now.step;
    for (let k = 0; k < allowed.length; k++) allowed[k] = offtakes[k].most;
    for (let g = 0; g < groups.length; g++) groups[g].ration(allowed);
    for (let r = 0; this.#hasZones && r < lakes.length; r++)
      lakes[r].limitFeeders(this.#now, this.#situation.state.storages, allowed);
  }

  /** Hands the water out from the top down, and notes what the zones wish. True if users compete in that. */
  #followZones(): boolean {
    const { step, inflows } = this.#now;
    const into = this.#into;
    const allowed = this.#allowed;
    const caps = this.#caps;
    const { rations, surpluses, isWasted } = this.#wishes;
    const demands = this.basin.demands?.length ?? 0;
    const allocator = this.#phase === 'first' ? undefined : this.#allocator;
    if (allocator) this.#allowAll(allowed);
    for (let k = 0; k < allowed.length; k++) {
      caps[k] = k < demands ? Infinity : allocator ? allocator.takenBy(k) : this.#isOnCall[k] ? 0 : Infinity;
      into.supplied[k] = allowed[k] = Math.min(allocator ? allowed[k] : rations[k], caps[k]);
    }
    this.#isChanged = false;
    step.follow(this.#situation.state, inflows, this, into);
    for (let k = 0; k < allowed.length; k++) {
      // A cap hides what the zone would allow, so the ration before stands.
      if (allowed[k] >= caps[k]) continue;
      this.#isChanged ||= Math.abs(allowed[k] - rations[k]) > NOTHING;
      rations[k] = allowed[k];
    }
    const isWasting = this.#rivalry.findWaste(step, into, surpluses, isWasted);
    return isWasting || this.#rivalry.isAnyShort(step, into, rations);
  }
}

/**
 * The rule that follows rule curves, which `parseRules` of `@tailrace/model` gives. It sees each step's inflow, as a
 * real operator does day by day. Where users compete, the one with the highest penalty is served first.
 */
export function zoneRule(system: System, rules: Rules): OperatingRule {
  return asRule(system, ZoneOperator.of(system, rules));
}
