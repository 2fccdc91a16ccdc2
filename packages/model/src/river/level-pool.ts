// Level-pool routing: dS/dt = inflow - outflow(S), with a steady inflow and an outflow that is straight in pieces.
// Each piece has an exact exponential, so the answer is stable however steep the outlets are.
import { interpolate } from '../numerics/interpolate.js';

export class LevelPool {
  readonly #storages: number[] = [];
  readonly #outflows: number[] = [];

  /**
   * @param outflows what leaves in one unit of time at each of some rising `storages`. It never falls, and is flat beyond them
   * @param gate what the outflow never exceeds
   * @param brim the storage at which all further water overflows, beside the outlets
   */
  constructor(
    storages: readonly number[],
    outflows: readonly number[],
    private readonly gate: number,
    private readonly brim: number,
  ) {
    const opening = outflows.findIndex((outflow) => outflow >= gate);
    const atGate = opening > 0 ? interpolate(outflows.slice(0, opening + 1), storages, gate) : Infinity;
    const top = Math.min(opening === 0 ? storages[0] : atGate, brim, storages[storages.length - 1]);
    this.#storages = [...storages.filter((storage) => storage < top), top];
    this.#outflows = this.#storages.map((storage) =>
      storage === atGate ? gate : Math.min(gate, interpolate(storages, outflows, storage)),
    );
  }

  outflowAt(storage: number): number {
    return interpolate(this.#storages, this.#outflows, storage);
  }

  /** What the outlets pass in one unit of time, in which `inflow` comes in. */
  passed(start: number, inflow: number): number {
    const [storages, outflows] = [this.#storages, this.#outflows];
    let storage = Math.min(start, this.brim);
    let outflow = this.outflowAt(storage);
    const way = inflow > outflow ? 1 : -1;
    // The knot that the storage moves towards.
    let k = 0;
    while (k < storages.length && (way > 0 ? storages[k] <= storage : storages[k] < storage)) k++;
    if (way < 0) k--;

    let [passed, left] = [0, 1];
    for (; k >= 0 && k < storages.length && inflow !== outflow; k += way) {
      const [gain, distance] = [inflow - outflow, storages[k] - storage];
      const slope = (outflows[k] - outflow) / distance;
      const share = (slope * distance) / gain;
      const needed = slope === 0 ? distance / gain : share < 1 ? -Math.log1p(-share) / slope : Infinity;
      const time = Math.min(needed, left);
      passed += slope === 0 ? outflow * time : inflow * time + (gain * Math.expm1(-slope * time)) / slope;
      left -= time;
      if (left === 0) break;
      [storage, outflow] = [storages[k], outflows[k]];
    }
    return Math.max(0, Math.min(this.gate, passed + outflow * left));
  }
}
