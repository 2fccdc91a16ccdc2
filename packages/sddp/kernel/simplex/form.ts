// A program as src/lp/standard-form.ts writes it, which explains the terms. The fields are in the order of that file.
import { Doubles, Ints } from '../arrays';

@unmanaged
export class Lines {
  starts: Ints;
  places: Ints;
  values: Doubles;

  /** The position of an entry that is there. */
  find(line: i32, place: i32): i32 {
    let e = this.starts[line];
    while (this.places[e] !== place) e++;
    return e;
  }
}

@unmanaged
export class Form {
  rowCount: i32;
  /** The columns, and then the slacks. */
  variableCount: i32;
  rows: Lines;
  columns: Lines;
  firsts: Ints;
  knots: Doubles;
  slopes: Doubles;
  /** By variable: its gain, with the sign turned. */
  costs: Doubles;
  /** The solution: by variable, and by row. */
  values: Doubles;
  duals: Doubles;
}
