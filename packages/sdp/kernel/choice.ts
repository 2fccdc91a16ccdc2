// The best choice of one level. Choices are tried from the largest down, and a smaller one takes over whenever it is
// within TIE of the best so far, which leaves the smallest of the plans that tie.
import { column, DEFICIT, END_YIELD, EXCESS, OVER, REST, SHORT } from './benefits';
import { Level, Scratch } from './records';
import { at } from './vector';

const TIE: f64 = 1e-7;

/** Stores up to four values: past the end of a table, the next element may be another thread's. */
export function storeUpTo(address: usize, a: v128, b: v128, left: i32): void {
  if (left > 1) v128.store(address, a);
  else v128.store_lane<f64>(address, a, 0);
  if (left > 3) v128.store(address, b, 16);
  else if (left === 3) v128.store_lane<f64>(address, b, 0, 16);
}

export function pickPlan(gain: v128, best: v128, plan: v128, planSoFar: v128): v128 {
  return v128.bitselect(plan, planSoFar, f64x2.ge(gain, f64x2.sub(best, f64x2.splat(TIE))));
}

export function gainOf(plan: v128, start: v128, short: v128, endYield: v128, ahead: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.sub(plan, short), start), f64x2.add(f64x2.mul(plan, endYield), ahead));
}

export function caughtGain(over: v128, excess: v128, worth: v128): v128 {
  return f64x2.mul(f64x2.pmax(f64x2.splat(0), f64x2.sub(over, excess)), worth);
}

/** The level's own expected benefit for each choice, the largest first, two at a time. */
function ownGains(level: Level, row: usize, node: i32, sent: i32, gains: usize): void {
  const top = level.choices - 1;
  const start = v128.load64_splat(at(level.startYields, node));
  const first = at(row, node + sent);
  const deficit = v128.load64_splat(at(column(level, first, DEFICIT), top));
  const shorts = column(level, first, SHORT);
  const rests = column(level, first, REST);
  const twoSteps = f64x2.splat(2 * level.step);
  let plan = f64x2(level.firstPlan + top * level.step, level.firstPlan + (top - 1) * level.step);
  for (let i: usize = 0, end = at(0, top); i <= end; i += 16) {
    const endYield = v128.load(column(level, first, END_YIELD) + i);
    let gain = gainOf(plan, start, v128.load(shorts + i), endYield, f64x2.sub(v128.load(rests + i), deficit));
    if (level.turbineOverflow) {
      const excess = v128.load64_splat(at(column(level, first, EXCESS), top));
      const worth = f64x2.add(start, f64x2.splat(level.fullYield + level.spillPenalty));
      gain = f64x2.add(gain, caughtGain(v128.load(column(level, first, OVER) + i), excess, worth));
    }
    v128.store(gains + i, gain);
    plan = f64x2.sub(plan, twoSteps);
  }
}

/** For each state of the later levels, the best own gain plus their best, which lie `stride` bytes apart. */
function bestOfTail(level: Level, gains: usize, below: usize, stride: usize, out: usize, withPlans: bool): void {
  const end = at(gains, level.choices);
  const planOffset = level.planOffset;
  const planStride = f64x2.splat(level.planStride);
  for (let state = 0, tail = level.tail; state < tail; state += 4) {
    let bestA = f64x2.splat(-Infinity);
    let bestB = bestA;
    let planA = bestA;
    let planB = bestA;
    let ownPlan = f64x2.splat(level.choices * level.planStride);
    let rest = at(below, state);
    let gain = gains;
    do {
      const own = v128.load64_splat(gain);
      const a = f64x2.add(own, v128.load(rest));
      const b = f64x2.add(own, v128.load(rest, 16));
      bestA = f64x2.pmax(a, bestA);
      bestB = f64x2.pmax(b, bestB);
      if (withPlans) {
        ownPlan = f64x2.sub(ownPlan, planStride);
        planA = pickPlan(a, bestA, f64x2.add(ownPlan, v128.load(rest + planOffset)), planA);
        planB = pickPlan(b, bestB, f64x2.add(ownPlan, v128.load(rest + planOffset, 16)), planB);
      }
      rest += stride;
      gain += 8;
    } while (gain < end);
    const place = at(out, state);
    const left = tail - state;
    inline.always(storeUpTo(place, bestA, bestB, left));
    if (withPlans) storeUpTo(place + planOffset, planA, planB, left);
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
