// Gives out one step's water by strict priority.
//
// One solve does it where every claim is met. Else the claims are taken in turn: those before are held to what they
// have, and the one that is short is served alone. A dam changes its regime wherever that gives more.
import type { Rules } from '@tailrace/model';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  type BasinStep,
  downstreamOf,
  type Leg,
  lastRelease,
  meetRealArrivals,
} from '@tailrace/model/internal/river';
import type { DamNode } from './node.js';
import { Regimes } from './regimes.js';
import { StepProgram } from './step-program.js';

/** What the zones ask for in a step. */
export interface Wishes {
  /** By offtake: the most that it may take. */
  rations: readonly number[];
  /** Where any reservoir has zones: the step as they gave it from the top down. */
  tried?: BasinResult;
  /** Of that step. By dam: the part of a release that only keeps a reservoir down to a curve. By offtake: it ran to waste. */
  surpluses: readonly number[];
  isWasted: readonly boolean[];
  /** By dam: the curve above which its zones release all that they can, as storage before evaporation. */
  ceilings: readonly number[];
}

const MOST_OUTLET_ROUNDS = 5;

export class Allocator {
  readonly #program: StepProgram;
  readonly #nodes: DamNode[];
  readonly #below: number[];
  readonly #regimes: Regimes;
  #step!: BasinStep;
  #state!: BasinState;

  /** The arguments are those of {@link StepProgram}. */
  constructor(basin: Basin, rules: Rules, flows: readonly number[], isOnCall: readonly boolean[], step: BasinStep) {
    this.#program = new StepProgram(basin, rules, flows, isOnCall, step);
    this.#nodes = this.#program.nodes;
    this.#below = downstreamOf(basin.dams);
    this.#regimes = new Regimes(basin, this.#program);
  }

  allocate({ step, inflows }: Leg, state: BasinState, wishes: Wishes): void {
    const program = this.#program;
    this.#step = step;
    this.#state = state;
    program.begin(step);
    this.#regimes.begin();
    const { rations, tried, isWasted } = wishes;
    for (let k = 0; k < rations.length; k++)
      program.ration(k, rations[k], tried && !isWasted[k] && !step.offtakes[k].demand ? tried.supplied[k] : 0);
    for (let i = 0; i < inflows.length; i++) this.#pose(this.#nodes[i], inflows[i], wishes);
    this.#serve();
    if (step.reaches.length === 0) return;

    meetRealArrivals(step.reaches, state, {
      hold: (reach) => {
        const sent = program.hold(reach);
        this.#regimes.hold(reach, sent);
        return sent;
      },
      correct: ({ to }, volume) => {
        this.#nodes[to].water += volume;
        this.#regimes.reopenFrom(to);
      },
      solveAgain: () => this.#serve(),
    });
    program.freeReaches();
  }

  /** Of the last allocation. */
  takenBy(position: number): number {
    const { rations, tolerance } = this.#program;
    const taken = this.#program.takenBy(position);
    return taken >= rations[position] - tolerance ? rations[position] : Math.max(0, taken);
  }

  outflowAt(dam: number): number {
    return this.#program.outflowOf(this.#nodes[dam]);
  }

  /** The part of an outflow without which the next reservoir, if it is free and not full, would have gone short. */
  neededBelow(dam: number): number {
    let next = this.#below[dam];
    while (next >= 0 && this.#nodes[next].lake < 0) next = this.#below[next];
    if (next < 0 || !this.#nodes[next].isFree || this.endsFull(next)) return 0;
    return this.outflowAt(dam) - Math.max(0, this.#program.storageOf(this.#nodes[next]));
  }

  endsFull(dam: number): boolean {
    return this.#program.storageOf(this.#nodes[dam]) >= this.#nodes[dam].range;
  }

  endsEmpty(dam: number): boolean {
    return this.#program.storageOf(this.#nodes[dam]) <= 0;
  }

  #pose(node: DamNode, inflow: number, { tried, surpluses, ceilings }: Wishes): void {
    const { dam } = node;
    const { lake } = this.#step.dams[dam];
    const result = tried?.dams[dam];
    const turbined = result && result.energy > 0 ? result.turbined : 0;
    node.water = lake ? this.#state.storages[node.lake] - lake.empty + inflow : inflow;
    node.range = lake ? lake.full - lake.empty : 0;
    if (!lake) {
      node.limit(0, turbined, Infinity);
    } else if (node.isFree || !result) {
      this.#limitFree(node, inflow);
    } else {
      const { plan, release, end } = result;
      const least = Math.min(lake.least, plan);
      node.limit(least, Math.max(least, Math.min(release, plan, Math.max(plan - surpluses[dam], turbined))), plan);
      node.kept = lake.gross(end) - lake.empty;
      node.hasSurplus = surpluses[dam] > this.#program.tolerance;
      node.ceiling = node.hasSurplus ? node.kept : Math.max(node.kept, ceilings[dam] - lake.empty);
      node.isStale = true;
    }
  }

  /** `gained` is what comes in beyond what is withdrawn, on which the outlets depend. */
  #limitFree(node: DamNode, gained: number): void {
    const { lake } = this.#step.dams[node.dam];
    if (!lake) return;
    const before = lastRelease(this.#state, node.lake);
    const most = lake.mostWith(this.#state.storages[node.lake], gained);
    node.limit(Math.min(lake.least, most), lake.held(0, most, before), lake.held(Infinity, most, before));
  }

  #serve(): void {
    const program = this.#program;
    const { order, tolerance } = program;
    this.#regimes.open();
    this.#settle();
    let granted = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const claim = order[rank];
      if (program.givenTo(claim) >= program.wantedBy(claim) - tolerance || this.#regimes.isBeyondHelp(rank)) continue;
      for (; granted < rank; granted++) program.grant(order[granted], program.givenTo(order[granted]));
      program.serveAlone(claim);
      this.#program.solveOrRefuse();
      while (program.givenTo(claim) < program.wantedBy(claim) - tolerance && this.#regimes.changeFor(claim));
      program.grant(claim, program.givenTo(claim));
      granted = rank + 1;
    }
    if (granted > 0) {
      for (; granted < order.length; granted++) program.grant(order[granted], program.givenTo(order[granted]));
      program.serveAlone(-1);
      this.#settle();
    }
    this.#regimes.passThroughFull();
    if (granted > 0) for (const claim of order) program.grant(claim, 0);
  }

  /** Solves until no dam stands at the edge of its regime, and the outlets fit what each reservoir gains. */
  #settle(): void {
    for (let round = 0, outletRounds = 0; round < 4 * this.#nodes.length + MOST_OUTLET_ROUNDS; round++) {
      this.#program.solveOrRefuse();
      if (outletRounds < MOST_OUTLET_ROUNDS && this.#followOutlets()) outletRounds++;
      else if (!this.#regimes.crossEdges()) return;
    }
    this.#program.solveOrRefuse();
  }

  #followOutlets(): boolean {
    const program = this.#program;
    let isChanged = false;
    for (const node of this.#nodes) {
      const { lake } = this.#step.dams[node.dam];
      if (!node.isFree || !lake?.hasOutlets) continue;
      const [outflow, { least, ordered, most }] = [program.outflowOf(node), node];
      this.#limitFree(node, program.storageOf(node) + lake.empty + outflow - this.#state.storages[node.lake]);
      const isAtLimit = outflow >= Math.min(most, node.most) - program.tolerance || ordered !== node.ordered;
      if (isAtLimit && Math.abs(node.most - most) > program.tolerance) isChanged = true;
      else node.limit(least, ordered, most);
    }
    return isChanged;
  }
}
