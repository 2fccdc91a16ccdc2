import { intoLines, type Lines } from './lines.js';

/** A column, and its coefficient in a row. */
export type Term = [column: number, coefficient: number];

/** A stretch of a column's range, and what each unit of it earns. */
export interface Piece {
  width: number;
  gain: number;
}

interface Row {
  lower: number;
  upper: number;
  /** Its coefficients may be changed once the program is loaded. */
  mayChange: boolean;
}

/** A linear program to maximize, as it is being written. It knows nothing of rivers or of solvers. */
export class LinearProgram {
  readonly gains: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  /** By column, where it has any. Their gains come on top of the column's own. */
  readonly pieces: (Piece[] | undefined)[] = [];
  readonly rows: Row[] = [];
  /** The matrix, in the order in which it was written. An object for each entry would keep the collector busy. */
  readonly entries: Record<'rows' | 'columns' | 'coefficients', number[]> = { rows: [], columns: [], coefficients: [] };

  get pieceCount(): number {
    return this.pieces.reduce((count, own) => count + (own?.length ?? 0), 0);
  }

  /** Adds a variable that earns `gain` for each unit, and gives its number. */
  column(gain: number, upper = Infinity, lower = 0): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.pieces.push(undefined);
    return this.gains.push(gain) - 1;
  }

  /** Adds a variable from 0 whose gain is concave: its pieces fill in the order of their gains. */
  curve(pieces: Piece[]): number {
    const column = this.column(
      0,
      pieces.reduce((total, { width }) => total + width, 0),
    );
    if (pieces.length > 0) this.pieces[column] = pieces;
    return column;
  }

  /** Adds a constraint, in which no column may come twice, and gives its number. */
  row(lower: number, upper: number, terms: Term[] = []): number {
    const row = this.rows.push({ lower, upper, mayChange: false }) - 1;
    for (const term of terms) this.enter(row, term[0], term[1]);
    return row;
  }

  /** Puts a column into a row. A row of -1 is none. */
  enter(row: number, column: number, coefficient: number): void {
    if (row < 0) return;
    this.entries.rows.push(row);
    this.entries.columns.push(column);
    this.entries.coefficients.push(coefficient);
  }

  /** The matrix, row by row. */
  lines(): Lines {
    const { rows, columns, coefficients } = this.entries;
    return intoLines(this.rows.length, rows, columns, coefficients);
  }
}

export const termsOf = (columns: number[], coefficient: number): Term[] =>
  columns.map((column) => [column, coefficient]);

export function totalOf(values: Float64Array, columns: readonly number[]): number {
  let total = 0;
  for (const column of columns) total += values[column];
  return total;
}
