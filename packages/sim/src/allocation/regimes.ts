// Finds the regime of each dam in a step: the one that its solution lies in, or one that gives a claim more.
import { doubles } from '@tailrace/model/internal/numerics';
import { type Basin, downstreamOf, type Reach, reachability } from '@tailrace/model/internal/river';
import { type DamNode, Regime } from './node.js';
import type { StepProgram } from './step-program.js';

export class Regimes {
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

  constructor(basin: Basin, program: StepProgram) {
    const { dams } = basin;
    const reaches = reachability(dams, basin.canals);
    this.#program = program;
    this.#nodes = program.nodes;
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

  begin(): void {
    for (let i = 0; i < this.#held.length; i++) {
      this.#held[i] = 0;
      this.#isHeld[i] = false;
      this.#isOpen[i] = true;
    }
  }

  /** What a reach is `sent` can no longer change. */
  hold({ from, to, canal }: Reach, sent: number): void {
    this.#held[to] += sent;
    this.#isHeld[from] ||= canal < 0;
  }

  /** A dam's water has changed, and so may that of all which it reaches. */
  reopenFrom(dam: number): void {
    for (let i = dam; i < this.#isOpen.length; i++) this.#isOpen[i] ||= this.#reaches[dam][i];
  }

  /** What a canal sends through a full reservoir, for its energy or to spare a town, is no draw on that reservoir. */
  passThroughFull(): void {
    let isChanged = false;
    for (const node of this.#thoroughfares) {
      if (node.regime !== Regime.Holding || this.#program.storageOf(node) < node.range) continue;
      node.enter(Regime.Full);
      isChanged = true;
    }
    if (isChanged) this.#program.solveOrRefuse();
  }

  /** A dam begins as filling wherever it may have less than nothing. */
  open(): void {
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

  /** The solution lies in the regime across an edge too, so nothing is lost by going there. False if no dam did. */
  crossEdges(): boolean {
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
  isBeyondHelp(rank: number): boolean {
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
      for (const { position, to, share } of this.#program.step.dams[i].above)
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
    // What makes up its debt may be wanted elsewhere, unless a dearer claim has been served from it.
    const isDry = outflow <= tolerance && (node.lake < 0 || program.storageOf(node) <= tolerance);
    if (node.worst < 0 && isDry && !program.hasGrantAt(node.dam)) return Regime.Filling;
    const mayOverflow = this.#mayBeFilled[node.dam] && isAbove && utmost > node.range + node.most + tolerance;
    return mayOverflow && outflow >= node.most - tolerance ? Regime.Full : undefined;
  }

  /** False if no one dam's other regime gives the claim more. */
  changeFor(claim: number): boolean {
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
    this.#program.solveOrRefuse();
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
          this.#program.storageOf(node) >= node.range &&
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
