/**
 * Two rules of a real dam are not convex: nothing leaves it until its minimum storage or a losing reach is made up, and
 * it overflows only when it is full. So a dam is in one of three regimes, and each of those is convex.
 */
export enum Regime {
  Filling,
  Holding,
  Full,
}

/** A dam in a step's program. Volumes are in hm³, and storage is water before evaporation, above the minimum. */
export class DamNode {
  regime = Regime.Holding;
  /** It has been tried as full in this step. */
  wasFull = false;
  /** What it has of its own: its storage and its inflow. */
  water = 0.5;
  /** The least that it could have with what comes from upstream. Below 0, it may be filling. */
  worst = 0.5;
  range = 0.5;
  /** Of its outflow: the minimum release, what a zone or a ramp asks for, and the most short of overflowing. */
  least = 0.5;
  ordered = 0.5;
  most = 0.5;
  /** What its zones left in it, and whether they had to let water go for that. */
  kept = 0.5;
  hasSurplus = false;
  /** Above this its zones would only let more water go, so that is of no use. */
  ceiling = Infinity;
  /** Its columns are not as the solver has them. */
  isStale = true;
  /** All that its storage column was last written from. */
  readonly #written = new Float64Array(5).fill(Number.NaN);

  /**
   * @param lake its position among the reservoirs, or -1
   * @param storage and `outflow` are columns, of which a plant has only the second
   * @param belowRow keeps the demands below the dam within its outflow, or is -1
   */
  constructor(
    readonly dam: number,
    readonly lake: number,
    readonly isFree: boolean,
    readonly storage: number,
    readonly outflow: number,
    readonly belowRow: number,
  ) {}

  enter(regime: Regime): void {
    if (regime !== this.regime) this.isStale = true;
    this.regime = regime;
  }

  /** Since this was last asked. That column has many pieces, and seldom changes. */
  isStorageChanged(plenty: number): boolean {
    const written = this.#written;
    const isSame =
      written[0] === this.regime &&
      written[1] === this.range &&
      written[2] === this.ceiling &&
      written[3] === this.kept &&
      written[4] === plenty;
    if (!isSame) written.set([this.regime, this.range, this.ceiling, this.kept, plenty]);
    return !isSame;
  }

  limit(least: number, ordered: number, most: number): void {
    if (least !== this.least || ordered !== this.ordered || most !== this.most) this.isStale = true;
    this.least = least;
    this.ordered = ordered;
    this.most = most;
  }
}
