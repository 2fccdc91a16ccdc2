// The expected benefit tables, which are the same every year and so are built once.
import { Cursor, Level, Scratch } from './records';
import { at, clamp } from './vector';
import { enter, nextHigh, nextLow, reachEnd, send } from './walk';

// A row holds these arrays of `cells` numbers. The last two exist only with turbineOverflow.
export const END_YIELD = 0;
export const SHORT = 1;
/** All that does not depend on the start storage or the plan. */
export const REST = 2;
/** The cost of the deficit, read at the cell of the smallest choice. */
export const DEFICIT = 3;
export const OVER = 4;
/** What would spill even at the most release, read at the cell of the smallest choice. */
export const EXCESS = 5;

export function column(level: Level, row: usize, name: i32): usize {
  return at(row, name * level.cells);
}

function addPair(bins: usize, index: i32, pair: v128): void {
  const bin = bins + ((<usize>index) << 4);
  v128.store(bin, f64x2.add(v128.load(bin), pair));
}

function takePair(bins: usize, index: i32): v128 {
  const bin = bins + ((<usize>index) << 4);
  const pair = v128.load(bin);
  v128.store(bin, f64x2.splat(0));
  return pair;
}

/** Adds p × max(0, i - knee) for every i below `count`, as one bin at the first i past the knee. */
function addRamp(bins: usize, count: i32, knee: f64, p: f64): void {
  if (knee >= count - 1) return;
  const first = knee < 0 ? 0 : <i32>knee + 1;
  addPair(bins, first, f64x2(p, p * (first - knee)));
}

function sumRamps(bins: usize, count: i32, scale: f64, out: usize, direction: i32): void {
  let mass: f64 = 0;
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) {
    const bin = takePair(bins, i);
    sum += mass + f64x2.extract_lane(bin, 1);
    mass += f64x2.extract_lane(bin, 0);
    store<f64>(at(out, i * direction), scale * sum);
  }
}

function fillRow(level: Level, scratch: Scratch, row: usize, from: i32, to: i32): void {
  const count = to - from;
  const step = level.step;
  const size = (<usize>count) << 4;
  const worths = scratch.bins;
  const shorts = worths + size;
  const deficits = shorts + size;
  const overs = deficits + size;
  const excesses = overs + size;
  const aboveLeast = (level.firstPlan - level.least) / step;
  const belowMost = (level.most - level.firstPlan) / step;

  for (let o = 0; o < level.outcomes; o++) {
    const cursor = Cursor.at(scratch.cursors, o);
    const line = cursor.line;
    const p = load<f64>(at(level.probabilities, o));
    const shift = from + cursor.shift;

    // Shortages grow toward the low cells, so their ramps run from the last cell backwards.
    const emptyAt = <f64>(shift + count - 1) - line.empty;
    const fullAt = line.full - shift;
    addRamp(shorts, count, emptyAt, p);
    addRamp(deficits, count, emptyAt + aboveLeast, p);
    addRamp(overs, count, fullAt, p);
    if (level.turbineOverflow) addRamp(excesses, count, fullAt + belowMost, p);

    const weight = f64x2.splat(p);
    let entry = line.worths + ((<usize>clamp(shift, 0, line.last)) << 4);
    const last = line.worths + ((<usize>clamp(shift + count - 1, 0, line.last)) << 4);
    const toBin = worths - line.worths - ((<usize>shift) << 4);
    let previous = v128.load(entry);
    addPair(worths, 0, f64x2.mul(weight, previous));
    while (entry < last) {
      entry += 16;
      const worth = v128.load(entry);
      v128.store(entry + toBin, f64x2.add(v128.load(entry + toBin), f64x2.mul(weight, f64x2.sub(worth, previous))));
      previous = worth;
    }
  }

  const short = column(level, row, SHORT);
  const rest = column(level, row, REST);
  const over = column(level, row, level.turbineOverflow ? OVER : REST);
  sumRamps(shorts, count, step, at(short, to - 1), -1);
  sumRamps(deficits, count, step * level.deficitPenalty, at(column(level, row, DEFICIT), to - 1), -1);
  sumRamps(overs, count, step, at(over, from), 1);
  if (level.turbineOverflow) sumRamps(excesses, count, step, at(column(level, row, EXCESS), from), 1);

  let worth = f64x2.splat(0);
  for (let cell = from; cell < to; cell++) {
    worth = f64x2.add(worth, takePair(worths, cell - from));
    const lost = load<f64>(at(short, cell)) * level.emptyYield + load<f64>(at(over, cell)) * level.spillPenalty;
    store<f64>(at(column(level, row, END_YIELD), cell), f64x2.extract_lane(worth, 0));
    store<f64>(at(rest, cell), -lost - f64x2.extract_lane(worth, 1));
  }
}

export function tabulate(level: Level, scratch: Scratch, prefix: i32, low: i32, high: i32, from: i32, to: i32): void {
  enter(level, scratch);
  fillRow(level, scratch, level.benefits + <usize>prefix * level.rowBytes, from, to);
  if (level.remaining === 0) return;
  const next = level.next;
  for (let cell = from; cell < to; cell++) {
    const below = nextLow(level, cell, low);
    const above = nextHigh(level, cell, high);
    const isNews = send(level, scratch, cell) || cell === from;
    const isAsWide = below === nextLow(level, cell - 1, low) && above === nextHigh(level, cell - 1, high);
    const position = prefix * level.cells + cell;
    const row = next.benefits + <usize>position * next.rowBytes;
    // Where no outcome leaves this lake empty or full, the last one is sent the same from cell to cell.
    if (!isNews && isAsWide && next.remaining === 0) memory.copy(row, row - next.rowBytes, next.rowBytes);
    else tabulate(next, scratch.next, position, below, above, below, reachEnd(next, above));
  }
}
