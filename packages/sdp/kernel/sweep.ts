// One stage of the recursion: down the levels to take the expectation, and back up to choose.
import { column, REST } from './benefits';
import { choose } from './choice';
import { gatherPlane, takeRow } from './expectation';
import { chooseLast } from './last-choice';
import { Cursor, Level, Scratch } from './records';
import { at, blend, clamp } from './vector';
import { enter, nextHigh, nextLow, reachEnd, send } from './walk';

/** Blends each outcome's values along this level, at the storage where the cell leaves it. */
function blendSlabs(level: Level, scratch: Scratch, cell: i32): void {
  const tail = level.tail;
  for (let o = 0; o < level.outcomes; o++) {
    const cursor = Cursor.at(scratch.cursors, o);
    const entry = clamp(cell + cursor.shift, 0, cursor.line.last);
    if (entry === cursor.blended) continue;
    cursor.blended = entry;
    const low = cursor.values + load<usize>(cursor.line.nodes + ((<usize>entry) << 2)) * tail;
    const weight = load<f64>(at(cursor.line.weights, entry));
    const slab = at(scratch.slabs, o * (tail + 1));
    if (weight !== 0) blend(slab, low, at(low, tail), weight, tail);
    Cursor.at(scratch.next.cursors, o).values = weight === 0 ? low : slab;
  }
}

/** Fills `below`, for each cell from `from` up to `to`, with the best that the later levels can do. */
export function descend(
  level: Level,
  scratch: Scratch,
  prefix: i32,
  low: i32,
  high: i32,
  from: i32,
  to: i32,
  below: usize,
  withPlans: bool,
): void {
  const next = level.next;
  const nextBelow = scratch.next.below;
  enter(level, scratch);
  if (level.remaining === 1) gatherPlane(level, scratch, from, to);
  for (let cell = from; cell < to; cell++) {
    const cells = prefix * level.cells + cell;
    const row = next.benefits + <usize>cells * next.rowBytes;
    const least = nextLow(level, cell, low);
    const most = nextHigh(level, cell, high);
    const out = below + <usize>cell * level.belowBytes;
    if (level.remaining === 1) {
      takeRow(level, scratch, cell - from, to - from, column(next, row, REST), nextBelow);
      chooseLast(next, row, nextBelow, least, most, out, scratch.next.gains, withPlans);
    } else {
      send(level, scratch, cell);
      blendSlabs(level, scratch, cell);
      descend(next, scratch.next, cells, least, most, least, reachEnd(next, most), nextBelow, withPlans);
      choose(next, scratch.next, row, nextBelow, least, most, 0, next.nodes, out, withPlans);
    }
  }
}
