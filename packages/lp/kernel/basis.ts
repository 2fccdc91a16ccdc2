import { Arena, Doubles, Ints, keptIf } from './arrays';
import { BasisInverse } from './basis-inverse';
import { Form } from './form';
import { SparseVector } from './sparse-vector';

/** A pivot that was not chosen by a ratio test must be at least this large. */
const SAFE_PIVOT = 1e-4;

/** Which variables are basic, with the inverse of their columns. */
@unmanaged
export class Basis {
  /** By place. */
  variables: Ints;
  /** By variable: its place, or -1. */
  placeOf: Ints;
  inverse: BasisInverse;
  private form: Form;
  private solved: SparseVector;
  /** By variable: 1 if it is in the basis that this one is moving to. */
  private wanted: Ints;

  static within(arena: Arena, form: Form): Basis {
    const basis = arena.record<Basis>();
    basis.variables = arena.ints(form.rowCount);
    basis.placeOf = arena.ints(form.variableCount);
    basis.inverse = BasisInverse.within(arena, form.rowCount);
    basis.form = form;
    basis.solved = SparseVector.within(arena, form.rowCount);
    basis.wanted = arena.ints(form.variableCount);
    return basis;
  }

  /** Becomes that of the slacks. */
  reset(): void {
    const columns = this.form.variableCount - this.form.rowCount;
    this.inverse.reset();
    for (let j = 0; j < this.form.variableCount; j++) {
      this.placeOf[j] = max(-1, j - columns);
      if (j >= columns) this.variables[j - columns] = j;
    }
  }

  /** Gives a place to a variable, which may be the one that had it. That row of the inverse must have been read. */
  @inline
  enter(place: i32, j: i32): void {
    if (j !== this.variables[place]) this.inverse.pivot(place, this.solve(j));
    this.assign(place, j);
  }

  /** Follows a change in an entry of the matrix. False if that leaves it next to singular, so that it must be reset. */
  followEntry(row: i32, j: i32, change: f64): bool {
    const place = this.placeOf[j];
    if (place < 0 || change === 0) return true;
    const solved = this.solved;
    solved.clear();
    solved.add(place, 1);
    this.inverse.addColumn(row, change, solved);
    if (!(abs(solved.values[place]) > SAFE_PIVOT)) return false;
    this.inverse.readRow(place);
    this.inverse.pivot(place, solved);
    return true;
  }

  /** Takes in some variables, one for each row, but for any that would leave it next to singular. */
  moveTo(variables: Doubles): void {
    this.wanted.clear(this.form.variableCount);
    for (let k = 0; k < this.form.rowCount; k++) this.wanted[<i32>variables[k]] = 1;
    for (let k = 0; k < this.form.rowCount; k++) {
      const j = <i32>variables[k];
      const place = this.placeOf[j] < 0 ? this.unwantedPlace(this.solve(j)) : -1;
      if (place < 0) continue;
      this.inverse.readRow(place);
      this.inverse.pivot(place, this.solved);
      this.assign(place, j);
    }
  }

  /** The place with the largest pivot among those whose variables are to leave, or -1. */
  private unwantedPlace(solved: SparseVector): i32 {
    let best = -1;
    for (let n = 0, largest = SAFE_PIVOT; n < solved.count; n++) {
      const place = solved.places[n];
      const size = keptIf(1 ^ this.wanted[this.variables[place]], abs(solved.values[place]));
      if (!(size > largest)) continue;
      largest = size;
      best = place;
    }
    return best;
  }

  /** The inverse times a variable's column. */
  @inline
  private solve(j: i32): SparseVector {
    const columns = this.form.columns;
    const solved = this.solved;
    solved.clear();
    for (let e = columns.starts[j]; e < columns.starts[j + 1]; e++)
      this.inverse.addColumn(columns.places[e], columns.values[e], solved);
    return solved;
  }

  @inline
  private assign(place: i32, j: i32): void {
    this.placeOf[this.variables[place]] = -1;
    this.variables[place] = j;
    this.placeOf[j] = place;
  }
}
