// A day's program has many nearly equal answers, and would jump between them. So a release that departs from that of the
// day before costs a little: a share of what the lake's water is worth, which grows with the size of the change.

import type { LinearProgram, LoadedProgram } from '@tailrace/lp';
import { termsOf } from '@tailrace/lp/internal';
import { type BasinState, lastRelease } from '@tailrace/model/internal/river';
import type { LakeColumns } from './lake-columns.js';
import type { Network } from './network.js';

/** Stretches of a change, as shares of the dam's mean flow, and what each hm³ of them costs. The last has no real end. */
const CHANGES = [
  { width: 0.02, cost: 0.001 },
  { width: 0.08, cost: 0.005 },
  { width: 0.4, cost: 0.02 },
  { width: 1e6, cost: 0.05 },
];
/** The share of a typical gain below which water values differ only by the noise of their fit. */
const LEAST_STAKE = 0.05;
const MEAN_DAYS = 365 / 12;

export class Steadiness {
  /** By reservoir. */
  readonly #lakes: { row: number; rise: number; fall: number }[];
  readonly #gains = new Float64Array(CHANGES.length);

  constructor(
    program: LinearProgram,
    private readonly network: Network,
    lakes: LakeColumns[],
  ) {
    this.#lakes = lakes.map(({ release, overflow }, r) => {
      const flow = Math.max(network.flows[network.lakes[r].dam], network.units.amount) / MEAN_DAYS;
      const [rise, fall] = [0, 1].map(() =>
        program.curve(CHANGES.map(({ width }) => ({ width: width * flow, gain: 0 }))),
      );
      // Overflow counts too, or the program would dodge the cost by spilling from a lake that is not full.
      const outflow = termsOf([...release, overflow], 1);
      return { rise, fall, row: program.row(-Infinity, Infinity, [...outflow, [rise, -1], [fall, 1]]) };
    });
  }

  /** @param worths by reservoir, the size of what one more hm³ in it is worth */
  pose(loaded: LoadedProgram, state: BasinState, worths: readonly number[]): void {
    const { lakes, units, nudge } = this.network;
    for (const [r, { row, rise, fall }] of this.#lakes.entries()) {
      const before = lastRelease(state, r);
      if (Number.isNaN(before)) loaded.setRow(row, -Infinity, Infinity);
      else loaded.setRow(row, before, before);
      // Where water is worth nothing, a fall must still cost less than letting it out for nobody.
      const stake = worths[r] + 5 * nudge;
      // A rise may cost more, unless it may be what keeps a flood away.
      this.#charge(loaded, rise, stake + (lakes[r].isHarmless ? LEAST_STAKE * units.gain : 0));
      this.#charge(loaded, fall, stake);
    }
  }

  #charge(loaded: LoadedProgram, column: number, stake: number): void {
    for (let k = 0; k < CHANGES.length; k++) this.#gains[k] = -CHANGES[k].cost * stake;
    loaded.setPieces(column, this.#gains);
  }
}
