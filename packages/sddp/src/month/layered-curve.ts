// A lake's curve of water values and its layers both go by its end storage. As one variable, they need no row to tie them.
import type { LinearProgram, LoadedProgram, Piece } from '@tailrace/lp';
import { type Stretch, slopeOver } from '../numerics/concave.js';
import type { Lake } from './network.js';

/** The share of a lake's range under which a layer joins its neighbour. The slope over such a sliver is all rounding. */
const SLIVER = 1e-6;

export class LayeredCurve {
  readonly column: number;
  /** By piece: its gain without the head, how fast the yield rises in its layer, and its gain as it is now posed. */
  readonly #fixed: Float64Array;
  readonly #slopes: Float64Array;
  readonly #gains: Float64Array;

  /** @param layers from the bottom up, with gains that do not rise */
  constructor(
    program: LinearProgram,
    { min, max, yieldAt }: Lake,
    worth: Piece[],
    layers: (Stretch & { gain: number })[],
  ) {
    const thick = layers.filter(({ from, to }) => to - from > SLIVER * (max - min));
    const ofLayers = thick.map((layer) => slopeOver(yieldAt, layer));
    const pieces: Piece[] = [];
    const slopes: number[] = [];
    let [n, level] = [0, min];
    for (const { width, gain } of worth.toSorted((a, b) => b.gain - a.gain)) {
      const top = level + width;
      for (; n < thick.length - 1 && thick[n].to < top; level = thick[n++].to) {
        pieces.push({ width: thick[n].to - level, gain: gain + thick[n].gain });
        slopes.push(ofLayers[n]);
      }
      pieces.push({ width: top - level, gain: gain + thick[n].gain });
      slopes.push(ofLayers[n]);
      level = top;
    }
    this.column = program.curve(pieces);
    this.#fixed = new Float64Array(pieces.map(({ gain }) => gain));
    this.#slopes = new Float64Array(slopes);
    this.#gains = new Float64Array(pieces.length);
  }

  /** `weight` is what each unit of the lake's yield earns. It must not be below 0. */
  pose(loaded: LoadedProgram, weight: number): void {
    const gains = this.#gains;
    for (let k = 0; k < gains.length; k++) gains[k] = this.#fixed[k] + weight * this.#slopes[k];
    loaded.setPieces(this.column, gains);
  }
}
