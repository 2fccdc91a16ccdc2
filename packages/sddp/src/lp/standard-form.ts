// A program as the simplex method wants it: maximize Σ f(x) subject to A x = 0, where each f is concave and piecewise
// linear between finite ends. The program's columns come first, and then a slack for each row, which has its bounds.
import type { LinearProgram } from './linear-program.js';

/** Lines of a sparse matrix: line `k` has the entries from `starts[k]` up to `starts[k + 1]`. */
export interface Lines {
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

interface StandardForm {
  rows: Lines;
  columns: Lines;
  /** Variable `j` has the knots from `firsts[j]` to `firsts[j + 1] - 2`. */
  firsts: Int32Array;
  knots: Float64Array;
  /** By knot, of the piece that begins there: -∞ at a variable's last knot, and +∞ just before its first. */
  slopes: Float64Array;
}

/** @param far what stands for infinity */
export function standardForm(program: LinearProgram, far: number): StandardForm {
  const columns = program.gains.length;
  const count = columns + program.rows.length;
  const firsts = new Int32Array(count + 1).fill(1);
  for (let j = 0; j < count; j++) firsts[j + 1] = firsts[j] + (program.pieces[j]?.length ?? 1) + 2;
  const [knots, slopes] = [new Float64Array(firsts[count]), new Float64Array(firsts[count])];
  for (let j = 0; j < count; j++) {
    const pieces = program.pieces[j];
    let at = firsts[j];
    slopes[at - 1] = Infinity;
    slopes[firsts[j + 1] - 2] = -Infinity;
    if (!pieces) {
      const lower = j < columns ? program.lower[j] : program.rows[j - columns].lower;
      const upper = j < columns ? program.upper[j] : program.rows[j - columns].upper;
      knots[at] = lower === -Infinity ? -far : lower;
      knots[at + 1] = upper === Infinity ? far : upper;
      continue;
    }
    const falls = pieces.every(({ gain }, k) => k === 0 || gain <= pieces[k - 1].gain);
    for (const { width, gain } of falls ? pieces : pieces.toSorted((a, b) => b.gain - a.gain)) {
      slopes[at++] = gain;
      knots[at] = knots[at - 1] + width;
    }
  }
  const rows = byRows(program);
  return { rows, columns: transposed(rows, count), firsts, knots, slopes };
}
