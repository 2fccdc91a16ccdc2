// What the kernel reads from shared memory. README.md explains the terms; src/fast/records.ts writes these fields,
// in this order. The kernel has no static data, because every new instance would write it again.

/** One reservoir in one stage and inflow class. The next reservoir's record follows it. */
@unmanaged
export class Level {
  step: f64;
  firstPlan: f64;
  least: f64;
  most: f64;
  discount: f64;
  spillPenalty: f64;
  deficitPenalty: f64;
  /** Yields are half of the priced GWh per hm³: a release earns one at the start storage and one at the end. */
  emptyYield: f64;
  fullYield: f64;
  /** What one choice here adds to the number that codes a whole plan. */
  planStride: f64;
  nodes: i32;
  choices: i32;
  cells: i32;
  /** How many values the sum of the choices just upstream can take. */
  received: i32;
  /** The same for the branches that were sent downstream before this one. */
  siblings: i32;
  /** The combinations of the sums that wait for reservoirs further down. */
  waiting: i32;
  /** 1 if a reservoir lies downstream, else 0. */
  feeds: i32;
  /** 1 if that reservoir is the next level, else 0. */
  feedsNext: i32;
  /** The levels after this one. */
  remaining: i32;
  /** The states of those levels. */
  tail: i32;
  turbineOverflow: i32;
  outcomes: i32;
  phases: i32;
  /** Bytes in one row of `benefits`. */
  rowBytes: usize;
  /** Bytes from any table of values to its table of plans. */
  planOffset: usize;
  /** f64 by outcome. */
  probabilities: usize;
  /** By outcome, the address of the next stage's values in the class that it leads to. */
  futures: usize;
  /** f64 by node. */
  startYields: usize;
  /** A Route by outcome and phase. */
  routes: usize;
  /** A row for each combination of the cells of the levels before. */
  benefits: usize;

  @inline get next(): Level {
    return changetype<Level>(changetype<usize>(this) + offsetof<Level>());
  }

  @inline route(outcome: i32, phase: i32): Route {
    return changetype<Route>(this.routes + <usize>(outcome * this.phases + phase) * offsetof<Route>());
  }

  /** Bytes in what the next level hands back for one cell of this one. */
  @inline get belowBytes(): usize {
    return (<usize>(this.waiting * (this.siblings + this.feeds * (this.choices - 1)) * this.tail)) << 3;
  }
}

/** Cell u ends at entry `u + shift` of the line, plus the whole steps that spill or fall short upstream. */
@unmanaged
export class Route {
  line: Line;
  shift: i32;
}

/** Where a lake ends from volumes one step apart. The first entry leaves it empty and the last one full. */
@unmanaged
export class Line {
  /** Where between its entries the lake is exactly empty, and exactly full. */
  empty: f64;
  full: f64;
  last: i32;
  /** By entry, the node at or below the end storage, as a byte offset into a row of values. */
  nodes: usize;
  /** By entry, the weight of the node above. */
  weights: usize;
  /** By entry, the pair (end yield, guide cost). */
  worths: usize;
  knots: Knot;
  lastKnot: Knot;
  topNode: i32;
}

/** A point of a lake's continuity step, which is linear from each to the next. The next knot's record follows it. */
@unmanaged
export class Knot {
  /** Steps of water, before evaporation, above what leaves the lake empty. */
  water: f64;
  /** The end storage, in steps from the first node. */
  position: f64;
  endYield: f64;
  guideCost: f64;

  @inline get next(): Knot {
    return changetype<Knot>(changetype<usize>(this) + offsetof<Knot>());
  }
}

/** Where one outcome stands at one level, given the cells chosen at the levels before. */
@unmanaged
export class Cursor {
  line: Line;
  shift: i32;
  phase: i32;
  /** The values over this level and those after it, already blended along the levels before. */
  values: usize;
  /** The entry that the next level's values were last blended for. */
  blended: i32;
  /** What this level and its earlier siblings send on, beyond their plans. */
  sentPhase: i32;
  sentSteps: i32;
  padding: i32;

  @inline static at(cursors: usize, outcome: i32): Cursor {
    return changetype<Cursor>(cursors + <usize>outcome * offsetof<Cursor>());
  }
}

/** One thread's scratch space for one level. The next level's record follows it. */
@unmanaged
export class Scratch {
  cursors: usize;
  /** The cursors of the last branch that feeds this level, or zeros. */
  upstream: usize;
  /** The cursors of the previous branch that feeds the same reservoir, or zeros. */
  sibling: usize;
  slabs: usize;
  /** By cell, the best that the levels after this one can do. */
  below: usize;
  gains: usize;
  /** Bins and planes are zero whenever they are not in use. */
  bins: usize;
  inside: usize;
  runs: usize;

  @inline get next(): Scratch {
    return changetype<Scratch>(changetype<usize>(this) + offsetof<Scratch>());
  }
}

/** The first level's cells or nodes from `from` up to `to`, or those of the lines listed at `out`. */
@unmanaged
export class Task {
  operation: i32;
  level: Level;
  from: i32;
  to: i32;
  below: usize;
  out: usize;
}
