// One step of a basin as a linear program. Each dam has a row, its water balance:
//
//   withdrawals + outflow + storage - what comes from upstream = its own water
//
// Each flow and storage is one column with a concave gain, which is written anew when a step changes it.
import { LinearProgram, type Term } from '@tailrace/lp';
import { Simplex, SimplexKernel } from '@tailrace/lp/internal';
import { InputError, type Rules, reservoirsOf } from '@tailrace/model';
import { doubles } from '@tailrace/model/internal/numerics';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { type Basin, type BasinStep, downstreamOf, type Offtake, type Reach } from '@tailrace/model/internal/river';
import { ConcaveGain } from './concave-gain.js';
import { GAIN, type Stakes, stakesOf, tieBreakers } from './gains.js';
import { DamNode, Regime } from './node.js';
import { claimDams, claimsInOrder } from './priorities.js';
import { isFree } from './rivalry.js';
import { LAYERS, spaceWorths } from './space-rule.js';

const PIECES = { outflow: 6, storage: LAYERS + 2, offtake: 2 };
/** The claim that is being served alone outweighs the others by this, and an overflow too soon outweighs it. */
const FACTOR = { alone: 1e5, overflow: 1e3 };

let kernel: SimplexKernel | undefined;
/** Nobody closes a rule, so a program's memory goes when the program does. */
const collector = new FinalizationRegistry<Simplex>((simplex) => simplex.dispose());

export class StepProgram {
  readonly nodes: DamNode[];
  readonly stakes: Stakes;
  /** hm³ that are only rounding. */
  readonly tolerance: number;
  /** By offtake: the most that it may take, and for a canal what the zones ran it at to some use. */
  readonly rations: number[];
  readonly useful: number[];
  /** By claim: its dam, and what it must be given. */
  readonly sites: number[];
  readonly #granted: number[];
  /** By month, and then by claim. */
  readonly #orders: number[][];
  readonly #claimGains: number[][];
  readonly #demands: number;
  /** By offtake: its column, a canal's own gain, and whether a canal draws on a free reservoir only for a claim. */
  readonly #offtakes: number[];
  readonly #canalGains: number[];
  readonly #isOnCall: readonly boolean[];
  /** By reservoir and layer. */
  readonly #worths: number[][];
  readonly #reachRows: { row: number; terms: Term[] }[];
  readonly #simplex: Simplex;
  readonly #gain = new ConcaveGain();
  readonly #water: Float64Array;
  step: BasinStep;
  #alone = -1;
  /** More than any flow of the step. It stands for infinity, which would cost the solver digits. */
  #plenty = 0;

  /**
   * @param flows by dam, the hm³ that can reach it in a mean month
   * @param isOnCall by offtake
   */
  constructor(basin: Basin, rules: Rules, flows: readonly number[], isOnCall: readonly boolean[], step: BasinStep) {
    const { demands = [], canals = [] } = basin;
    const [lakes, below, program] = [reservoirsOf(basin), downstreamOf(basin.dams), new LinearProgram()];
    const curve = (pieces: number): number =>
      program.curve(Array.from({ length: pieces }, () => ({ width: 0, gain: 0 })));
    for (const _ of step.dams) program.row(0, 0);
    this.#offtakes = step.offtakes.map(() => curve(PIECES.offtake));
    const termOf = ({ position }: Offtake, share: number): Term => [this.#offtakes[position], share];
    const onward: Term[][] = [];
    this.nodes = step.dams.map(({ above, below: fromRiver }, i) => {
      const r = step.lakeDams.indexOf(i);
      const [storage, outflow] = [r < 0 ? -1 : curve(PIECES.storage), curve(PIECES.outflow)];
      const returns = [...above, ...fromRiver].filter(({ demand }) => demand);
      onward[i] = [[outflow, 1], ...returns.map((one) => termOf(one, one.share - Number(one.takes === 'below')))];
      for (const column of r < 0 ? [outflow] : [outflow, storage]) program.enter(i, column, 1);
      for (const [column, share] of onward[i]) if (share !== 0) program.enter(below[i], column, -share);
      for (const { position, demand, to, share } of above) {
        program.enter(i, this.#offtakes[position], 1);
        if (!demand && share > 0) program.enter(to, this.#offtakes[position], -share);
      }
      const belowRow =
        fromRiver.length > 0
          ? program.row(0, Infinity, [[outflow, 1], ...fromRiver.map((one) => termOf(one, -1))])
          : -1;
      return new DamNode(i, r, r >= 0 && isFree(rules[r]), storage, outflow, belowRow);
    });
    this.#reachRows = step.reaches.map(({ from, canal }) => {
      const all = canal < 0 ? onward[from] : [termOf(step.offtakes[canal], step.offtakes[canal].share)];
      const terms = all.filter(([, share]) => share !== 0);
      return { terms, row: program.row(-Infinity, Infinity, terms) };
    });

    const size = Math.max(...lakes.map(({ storage }) => storage.max - storage.min), ...flows);
    const amount = size > 0 ? 2 ** Math.round(Math.log2(size / 1000)) : 1;
    this.tolerance = 1e-7 * amount;
    this.stakes = stakesOf(basin, !rules.every(isFree) || step.dams.some(({ lake }) => lake?.isRamped));
    this.sites = claimDams(basin);
    this.#granted = this.sites.map(() => 0);
    this.#orders = MONTH_NAMES.map((_, month) => claimsInOrder(basin, month));
    this.#claimGains = this.#orders.map((order) => {
      const gains = doubles(this.sites.length);
      for (const [rank, claim] of order.toReversed().entries())
        gains[claim] = this.stakes.claimed * (1 + (9 * rank) / order.length);
      return gains;
    });
    const [highest, ties] = [Math.max(1, ...canals.map(({ head }) => -head)), tieBreakers(canals.map(({ id }) => id))];
    this.#canalGains = [
      ...demands.map(() => 0),
      ...canals.map(
        ({ head }, k) =>
          (head > 0 ? GAIN.turbined : (GAIN.lifted * head) / highest - GAIN.carried) - GAIN.tie * ties[k],
      ),
    ];
    const lakeTies = tieBreakers(lakes.map(({ id }) => id));
    this.#worths = spaceWorths(basin, flows).map((own, r) =>
      own.map((worth) => GAIN.stored + (isFree(rules[r]) ? 1 : GAIN.spaceWithZones) * worth + GAIN.tie * lakeTies[r]),
    );
    [this.rations, this.useful] = [doubles(step.offtakes.length), doubles(step.offtakes.length)];
    this.#demands = demands.length;
    this.#isOnCall = isOnCall;
    this.#water = new Float64Array(step.dams.length);
    this.step = step;
    kernel ??= new SimplexKernel();
    this.#simplex = new Simplex(kernel, program, { amount, gain: 1 });
    collector.register(this, this.#simplex);
  }

  /** The claims of the step, the first served first. */
  get order(): readonly number[] {
    return this.#orders[this.step.part.month];
  }

  begin(step: BasinStep): void {
    if (step !== this.step) this.#touchAll();
    this.step = step;
  }

  ration(position: number, most: number, useful: number): void {
    if (most !== this.rations[position] || useful !== this.useful[position])
      this.nodes[this.step.offtakes[position].dam].isStale = true;
    this.rations[position] = most;
    this.useful[position] = useful;
  }

  wantedBy(claim: number): number {
    return claim < this.#demands ? this.rations[claim] : this.nodes[this.sites[claim]].least;
  }

  givenTo(claim: number): number {
    const given = claim < this.#demands ? this.takenBy(claim) : this.outflowOf(this.nodes[this.sites[claim]]);
    return Math.max(0, Math.min(given, this.wantedBy(claim)));
  }

  /** No later solution may give a claim less than this. */
  grant(claim: number, volume: number): void {
    if (volume !== this.#granted[claim]) this.nodes[this.sites[claim]].isStale = true;
    this.#granted[claim] = volume;
  }

  hasGrantAt(dam: number): boolean {
    return this.#granted.some((volume, claim) => volume > this.tolerance && this.sites[claim] === dam);
  }

  /** Makes one claim outweigh all the others, or with -1 none. */
  serveAlone(claim: number): void {
    if (claim < 0 !== this.#alone < 0) this.#touchAll();
    for (const one of [claim, this.#alone]) if (one >= 0) this.nodes[this.sites[one]].isStale = true;
    this.#alone = claim;
  }

  takenBy(position: number): number {
    return this.#simplex.valueOfCurve(this.#offtakes[position]);
  }

  outflowOf({ outflow }: DamNode): number {
    return this.#simplex.valueOfCurve(outflow);
  }

  storageOf({ storage }: DamNode): number {
    return this.#simplex.valueOfCurve(storage);
  }

  /** Holds what the last solution sends down a reach, and gives that. */
  hold({ position }: Reach): number {
    const { row, terms } = this.#reachRows[position];
    let sent = 0;
    for (const [column, share] of terms) sent += share * this.#simplex.valueOfCurve(column);
    this.#simplex.setRow(row, sent, sent);
    return sent;
  }

  freeReaches(): void {
    for (const { row } of this.#reachRows) this.#simplex.setRow(row, -Infinity, Infinity);
  }

  /** False if it has no solution. */
  solve(): boolean {
    const { nodes } = this;
    let all = this.tolerance;
    for (let i = 0; i < nodes.length; i++) {
      this.#water[i] = nodes[i].water;
      all += Math.abs(nodes[i].water) + nodes[i].range;
    }
    if (2 * all > this.#plenty) {
      this.#plenty = 4 * all;
      this.#touchAll();
    }
    for (let i = 0; i < nodes.length; i++) if (nodes[i].isStale) this.#write(nodes[i]);
    this.#simplex.setFirstRows(this.#water);
    return this.#simplex.trySolve();
  }

  solveOrRefuse(): void {
    if (this.solve()) return;
    throw new InputError({
      message: "a step's water could not be given out by priority",
      cure: 'Look for a storage, a limit or an inflow that is many powers of ten out of scale with the rest.',
    });
  }

  #touchAll(): void {
    for (const node of this.nodes) node.isStale = true;
  }

  #gainOf(claim: number): number {
    return claim === this.#alone ? FACTOR.alone * this.stakes.claimed : this.#claimGains[this.step.part.month][claim];
  }

  #write(node: DamNode): void {
    const { above, below } = this.step.dams[node.dam];
    const isShut = node.regime === Regime.Filling;
    if (node.lake < 0) this.#writePlant(node);
    else this.#writeOutflow(node);
    if (node.lake >= 0 && node.isStorageChanged(this.#plenty)) this.#writeStorage(node);
    for (let k = 0; k < above.length; k++) this.#writeOfftake(node, above[k], isShut);
    for (let k = 0; k < below.length; k++) this.#writeOfftake(node, below[k], isShut);
    if (node.belowRow >= 0) this.#simplex.setRow(node.belowRow, isShut ? -this.#plenty : 0, this.#plenty);
    node.isStale = false;
  }

  #writePlant({ dam, regime, ordered, outflow }: DamNode): void {
    const gain = this.#gain;
    const { usable, floodLimit } = this.step.dams[dam];
    // A plant passes on a negative inflow too.
    gain.begin(regime === Regime.Filling ? -this.#plenty : 0, this.#plenty, -GAIN.unflooded);
    gain.add(floodLimit, GAIN.unflooded);
    if (usable > 0) gain.add(usable, GAIN.turbined);
    if (ordered > 0) gain.add(ordered, GAIN.asZoned);
    gain.write(this.#simplex, outflow, PIECES.outflow);
  }

  #writeOutflow(node: DamNode): void {
    const { regime, isFree: free, hasSurplus } = node;
    const gain = this.#gain;
    const claim = this.#demands + node.lake;
    // What leaves a full reservoir is no draw on it.
    const drawn = free && regime !== Regime.Full ? this.stakes.drawn : 0;
    const most = regime === Regime.Full ? this.#plenty : regime === Regime.Filling ? 0 : node.most;
    gain.begin(this.#granted[claim], Math.min(most, this.#plenty), -drawn - GAIN.unflooded);
    gain.add(this.step.dams[node.dam].floodLimit, GAIN.unflooded);
    if (!free) gain.add(node.most, hasSurplus ? GAIN.surplus : GAIN.lacking);
    gain.add(node.ordered, drawn + GAIN.ordered);
    gain.add(node.least, this.#gainOf(claim));
    const overflowing = FACTOR.overflow * this.stakes.claimed * (this.#alone < 0 ? 1 : FACTOR.alone);
    gain.write(this.#simplex, node.outflow, PIECES.outflow, this.#plenty, overflowing);
  }

  #writeStorage(node: DamNode): void {
    const { regime, range, isFree: free } = node;
    const [gain, worths] = [this.#gain, this.#worths[node.lake]];
    const top = Math.min(range, node.ceiling);
    gain.begin(regime === Regime.Full ? range : regime === Regime.Filling ? -this.#plenty : 0, range, -GAIN.overCurve);
    gain.add(top, GAIN.overCurve);
    for (let k = LAYERS - 1, above = 0; k >= 0; above = worths[k--])
      gain.add(Math.min(top, (range * (k + 1)) / LAYERS), worths[k] - above);
    if (!free) gain.add(node.kept, GAIN.asZoned);
    gain.write(this.#simplex, node.storage, PIECES.storage);
  }

  #writeOfftake(node: DamNode, { position, demand }: Offtake, isShut: boolean): void {
    const gain = this.#gain;
    const most = isShut ? 0 : Math.min(this.rations[position], this.#plenty * FACTOR.overflow);
    if (demand) {
      gain.begin(this.#granted[position], most, this.#gainOf(position));
    } else {
      gain.begin(0, most, this.#canalGains[position] + this.#leavingGain(node, position));
      gain.add(this.useful[position], GAIN.asZoned);
    }
    gain.write(this.#simplex, this.#offtakes[position], PIECES.offtake);
  }

  /** A canal that a zone runs gets back what its water was worth in store, so that any use at its end will do. */
  #leavingGain({ lake, regime, hasSurplus }: DamNode, position: number): number {
    if (lake < 0 || regime === Regime.Full || hasSurplus) return 0;
    return this.#isOnCall[position] ? -this.stakes.drawn : GAIN.stored;
  }
}
