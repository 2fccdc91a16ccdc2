// A program in the standard form of README.md. src/records.ts lists the same fields in the same order.
import { Doubles, Ints } from './arrays';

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
