// A program as the simplex method wants it: maximize Σ f(x) subject to A x = 0, where each f is concave and piecewise
// linear between finite ends. The program's columns come first, and then a slack for each row, which has its bounds.
import type { LinearProgram } from './linear-program.js';

/** Lines of a sparse matrix: line `k` has the entries from `starts[k]` up to `starts[k + 1]`. */
interface Lines {
  starts: Int32Array;
  /** Where each entry lies along its line. */
  places: Int32Array;
  values: Float64Array;
}

function byRows({ rows, gains }: LinearProgram): Lines {
  const size = rows.reduce((count, { terms }) => count + terms.length + 1, 0);
  const [starts, places, values] = [new Int32Array(rows.length + 1), new Int32Array(size), new Float64Array(size)];
  let used = 0;
  rows.forEach(({ terms }, i) => {
    for (const term of terms) {
      places[used] = term[0];
      values[used++] = term[1];
    }
    places[used] = gains.length + i;
    values[used++] = -1;
    starts[i + 1] = used;
  });
  return { starts, places, values };
}

function transposed(lines: Lines, count: number): Lines {
  const size = lines.places.length;
  const [starts, places, values] = [new Int32Array(count + 1), new Int32Array(size), new Float64Array(size)];
  for (let e = 0; e < size; e++) starts[lines.places[e] + 1]++;
  for (let k = 0; k < count; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  for (let line = 0; line < lines.starts.length - 1; line++) {
    for (let e = lines.starts[line]; e < lines.starts[line + 1]; e++) {
      const at = next[lines.places[e]]++;
      places[at] = line;
      values[at] = lines.values[e];
    }
  }
  return { starts, places, values };
}

export class StandardForm {
  readonly rows: Lines;
  readonly columns: Lines;
  /** Variable `j` has the knots from `firsts[j]` to `firsts[j + 1] - 2`. */
  readonly firsts: Int32Array;
  readonly knots: Float64Array;
  /** By knot, of the piece that begins there: -∞ at a variable's last knot, and +∞ just before its first. */
  readonly slopes: Float64Array;

  /** @param far what stands for infinity */
  constructor(
    program: LinearProgram,
    readonly far: number,
  ) {
    const count = program.gains.length + program.rows.length;
    this.rows = byRows(program);
    this.columns = transposed(this.rows, count);
    this.firsts = new Int32Array(count + 1).fill(1);
    for (let j = 0; j < count; j++) this.firsts[j + 1] = this.firsts[j] + (program.pieces[j]?.length ?? 1) + 2;
    this.knots = new Float64Array(this.firsts[count]);
    this.slopes = new Float64Array(this.firsts[count]);
    for (let j = 0; j < count; j++) {
      this.slopes[this.firsts[j] - 1] = Infinity;
      this.slopes[this.firsts[j + 1] - 2] = -Infinity;
    }
    for (const [j, pieces] of program.pieces.entries()) {
      if (!pieces) {
        this.setBounds(j, program.lower[j], program.upper[j]);
        continue;
      }
      const falls = pieces.every(({ gain }, k) => k === 0 || gain <= pieces[k - 1].gain);
      let at = this.firsts[j];
      for (const { width, gain } of falls ? pieces : pieces.toSorted((a, b) => b.gain - a.gain)) {
        this.slopes[at++] = gain;
        this.knots[at] = this.knots[at - 1] + width;
      }
    }
  }

  /** For a variable of one piece. */
  setBounds(j: number, lower: number, upper: number): void {
    this.knots[this.firsts[j]] = lower === -Infinity ? -this.far : lower;
    this.knots[this.firsts[j] + 1] = upper === Infinity ? this.far : upper;
  }

  /** Changes an entry that is there, and gives what it was. */
  setCoefficient(row: number, column: number, coefficient: number): number {
    const { rows, columns } = this;
    const at = columns.places.indexOf(row, columns.starts[column]);
    const before = columns.values[at];
    columns.values[at] = coefficient;
    rows.values[rows.places.indexOf(column, rows.starts[row])] = coefficient;
    return before;
  }
}
