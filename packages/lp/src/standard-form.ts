// A program as the simplex method wants it: maximize Σ f(x) subject to A x = 0, where each f is concave and piecewise
// linear between finite ends. The program's variables come first, and then a slack for each row, which has its bounds.
import type { Bundles } from './bundles.js';
import { LinearProgram, type Piece } from './linear-program.js';
import { type Lines, transposed } from './lines.js';

/** Each row ends with its slack. */
function byRows(lines: Lines, { starts: columns, variableOf, count }: Bundles): Lines {
  const rows = lines.starts.length - 1;
  const size = lines.places.length + rows;
  const [starts, places, values] = [new Int32Array(rows + 1), new Int32Array(size), new Float64Array(size)];
  let used = 0;
  for (let i = 0; i < rows; i++) {
    for (let e = lines.starts[i]; e < lines.starts[i + 1]; e++) {
      const variable = variableOf[lines.places[e]];
      if (columns[variable] !== lines.places[e]) continue;
      places[used] = variable;
      values[used++] = lines.values[e];
    }
    places[used] = count + i;
    values[used++] = -1;
    starts[i + 1] = used;
  }
  return { starts, places: places.subarray(0, used), values: values.subarray(0, used) };
}

interface StandardForm {
  rows: Lines;
  columns: Lines;
  /** Variable `v` has the knots from `firsts[v]` to `firsts[v + 1] - 2`. */
  firsts: Int32Array;
  knots: Float64Array;
  /** By knot, of the piece that begins there: -∞ at a variable's last knot, and +∞ just before its first. */
  slopes: Float64Array;
}

/**
 * The pieces of a variable of several columns are left to `Bundles.arrange`.
 * @param far what stands for infinity
 */
export function standardForm(program: LinearProgram, lines: Lines, bundles: Bundles, far: number): StandardForm {
  const own = bundles.count;
  const count = own + program.rows.length;
  const firsts = new Int32Array(count + 1).fill(1);
  for (let v = 0; v < count; v++)
    firsts[v + 1] = firsts[v] + (v < own ? (program.pieces[bundles.starts[v]]?.length ?? bundles.sizeOf(v)) : 1) + 2;
  const [knots, slopes] = [new Float64Array(firsts[count]), new Float64Array(firsts[count])];
  for (let v = 0; v < count; v++) {
    const column = bundles.starts[Math.min(v, own)];
    const pieces = v < own ? program.pieces[column] : undefined;
    let at = firsts[v];
    slopes[at - 1] = Infinity;
    slopes[firsts[v + 1] - 2] = -Infinity;
    if (!pieces) {
      const lower = v < own ? program.lower[column] : program.rows[v - own].lower;
      const upper = v < own ? program.upper[column] : program.rows[v - own].upper;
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
  const rows = byRows(lines, bundles);
  return { rows, columns: transposed(rows, count), firsts, knots, slopes };
}

/** The way back, with a column for each variable. `costs` are by variable: its own gain, with the sign turned. */
export function programOf(
  { rows, firsts, knots, slopes }: Omit<StandardForm, 'columns'>,
  costs: Float64Array,
  far: number,
): LinearProgram {
  const program = new LinearProgram();
  const own = firsts.length - rows.starts.length;
  const endless = (amount: number): number => (Math.abs(amount) === far ? amount * Infinity : amount);
  for (let v = 0; v < own; v++) {
    const pieces: Piece[] = [];
    for (let at = firsts[v]; at < firsts[v + 1] - 2 && knots[at] < far; at++)
      pieces.push({ width: knots[at + 1] >= far ? Infinity : knots[at + 1] - knots[at], gain: slopes[at] - costs[v] });
    if (pieces.length > 1) program.curve(pieces);
    else program.column(pieces[0].gain, endless(knots[firsts[v] + 1]), endless(knots[firsts[v]]));
  }
  for (let i = 0; i < rows.starts.length - 1; i++) {
    program.row(endless(knots[firsts[own + i]]), endless(knots[firsts[own + i] + 1]));
    for (let e = rows.starts[i]; e < rows.starts[i + 1] - 1; e++) program.enter(i, rows.places[e], rows.values[e]);
  }
  return program;
}
