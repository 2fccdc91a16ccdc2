// Gives out one step's water by strict priority.
//
// One solve does it where every claim is met. Else the claims are taken in turn: those before are held to what they
// have, and the one that is short is served alone. A dam changes its regime wherever that gives more.
import { InputError, type Rules } from '@tailrace/model';
import {
  type Basin,
  type BasinResult,
  type BasinState,
  type BasinStep,
  doubles,
  downstreamOf,
  type Leg,
  lastRelease,
  meetRealArrivals,
  reachability,
} from '@tailrace/model/internal';
import { type DamNode, Regime } from './node.js';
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
  /** By dam and dam: whether the water of the first can come to the second. */
  readonly #reaches: boolean[][];
  /** By dam: it may be made to overflow for a claim. One with zones declines to pass on a free reservoir's water. */
  readonly #mayBeFilled: boolean[];
  /** The free reservoirs to which a canal leads that makes energy, or relieves a flood limit. */
  readonly #thoroughfares: DamNode[];
  /** By dam: what reaches that are held bring it, and the most water that it could have. */
  readonly #held: number[];
  readonly #utmost: number[];
  /** By dam: its river is held; and what it gets has changed, so its regime must be found anew. */
  readonly #isHeld: boolean[];
  readonly #isOpen: boolean[];
  #step!: BasinStep;
  #state!: BasinState;

  /** The arguments are those of {@link StepProgram}. */
  constructor(basin: Basin, rules: Rules, flows: readonly number[], isOnCall: readonly boolean[], step: BasinStep) {
    const { dams } = basin;
    const reaches = reachability(dams, basin.canals);
    this.#program = new StepProgram(basin, rules, flows, isOnCall, step);
    this.#nodes = this.#program.nodes;
    this.#below = downstreamOf(dams);
    this.#reaches = dams.map((from) => dams.map((to) => reaches(from.id, to.id)));
    this.#mayBeFilled = this.#nodes.map(
      ({ dam, lake, isFree }) =>
        lake >= 0 && (isFree || !this.#nodes.some((one) => one.isFree && this.#reaches[one.dam][dam])),
    );
    const useful = (basin.canals ?? []).filter(
      ({ from, head }) => head > 0 || dams.some(({ id, flood }) => flood && reaches(from, id)),
    );
    this.#thoroughfares = this.#nodes.filter(
      ({ dam, isFree }) => isFree && useful.some(({ to }) => reaches(to, dams[dam].id)),
    );
    [this.#held, this.#utmost] = [doubles(dams.length), doubles(dams.length)];
    [this.#isHeld, this.#isOpen] = [dams.map(() => false), dams.map(() => true)];
  }

  allocate({ step, inflows }: Leg, state: BasinState, wishes: Wishes): void {
    const program = this.#program;
    this.#step = step;
    this.#state = state;
    program.begin(step);
    const { rations, tried, isWasted } = wishes;
    for (let k = 0; k < rations.length; k++)
      program.ration(k, rations[k], tried && !isWasted[k] && !step.offtakes[k].demand ? tried.supplied[k] : 0);
    for (let i = 0; i < inflows.length; i++) this.#pose(this.#nodes[i], inflows[i], wishes);
    this.#serve();
    if (step.reaches.length === 0) return;

    meetRealArrivals(step.reaches, state, {
      hold: (reach) => {
        const sent = program.hold(reach);
        this.#held[reach.to] += sent;
        this.#isHeld[reach.from] ||= reach.canal < 0;
        return sent;
      },
      correct: ({ to }, volume) => {
        this.#nodes[to].water += volume;
        for (let i = to; i < inflows.length; i++) this.#isOpen[i] ||= this.#reaches[to][i];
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
    this.#held[dam] = 0;
    this.#isHeld[dam] = false;
    this.#isOpen[dam] = true;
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
    this.#openRegimes();
    this.#settle();
    let granted = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const claim = order[rank];
      if (program.givenTo(claim) >= program.wantedBy(claim) - tolerance || this.#isBeyondHelp(rank)) continue;
      for (; granted < rank; granted++) program.grant(order[granted], program.givenTo(order[granted]));
      program.serveAlone(claim);
      this.#solve();
      while (program.givenTo(claim) < program.wantedBy(claim) - tolerance && this.#changeRegimeFor(claim));
      program.grant(claim, program.givenTo(claim));
      granted = rank + 1;
    }
    if (granted > 0) {
      for (; granted < order.length; granted++) program.grant(order[granted], program.givenTo(order[granted]));
      program.serveAlone(-1);
      this.#settle();
    }
    this.#passThroughFull();
    if (granted > 0) for (const claim of order) program.grant(claim, 0);
  }

  /** What a canal sends through a full reservoir, for its energy or to spare a town, is no draw on that reservoir. */
  #passThroughFull(): void {
    let isChanged = false;
    for (const node of this.#thoroughfares) {
      if (node.regime !== Regime.Holding || !this.endsFull(node.dam)) continue;
      node.enter(Regime.Full);
      isChanged = true;
    }
    if (isChanged) this.#solve();
  }

  /** A dam begins as filling wherever it may have less than nothing. */
  #openRegimes(): void {
    const nodes = this.#nodes;
    for (let i = 0; i < nodes.length; i++) nodes[i].worst = nodes[i].water + this.#held[i];
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (node.worst < 0 && node.lake < 0 && this.#below[i] >= 0 && !this.#isHeld[i])
        nodes[this.#below[i]].worst += node.worst;
      if (!this.#isOpen[i]) continue;
      node.enter(node.worst < 0 ? Regime.Filling : Regime.Holding);
      node.wasFull = this.#isOpen[i] = false;
    }
  }

  #solve(): void {
    if (this.#program.solve()) return;
    throw new InputError({
      message: "a step's water could not be given out by priority",
      cure: 'Look for a storage, a limit or an inflow that is many powers of ten out of scale with the rest.',
    });
  }

  /** Solves until no dam stands at the edge of its regime, and the outlets fit what each reservoir gains. */
  #settle(): void {
    for (let round = 0, outletRounds = 0; round < 4 * this.#nodes.length + MOST_OUTLET_ROUNDS; round++) {
      this.#solve();
      if (outletRounds < MOST_OUTLET_ROUNDS && this.#followOutlets()) outletRounds++;
      else if (!this.#crossEdges()) return;
    }
    this.#solve();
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

  /** The solution lies in the regime across an edge too, so nothing is lost by going there. False if no dam did. */
  #crossEdges(): boolean {
    const program = this.#program;
    const nodes = this.#nodes;
    const { tolerance } = program;
    let isChanged = false;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (node.regime === Regime.Filling) {
        if ((node.lake < 0 ? program.outflowOf(node) : program.storageOf(node)) < 0) continue;
        node.enter(Regime.Holding);
        isChanged = true;
      } else if (node.regime === Regime.Full) {
        if (program.outflowOf(node) > node.most + tolerance) continue;
        node.enter(Regime.Holding);
        // It may have held back only for a reservoir below, which must stay full to take the water.
        return true;
      } else if (node.lake >= 0 && program.storageOf(node) >= node.range - tolerance) {
        const overflow = program.outflowOf(node) - node.most;
        if (overflow < (node.wasFull ? tolerance : -tolerance)) continue;
        node.enter(Regime.Full);
        isChanged = node.wasFull = true;
      }
    }
    return isChanged;
  }

  /** Whether a claim is short though those after it have nothing, and no other regime could bring it more. */
  #isBeyondHelp(rank: number): boolean {
    const program = this.#program;
    const { order } = program;
    if (!program.stakes.isClaimEnough) return false;
    for (let later = rank + 1; later < order.length; later++) if (program.givenTo(order[later]) > 0) return false;
    this.#findUtmost();
    for (const node of this.#nodes) if (this.#otherRegime(node, order[rank]) !== undefined) return false;
    return true;
  }

  #findUtmost(): void {
    const [nodes, utmost, { rations }] = [this.#nodes, this.#utmost, this.#program];
    for (let i = 0; i < nodes.length; i++) utmost[i] = nodes[i].water;
    for (let i = 0; i < nodes.length; i++) {
      const { lake, most, range } = nodes[i];
      const water = Math.max(0, utmost[i]);
      if (this.#below[i] >= 0)
        utmost[this.#below[i]] += lake < 0 ? water : Math.max(Math.min(most, water), water - range);
      for (const { position, to, share } of this.#step.dams[i].above)
        if (to >= 0) utmost[to] += share * Math.min(rations[position], water);
    }
  }

  /** The regime of a dam that might bring a claim more, if there is one. */
  #otherRegime(node: DamNode, claim: number): Regime | undefined {
    const program = this.#program;
    const { tolerance } = program;
    const [isAbove, utmost] = [this.#reaches[node.dam][program.sites[claim]], this.#utmost[node.dam]];
    if (node.regime === Regime.Filling) return isAbove && utmost > tolerance ? Regime.Holding : undefined;
    const outflow = program.outflowOf(node);
    if (node.regime === Regime.Full) return outflow <= node.most + tolerance ? Regime.Holding : undefined;
    // What makes up its debt may be wanted elsewhere.
    if (node.worst < 0 && outflow <= tolerance && (node.lake < 0 || program.storageOf(node) <= tolerance))
      return Regime.Filling;
    const mayOverflow = this.#mayBeFilled[node.dam] && isAbove && utmost > node.range + node.most + tolerance;
    return mayOverflow && outflow >= node.most - tolerance ? Regime.Full : undefined;
  }

  /** False if no one dam's other regime gives the claim more. */
  #changeRegimeFor(claim: number): boolean {
    const program = this.#program;
    const best = program.givenTo(claim);
    this.#findUtmost();
    const others = this.#nodes.map((node) => this.#otherRegime(node, claim));
    if (others.every((other) => other === undefined)) return false;
    const before = this.#nodes.map(({ regime }) => regime);
    for (const [i, other] of others.entries()) {
      if (other === undefined) continue;
      this.#nodes[i].enter(other);
      if (this.#solveOverflowing() && program.givenTo(claim) > best + program.tolerance && this.#isReal()) return true;
      for (const [k, node] of this.#nodes.entries()) node.enter(before[k]);
    }
    this.#solve();
    return false;
  }

  /** A change of regime may make reservoirs further down overflow. */
  #solveOverflowing(): boolean {
    const program = this.#program;
    while (program.solve()) {
      const overflowing = this.#nodes.find(
        (node) =>
          node.regime === Regime.Holding &&
          node.lake >= 0 &&
          this.endsFull(node.dam) &&
          program.outflowOf(node) > node.most + program.tolerance,
      );
      if (!overflowing) return true;
      overflowing.enter(Regime.Full);
    }
    return false;
  }

  /** No reservoir overflows that is not full. */
  #isReal(): boolean {
    const program = this.#program;
    return this.#nodes.every(
      (node) =>
        node.lake < 0 ||
        program.storageOf(node) >= node.range - program.tolerance ||
        program.outflowOf(node) <= (node.regime === Regime.Filling ? 0 : node.most) + program.tolerance,
    );
  }
}
