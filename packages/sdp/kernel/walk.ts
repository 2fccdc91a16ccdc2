// The walk over the cells, level by level, that building the benefits and sweeping the values share.
// `low` and `high` bound the sum of the upstream choices that can go with the cells chosen so far.
import { Cursor, Level, Scratch } from './records';

/** One past the last cell that any state and plan can reach. The first is `low`. */
export function reachEnd(level: Level, high: i32): i32 {
  return high + level.nodes + level.choices - 1;
}

export function nextLow(level: Level, cell: i32, low: i32): i32 {
  return level.feedsNext * max(0, level.choices - 1 - cell + low);
}

export function nextHigh(level: Level, cell: i32, high: i32): i32 {
  const top = level.choices - 1;
  return level.feedsNext * (min(top, top - cell + high + level.nodes - 1) + level.siblings - 1);
}

/** Finds each outcome's line at this level, from what the branches upstream send. */
export function enter(level: Level, scratch: Scratch): void {
  for (let o = 0; o < level.outcomes; o++) {
    const upstream = Cursor.at(scratch.upstream, o);
    const route = level.route(o, upstream.sentPhase);
    const cursor = Cursor.at(scratch.cursors, o);
    cursor.line = route.line;
    cursor.shift = route.shift + upstream.sentSteps;
    cursor.phase = upstream.sentPhase;
    cursor.blended = -1;
  }
}

/** Notes what each outcome sends downstream from a cell: nothing more, a shortage, or a spill. True if that is news. */
export function send(level: Level, scratch: Scratch, cell: i32): bool {
  let news = 0;
  for (let o = 0; o < level.outcomes; o++) {
    const cursor = Cursor.at(scratch.cursors, o);
    const sibling = Cursor.at(scratch.sibling, o);
    const entry = cell + cursor.shift;
    const edge = entry <= 0 ? 1 : entry >= cursor.line.last ? 2 : 0;
    const phase = sibling.sentPhase * (1 + 2 * level.phases) + (edge ? edge + 2 * cursor.phase : 0);
    const steps = sibling.sentSteps + (edge ? entry : 0);
    news |= (phase ^ cursor.sentPhase) | (steps ^ cursor.sentSteps);
    cursor.sentPhase = phase;
    cursor.sentSteps = steps;
  }
  return news !== 0;
}
