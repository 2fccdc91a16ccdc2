// The expected future value over the plane of the last two levels' cells.
// Rows are kept as differences between neighbours, so that their flat ends cost nothing.
import { Cursor, Level, Line, Scratch } from './records';
import { at, clamp } from './vector';

/** Two neighbouring nodes of a row of values, blended between the rows `low` and `high`. */
function nodePair(low: usize, high: usize, lowWeight: v128, highWeight: v128, node: usize): v128 {
  return f64x2.add(f64x2.mul(v128.load(low + node), lowWeight), f64x2.mul(v128.load(high + node), highWeight));
}

/** Adds p × the future value of one outcome to a row. `entry` is where the upper lake ends on its own line. */
function addRow(
  row: usize,
  width: i32,
  level: Level,
  cursor: Cursor,
  entry: i32,
  line: Line,
  shift: i32,
  p: f64,
): void {
  const weight = load<f64>(at(cursor.line.weights, entry));
  const low = cursor.values + load<usize>(cursor.line.nodes + ((<usize>entry) << 2)) * level.tail;
  const high = level.nodes > 1 ? at(low, level.tail) : low;
  const lowWeight = f64x2.splat(p - p * weight);
  const highWeight = f64x2.splat(p * weight);
  const nodes = line.nodes;
  const weights = line.weights;
  const first = clamp(shift, 0, line.last);
  const last = clamp(shift + width - 1, 0, line.last);

  const start = nodePair(low, high, lowWeight, highWeight, load<usize>(nodes + ((<usize>first) << 2)));
  const left = f64x2.extract_lane(start, 0);
  const base = left + load<f64>(at(weights, first)) * (f64x2.extract_lane(start, 1) - left);
  store<f64>(row, load<f64>(row) + base);

  let previous = f64x2.splat(base);
  const cells = at(row, -shift);
  for (let m = first + 1; m <= last; m += 2) {
    const a = nodePair(low, high, lowWeight, highWeight, load<usize>(nodes + ((<usize>m) << 2)));
    const b = nodePair(low, high, lowWeight, highWeight, load<usize>(nodes + ((<usize>m) << 2), 4));
    const below = f64x2.shuffle(a, b, 0, 2);
    const value = f64x2.add(below, f64x2.mul(v128.load(at(weights, m)), f64x2.sub(f64x2.shuffle(a, b, 1, 3), below)));
    const rise = f64x2.sub(value, f64x2.shuffle(previous, value, 1, 2));
    v128.store(at(cells, m), f64x2.add(v128.load(at(cells, m)), rise));
    previous = value;
  }
}

function runWidth(level: Level, rows: i32): i32 {
  return level.next.cells + level.feeds * (rows - 1);
}

/**
 * Gathers every outcome into the rows `from` up to `to`. While the upper lake is empty or full, each further cell only
 * moves the lower lake's row by one place, so such a run of rows is added once, along the diagonal.
 */
export function gatherPlane(level: Level, scratch: Scratch, from: i32, to: i32): void {
  const lower = level.next;
  const width = lower.cells;
  const wide = runWidth(level, to - from);
  const feeds = level.feeds;
  for (let o = 0; o < level.outcomes; o++) {
    const cursor = Cursor.at(scratch.cursors, o);
    const sibling = Cursor.at(scratch.sibling, o);
    const p = level.discount * load<f64>(at(level.probabilities, o));
    const phase = sibling.sentPhase * (1 + 2 * level.phases);
    const runSteps = sibling.sentSteps + feeds * (from + cursor.shift);
    const firstInside = clamp(1 - cursor.shift, from, to);
    const firstFull = clamp(cursor.line.last - cursor.shift, from, to);

    if (firstInside > from) {
      const empty = lower.route(o, phase + feeds * (1 + 2 * cursor.phase));
      const end = at(scratch.runs, (firstInside - from) * (wide + 1));
      addRow(scratch.runs, wide, level, cursor, 0, empty.line, empty.shift + runSteps, p);
      if (firstInside < to) addRow(end, wide, level, cursor, 0, empty.line, empty.shift + runSteps, -p);
    }
    const inside = lower.route(o, phase);
    const line = inside.line;
    const shift = inside.shift + sibling.sentSteps;
    for (let cell = firstInside; cell < firstFull; cell++) {
      const row = at(scratch.inside, (cell - from) * (width + 1));
      const entry = cell + cursor.shift;
      inline.always(addRow(row, width, level, cursor, entry, line, shift, p));
    }
    if (firstFull < to) {
      const full = lower.route(o, phase + feeds * (2 + 2 * cursor.phase));
      const start = at(scratch.runs, (firstFull - from) * (wide + 1));
      addRow(start, wide, level, cursor, cursor.line.last, full.line, full.shift + runSteps, p);
    }
  }
}

/** Writes one row of the plane, plus `rest`, to `out`. Taking all rows in order leaves the plane zero again. */
export function takeRow(level: Level, scratch: Scratch, index: i32, rows: i32, rest: usize, out: usize): void {
  const width = level.next.cells;
  const wide = runWidth(level, rows);
  const inside = at(scratch.inside, index * (width + 1));
  const runs = at(scratch.runs, index * (wide + 1));
  const skew = level.feeds * index;
  let sum: f64 = 0;
  for (let i = 0; i < skew; i++) sum += load<f64>(at(runs, i));
  for (let cell = 0; cell < width; cell++) {
    sum += load<f64>(at(runs, skew + cell)) + load<f64>(at(inside, cell));
    store<f64>(at(inside, cell), 0);
    store<f64>(at(out, cell), sum + load<f64>(at(rest, cell)));
  }
  store<f64>(at(inside, width), 0);

  const nextRuns = at(runs, wide + 1);
  for (let i = 0; i < wide; i += 2) {
    if (index + 1 < rows) v128.store(at(nextRuns, i), f64x2.add(v128.load(at(nextRuns, i)), v128.load(at(runs, i))));
    v128.store(at(runs, i), f64x2.splat(0));
  }
  store<f64>(at(runs, wide), 0);
}
