// The best choice of the last level, where most of the choosing is, four nodes at a time. Ties go as in choice.ts.
import { column, DEFICIT, END_YIELD, EXCESS, OVER, SHORT } from './benefits';
import { caughtGain, gainOf, pickPlan, storeUpTo } from './choice';
import { Level } from './records';
import { at } from './vector';

/** With fewer sums, writing the slopes costs more than it saves. */
const SUMS_FOR_SLOPES = 4;
/** A cell's gain at four nodes under the least sum, and what each hm³ more adds to that. */
const SLOPE_BYTES = 64;

/** One more step sent is one more step released from the same cell, so a cell's gain rises evenly with the sum. */
function writeSlopes(level: Level, row: usize, future: usize, node: i32, low: i32, high: i32, slopes: usize): void {
  const top = level.choices - 1;
  const endYields = column(level, row, END_YIELD);
  const shorts = column(level, row, SHORT);
  const startA = v128.load(at(level.startYields, node));
  const startB = v128.load(at(level.startYields, node), 16);
  const step = f64x2.splat(level.step);
  let plan = f64x2.splat(level.firstPlan + top * level.step);
  for (let cell = at(0, node + low), end = at(0, node + high + top), slope = slopes; cell <= end; cell += 8) {
    const yieldA = v128.load(endYields + cell);
    const yieldB = v128.load(endYields + cell, 16);
    v128.store(slope, gainOf(plan, startA, v128.load(shorts + cell), yieldA, v128.load(future + cell)));
    v128.store(slope, gainOf(plan, startB, v128.load(shorts + cell, 16), yieldB, v128.load(future + cell, 16)), 16);
    v128.store(slope, f64x2.add(startA, yieldA), 32);
    v128.store(slope, f64x2.add(startB, yieldB), 48);
    plan = f64x2.sub(plan, step);
    slope += SLOPE_BYTES;
  }
}

function bestOfLast(
  level: Level,
  row: usize,
  future: usize,
  low: i32,
  high: i32,
  out: usize,
  slopes: usize,
  withPlans: bool,
  bySlopes: bool,
  overflow: bool,
): void {
  const nodes = level.nodes;
  const top = level.choices - 1;
  const endYields = column(level, row, END_YIELD);
  const shorts = column(level, row, SHORT);
  const overs = column(level, row, OVER);
  const excesses = column(level, row, EXCESS);
  const deficits = column(level, row, DEFICIT);
  const step = f64x2.splat(level.step);
  const topPlan = f64x2.splat(level.firstPlan + top * level.step);
  const catchWorth = f64x2.splat(level.fullYield + level.spillPenalty);
  const planOffset = level.planOffset;

  for (let node = 0; node < nodes; node += 4) {
    const startA = v128.load(at(level.startYields, node));
    const startB = v128.load(at(level.startYields, node), 16);
    if (bySlopes) inline.always(writeSlopes(level, row, future, node, low, high, slopes));
    for (let sent = low, more = f64x2.splat(0); sent <= high; sent++, more = f64x2.add(more, step)) {
      const end = at(0, node + sent + top);
      let plan = topPlan;
      let choice = f64x2.splat(top);
      let bestA = f64x2.splat(-Infinity);
      let bestB = bestA;
      let choiceA = choice;
      let choiceB = choice;
      let cell = at(0, node + sent);
      let slope = slopes + SLOPE_BYTES * (sent - low);
      do {
        const short = shorts + cell;
        const endYield = endYields + cell;
        const ahead = future + cell;
        let a = bySlopes
          ? f64x2.add(v128.load(slope), f64x2.mul(more, v128.load(slope, 32)))
          : gainOf(plan, startA, v128.load(short), v128.load(endYield), v128.load(ahead));
        let b = bySlopes
          ? f64x2.add(v128.load(slope, 16), f64x2.mul(more, v128.load(slope, 48)))
          : gainOf(plan, startB, v128.load(short, 16), v128.load(endYield, 16), v128.load(ahead, 16));
        if (overflow) {
          const over = overs + cell;
          const excess = excesses + end;
          a = f64x2.add(a, caughtGain(v128.load(over), v128.load(excess), f64x2.add(startA, catchWorth)));
          b = f64x2.add(b, caughtGain(v128.load(over, 16), v128.load(excess, 16), f64x2.add(startB, catchWorth)));
        }
        bestA = f64x2.pmax(a, bestA);
        bestB = f64x2.pmax(b, bestB);
        if (withPlans) {
          choiceA = pickPlan(a, bestA, choice, choiceA);
          choiceB = pickPlan(b, bestB, choice, choiceB);
          choice = f64x2.sub(choice, f64x2.splat(1));
        }
        plan = f64x2.sub(plan, step);
        cell += 8;
        slope += SLOPE_BYTES;
      } while (cell <= end);
      const place = at(out, sent * nodes + node);
      const left = nodes - node;
      bestA = f64x2.sub(bestA, v128.load(deficits + end));
      bestB = f64x2.sub(bestB, v128.load(deficits + end, 16));
      inline.always(storeUpTo(place, bestA, bestB, left));
      if (withPlans) inline.always(storeUpTo(place + planOffset, choiceA, choiceB, left));
    }
  }
}

/** `future` is the level's row of expected values, with REST added. `slopes` is scratch. */
export function chooseLast(
  level: Level,
  row: usize,
  future: usize,
  low: i32,
  high: i32,
  out: usize,
  slopes: usize,
  withPlans: bool,
): void {
  // Inlining with constant flags gives the common cases loops of their own.
  if (level.turbineOverflow) {
    inline.always(bestOfLast(level, row, future, low, high, out, slopes, withPlans, false, true));
  } else if (high - low + 1 >= SUMS_FOR_SLOPES) {
    if (withPlans) inline.always(bestOfLast(level, row, future, low, high, out, slopes, true, true, false));
    else inline.always(bestOfLast(level, row, future, low, high, out, slopes, false, true, false));
  } else if (withPlans) inline.always(bestOfLast(level, row, future, low, high, out, slopes, true, false, false));
  else inline.always(bestOfLast(level, row, future, low, high, out, slopes, false, false, false));
}
