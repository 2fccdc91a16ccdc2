// What the storages at the end of a month are worth: the least of some cuts, less a bend for each lake.
//
// In many dimensions a few dozen planes leave wide flat facets, across which a policy swings from draining one lake to
// draining another. Part of each lake's own curvature is therefore fitted and given to the program as it is, and the
// cuts describe what remains.
import { clamp, mean, quantile, sum } from '@tailrace/model/internal';
import type { Cut, Valuation } from '../month/month-solver.js';
import type { Problem } from './problem.js';

/** hm³ above each lake's minimum. */
export type Point = number[];

/** The worth and its slopes at one point. */
export interface Tangent extends Valuation {
  at: Point;
}

export interface Worth {
  /** The newest first. */
  tangents: Tangent[];
  /** By reservoir: how fast the slope falls with its storage. */
  bends: number[];
  cuts: Cut[];
}

/** New cuts are lowered until this share of them lie under the old ones. */
const UNDER = 0.6;

export function dot(a: readonly number[], b: readonly number[], skip = 0): number {
  let total = 0;
  for (let k = 0; k < b.length; k++) total += a[k + skip] * b[k];
  return total;
}

function centred(values: number[]): number[] {
  const centre = mean(values);
  return values.map((value) => value - centre);
}

export const heightOf = (cut: Cut, point: Point): number => cut[0] + dot(cut, point, 1);

function cutOf({ at, value, slopes }: Tangent, bends: number[]): Cut {
  const bent = at.map((storage, r) => bends[r] * storage);
  const rest = slopes.map((slope, r) => slope + bent[r]);
  return [value + dot(bent, at) / 2 - dot(rest, at), ...rest];
}

function leastAt(cuts: Cut[], point: Point): Cut {
  const heights = cuts.map((cut) => heightOf(cut, point));
  return cuts[heights.indexOf(Math.min(...heights))];
}

/** Regresses each lake's slope on its own storage, and on the energy in the others, which the cuts describe well. */
function fitBends({ network: { lakes }, layers, effort }: Problem, tangents: Tangent[]): number[] {
  const yields = lakes.map(({ yieldToMouth }) => yieldToMouth);
  const weights = yields.some(Boolean) ? yields : yields.map(() => 1);
  const totals = tangents.map(({ at }) => dot(at, weights));
  return weights.map((weight, r) => {
    if (layers[r] < 2 || effort.bend === 0) return 0;
    const own = centred(tangents.map(({ at }) => at[r]));
    const others = centred(tangents.map(({ at }, k) => totals[k] - weight * at[r]));
    const slopes = tangents.map((tangent) => tangent.slopes[r]);
    const [xx, zz, xz, xy, zy] = [
      dot(own, own),
      dot(others, others),
      dot(own, others),
      dot(own, slopes),
      dot(others, slopes),
    ];
    const determinant = xx * zz - xz * xz;
    if (!(determinant > 1e-6 * xx * zz)) return 0;
    const [onOwn, onOthers] = [(xy * zz - zy * xz) / determinant, (zy * xx - xy * xz) / determinant];
    return effort.bend * Math.max(0, Math.min(0, onOthers) * weight - onOwn);
  });
}

/**
 * Brings old tangents up to date. Values rise by a year's benefit at each iteration, and for as long as the lakes
 * remember, they rise more at some storages than at others. Only slopes matter, so the level is that of the new ones.
 */
function updated(old: Tangent[], fresh: Tangent[], bends: number[], tiltShare: number): Tangent[] {
  const oldCuts = old.map((tangent) => cutOf(tangent, bends));
  const changes = fresh.map((tangent) => {
    const before = leastAt(oldCuts, tangent.at);
    return cutOf(tangent, bends).map((term, k) => term - before[k]);
  });
  const direction = bends.map((_, r) => mean(changes.map((change) => change[r + 1])));
  const along = centred(fresh.map(({ at }) => dot(direction, at)));
  const rises = fresh.map(({ at }, k) => heightOf(changes[k], at));
  const share = tiltShare * clamp(dot(along, rises) / dot(along, along) || 0, 0, 1);
  const tilt = direction.map((slope) => share * slope);

  const tilted = old.map(({ at, value, slopes }) => ({
    at,
    value: value + dot(tilt, at),
    slopes: slopes.map((slope, r) => slope + tilt[r]),
  }));
  const gaps = fresh.map(({ at }, k) => rises[k] - dot(tilt, at));
  const lift = quantile(
    gaps.sort((a, b) => a - b),
    UNDER,
  );
  return tilted.map((tangent) => ({ ...tangent, value: tangent.value + lift }));
}

/** The worth that new tangents and the latest old ones describe. */
export function worthFrom(problem: Problem, fresh: Tangent[], old: Tangent[]): Worth {
  if (!fresh.every(({ value, slopes }) => Number.isFinite(value + sum(slopes))))
    throw new Error('A cut came out as no number');
  const { cuts, tilt } = problem.effort;
  const bends = fitBends(problem, [...fresh, ...old].slice(0, cuts));
  const all = [...fresh, ...(old.length > 0 ? updated(old, fresh, bends, tilt) : [])].slice(0, cuts);
  // Taking a constant off keeps the numbers small.
  const tangents = all.map((tangent) => ({ ...tangent, value: tangent.value - fresh[0].value }));
  return { tangents, bends, cuts: tangents.map((tangent) => cutOf(tangent, bends)) };
}
