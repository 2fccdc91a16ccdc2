// The best choice of one level. Choices are tried from the largest down, and a smaller one takes over whenever it is
// within TIE of the best so far, which leaves the smallest of the plans that tie.
import { column, DEFICIT, END_YIELD, EXCESS, OVER, REST, SHORT } from './benefits';
import { Level, Scratch } from './records';
import { at } from './vector';

const TIE: f64 = 1e-7;

/** Stores a pair, or its first half at the end of a table, where the next element may be another thread's. */
function storeUpTo(address: usize, pair: v128, left: i32): void {
  if (left > 1) v128.store(address, pair);
  else v128.store_lane<f64>(address, pair, 0);
}

function pickPlan(gain: v128, best: v128, plan: v128, planSoFar: v128): v128 {
  return v128.bitselect(plan, planSoFar, f64x2.ge(gain, f64x2.sub(best, f64x2.splat(TIE))));
}

/** The last level, two nodes at a time. `future` is its row of expected values, with REST added. */
function bestOfLast(
  level: Level,
  row: usize,
  future: usize,
  low: i32,
  high: i32,
  out: usize,
  withPlans: bool,
  overflow: bool,
): void {
  const nodes = level.nodes;
  const top = level.choices - 1;
  const endYields = column(level, row, END_YIELD);
  const shorts = column(level, row, SHORT);
  const overs = column(level, row, OVER);
  const deficits = column(level, row, DEFICIT);
  const step = f64x2.splat(level.step);
  const topPlan = f64x2.splat(level.firstPlan + top * level.step);
  const catchWorth = f64x2.splat(level.fullYield + level.spillPenalty);
  const zero = f64x2.splat(0);

  for (let sent = low; sent <= high; sent++) {
    for (let node = 0; node < nodes; node += 2) {
      const start = v128.load(at(level.startYields, node));
      const end = at(0, node + sent + top);
      const excess = overflow ? v128.load(column(level, row, EXCESS) + end) : zero;
      let plan = topPlan;
      let choice = f64x2.splat(top);
      let best = f64x2.splat(-Infinity);
      let bestChoice = zero;
      for (let cell = at(0, node + sent); cell <= end; cell += 8) {
        let gain = f64x2.add(
          f64x2.mul(f64x2.sub(plan, v128.load(shorts + cell)), start),
          f64x2.add(f64x2.mul(plan, v128.load(endYields + cell)), v128.load(future + cell)),
        );
        if (overflow) {
          const caught = f64x2.pmax(zero, f64x2.sub(v128.load(overs + cell), excess));
          gain = f64x2.add(gain, f64x2.mul(caught, f64x2.add(start, catchWorth)));
        }
        best = f64x2.pmax(gain, best);
        if (withPlans) {
          bestChoice = pickPlan(gain, best, choice, bestChoice);
          choice = f64x2.sub(choice, f64x2.splat(1));
        }
        plan = f64x2.sub(plan, step);
      }
      const place = at(out, sent * nodes + node);
      storeUpTo(place, f64x2.sub(best, v128.load(deficits + end)), nodes - node);
      if (withPlans) storeUpTo(place + level.planOffset, bestChoice, nodes - node);
    }
  }
}

export function chooseLast(
  level: Level,
  row: usize,
  future: usize,
  low: i32,
  high: i32,
  out: usize,
  withPlans: bool,
): void {
  // Inlining with constant flags gives the two common cases loops of their own.
  if (level.turbineOverflow) inline.always(bestOfLast(level, row, future, low, high, out, withPlans, true));
  else if (withPlans) inline.always(bestOfLast(level, row, future, low, high, out, true, false));
  else inline.always(bestOfLast(level, row, future, low, high, out, false, false));
}

/** The level's own expected benefit for each choice, the largest first. */
function ownGains(level: Level, row: usize, node: i32, sent: i32, gains: usize): void {
  const top = level.choices - 1;
  const start = load<f64>(at(level.startYields, node));
  const deficit = load<f64>(at(column(level, row, DEFICIT), node + sent + top));
  for (let i = 0; i <= top; i++) {
    const cell = at(row, node + sent + i);
    const plan = level.firstPlan + (top - i) * level.step;
    let gain = (plan - load<f64>(column(level, cell, SHORT))) * start - deficit;
    gain += plan * load<f64>(column(level, cell, END_YIELD)) + load<f64>(column(level, cell, REST));
    if (level.turbineOverflow) {
      const excess = load<f64>(at(column(level, row, EXCESS), node + sent + top));
      const caught = max<f64>(0, load<f64>(column(level, cell, OVER)) - excess);
      gain += caught * (start + level.fullYield + level.spillPenalty);
    }
    store<f64>(at(gains, i), gain);
  }
}

/** For each state of the later levels, the best own gain plus their best, which lie `stride` bytes apart. */
function bestOfTail(level: Level, gains: usize, below: usize, stride: usize, out: usize, withPlans: bool): void {
  const choices = level.choices;
  for (let state = 0, tail = level.tail; state < tail; state += 2) {
    let best = f64x2.splat(-Infinity);
    let bestPlan = best;
    for (let i = 0, rest = at(below, state); i < choices; i++, rest += stride) {
      const gain = f64x2.add(v128.load64_splat(at(gains, i)), v128.load(rest));
      best = f64x2.pmax(gain, best);
      if (withPlans) {
        const own = f64x2.splat((choices - 1 - i) * level.planStride);
        bestPlan = pickPlan(gain, best, f64x2.add(own, v128.load(rest + level.planOffset)), bestPlan);
      }
    }
    storeUpTo(at(out, state), best, tail - state);
    if (withPlans) storeUpTo(at(out, state) + level.planOffset, bestPlan, tail - state);
  }
}

/** Any level but the last, for the nodes `from` up to `to` and every sum of choices that waits downstream. */
export function choose(
  level: Level,
  scratch: Scratch,
  row: usize,
  below: usize,
  low: i32,
  high: i32,
  from: i32,
  to: i32,
  out: usize,
  withPlans: bool,
): void {
  const gains = scratch.gains;
  const sentOn = level.feeds * (level.choices - 1);
  const stride = at(level.belowBytes, -level.feeds * level.tail);
  for (let sent = low; sent <= high; sent++) {
    for (let node = from; node < to; node++) {
      ownGains(level, row, node, sent, gains);
      for (let waiting = 0; waiting < level.waiting; waiting++) {
        for (let sibling = 0; sibling < level.siblings; sibling++) {
          const sums = waiting * (level.siblings + sentOn) + sibling + sentOn;
          const source = at(below + <usize>(node + sent) * level.belowBytes, sums * level.tail);
          const state = ((waiting * level.siblings + sibling) * level.received + sent) * level.nodes + node;
          const target = at(out, state * level.tail);
          if (withPlans) inline.always(bestOfTail(level, gains, source, stride, target, true));
          else inline.always(bestOfTail(level, gains, source, stride, target, false));
        }
      }
    }
  }
}
