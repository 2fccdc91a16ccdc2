// Anderson acceleration. Late in a run, the error shrinks by the same few factors every year, so the last few years
// show where the values are heading. Starting the next year there is safe: the bounds hold for any starting values.

const MEMORY = 3;

interface Step {
  /** The values that a year ended with. */
  result: Float64Array;
  /** How they changed in that year, less the mean change, which no plan depends on. */
  residual: Float64Array;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function subtract(from: Step, factor: number, step: Step): void {
  for (let i = 0; i < from.result.length; i++) {
    from.result[i] -= factor * step.result[i];
    from.residual[i] -= factor * step.residual[i];
  }
}

function stepOf(start: Float64Array, result: Float64Array): Step {
  const residual = result.slice();
  let sum = 0;
  for (let i = 0; i < start.length; i++) sum += result[i] - start[i];
  for (let i = 0; i < start.length; i++) residual[i] -= start[i] + sum / start.length;
  return { result: result.slice(), residual };
}

/** The mix of the steps, newest first, whose residual is least. */
function bestMix([newest, ...older]: Step[]): Float64Array {
  const copy = ({ result, residual }: Step): Step => ({ result: result.slice(), residual: residual.slice() });
  const project = (from: Step, onto: Step): void =>
    subtract(from, dot(from.residual, onto.residual) / dot(onto.residual, onto.residual), onto);
  const mix = copy(newest);
  const directions: Step[] = [];
  for (const direction of older.map(copy)) {
    subtract(direction, 1, newest);
    const size = dot(direction.residual, direction.residual);
    for (const earlier of directions) project(direction, earlier);
    // What is left of a direction that the others already span is rounding noise.
    if (!(dot(direction.residual, direction.residual) > 1e-8 * size)) break;
    directions.push(direction);
    project(mix, direction);
  }
  return mix.result;
}

export class Extrapolation {
  #steps: Step[] = [];
  #width = Infinity;
  /** Plain years to go before the next try. The first year, from zero, says nothing of the later ones. */
  #pause = 1;
  #failures = 0;

  /** Where to start the next year, after one that led from `start` to `result` with bounds `width` apart. */
  next(start: Float64Array, result: Float64Array, width: number): Float64Array {
    if (this.#steps.length > 1 && width >= this.#width) {
      // A plain year never widens the bounds, so go back to the last good one, and wait longer each time.
      const [lastGood] = this.#steps.splice(0);
      this.#pause = 2 ** this.#failures++;
      return lastGood.result;
    }
    this.#width = width;
    if (this.#pause-- > 0) return result;
    this.#steps = [stepOf(start, result), ...this.#steps.slice(0, MEMORY)];
    return bestMix(this.#steps);
  }
}
