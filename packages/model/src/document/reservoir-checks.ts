import type { Problem } from '../problems/input-error.js';
import { commonDays, MONTH_NAMES } from '../quantities/calendar.js';
import { HM3_PER_CUMEC_DAY, parseRate, type Rate, volumeOf } from '../quantities/units.js';
import { type CurvePoint, curveBetween, lowestFirst } from '../river/curve.js';
import { ratesOf, twelve } from './fields.js';
import type { ReservoirDocument } from './river-schema.js';
import { inPlainNumbers, type Scale } from './storages.js';

function* storageProblems({ storage: { min, max, initial } }: ReservoirDocument): Generator<Problem> {
  if (min > max) {
    yield {
      path: 'storage',
      message: `min (${min}) is not below max (${max})`,
      cure: 'Make min the smaller.',
    };
  } else if (initial !== undefined && initial > max) {
    const cure = `Give a storage from 0 to ${max}.`;
    yield { path: 'storage.initial', message: `${initial} is outside the storage range`, cure };
  }
}

function* monthlyProblems({ release, guide }: ReservoirDocument): Generator<Problem> {
  const [least, most] = [release.min, release.max].map((limit) =>
    ratesOf(limit).map((rate, month) => volumeOf(rate, commonDays(month))),
  );
  const month = least.findIndex((volume, m) => volume > most[m] * (1 + 1e-12));
  if (month >= 0) {
    const [min, max] = [twelve(release.min)[month], twelve(release.max)[month]];
    const message = `min (${min}) is above max (${max}) in ${MONTH_NAMES[month]}`;
    yield { path: 'release', message, cure: 'Lower min or raise max, and check their units.' };
  }
  const upper = twelve(guide.upper ?? Infinity);
  const crossing = twelve(guide.lower ?? 0).findIndex((lower, m) => lower > upper[m]);
  if (crossing >= 0) {
    const message = `lower is above upper in ${MONTH_NAMES[crossing]}`;
    yield { path: 'guide', message, cure: 'Keep the lower guide curve at or below the upper one.' };
  }
}

type Tailwater = NonNullable<ReservoirDocument['plant']>['tailwater'];

/** A tailwater as points by rising flow, in m³/s, if they were listed in either order. */
export function tailwaterPoints(tailwater: Tailwater): { flow: number; elevation: number }[] {
  if (typeof tailwater === 'number') return [{ flow: 0, elevation: tailwater }];
  const points = tailwater.map(({ flow, elevation }) => ({
    flow: (parseRate(flow)?.volume ?? 0) / HM3_PER_CUMEC_DAY,
    elevation,
  }));
  return points[0].flow > points[points.length - 1].flow ? points.toReversed() : points;
}

function* tailwaterProblems({ plant }: ReservoirDocument): Generator<Problem> {
  const points = tailwaterPoints(plant?.tailwater ?? 0);
  const fall = points.findIndex(
    (point, k) => k > 0 && (point.flow <= points[k - 1].flow || point.elevation < points[k - 1].elevation),
  );
  if (fall < 0) return;
  const [before, after] = [points[fall - 1], points[fall]].map(
    ({ flow, elevation }) => `${elevation} at ${Number(flow.toPrecision(6))} m³/s`,
  );
  yield {
    path: 'plant.tailwater',
    message: `the tailwater curve does not rise from ${before} to ${after}`,
    cure: 'List the points in order, with flow and elevation rising together.',
  };
}

/** The outlets by rising level, if they were listed in either order. */
export function outletPoints({ release: { outlets = [] } }: ReservoirDocument): (Rate & { elevation: number })[] {
  const points = outlets.map(({ elevation, flow }) => ({ elevation, ...ratesOf(flow)[0] }));
  return points[0]?.elevation > points[points.length - 1]?.elevation ? points.toReversed() : points;
}

function* outletProblems(reservoir: ReservoirDocument): Generator<Problem> {
  const [path, points] = ['release.outlets', outletPoints(reservoir)];
  if (new Set(points.filter(({ volume }) => volume > 0).map(({ per }) => per)).size > 1) {
    yield { path, message: 'some flows are volumes a month, and some are not', cure: 'Give all in one unit.' };
    return;
  }
  const fall = points.findIndex(
    (point, k) => k > 0 && (point.elevation <= points[k - 1].elevation || point.volume < points[k - 1].volume),
  );
  if (fall < 0) return;
  const [before, after] = [points[fall - 1].elevation, points[fall].elevation];
  yield {
    path,
    message: after > before ? `the outlets pass less at ${after} than at ${before}` : `${after} comes after ${before}`,
    cure: 'List each level once and in order, with flows that never fall as the level rises.',
  };
}

function* missingCurveProblems({
  curve,
  plant,
  evaporation,
  release: { outlets },
}: ReservoirDocument): Generator<Problem> {
  const evaporates = twelve(evaporation).some(Boolean);
  const goesByLevel = plant?.tailwater !== undefined;
  if (curve !== undefined || !(goesByLevel || evaporates || outlets)) return;
  const needs = [
    goesByLevel ? 'the plant needs the level' : outlets && 'the outlets need the level',
    evaporates && 'evaporation needs the area',
  ].filter(Boolean);
  yield {
    path: 'curve',
    message: `missing, and ${needs.join(' and ')} of the reservoir at each storage`,
    cure: `Give a file or a list of { storage, elevation${evaporates ? ', area' : ''} }.${goesByLevel ? ' A plant with a fixed head may give head in place of tailwater.' : ''}`,
  };
}

function* curveProblems(reservoir: ReservoirDocument, listed: CurvePoint[]): Generator<Problem> {
  const { storage, plant, evaporation } = reservoir;
  const points = lowestFirst(listed);
  const fall = points.findIndex(
    (point, k) => k > 0 && (point.storage <= points[k - 1].storage || point.elevation < points[k - 1].elevation),
  );
  const [bottom, top] = [points[0].storage, points[points.length - 1].storage];
  if (fall >= 0) {
    const [before, after] = [points[fall - 1], points[fall]].map((p) => `storage ${p.storage} at ${p.elevation}`);
    const cure = 'List the points in order, with storage and elevation rising together.';
    yield { path: 'curve', message: `the curve does not rise from ${before} to ${after}`, cure };
  } else if (bottom > storage.min || top < storage.max) {
    yield {
      path: 'curve',
      message: `the curve covers ${bottom} to ${top}, and does not span the storage range, ${storage.min} to ${storage.max}`,
      cure: 'Extend the curve or narrow the range, and check that both are in the same unit.',
    };
  } else if (plant?.tailwater !== undefined && storage.min <= storage.max) {
    const [lowest] = curveBetween(points, storage.min, storage.max).elevation;
    const tailwater = Math.min(...tailwaterPoints(plant.tailwater).map(({ elevation }) => elevation));
    if (tailwater > lowest) {
      yield {
        path: 'plant.tailwater',
        message: `the tailwater (${tailwater}) is above the reservoir at its least storage (${lowest})`,
        cure: 'Give the level of the river below the dam, on the same datum as the curve.',
      };
    }
  }
  if (twelve(evaporation).some(Boolean) && points.some((point) => point.area === undefined)) {
    const cure = 'Give an area for every point, or remove evaporation.';
    yield { path: 'curve', message: 'evaporation needs the area of the reservoir', cure };
  }
}

/** Contradictions within one reservoir. The numbers are shown in the document's units. */
export function reservoirProblems(given: ReservoirDocument, scale: Scale): Problem[] {
  const { reservoir, problems } = inPlainNumbers(given, scale);
  return [
    ...problems,
    ...outletProblems(reservoir),
    ...storageProblems(reservoir),
    ...monthlyProblems(reservoir),
    ...tailwaterProblems(reservoir),
    ...missingCurveProblems(reservoir),
    ...(Array.isArray(reservoir.curve) ? curveProblems(reservoir, reservoir.curve) : []),
  ].map((problem) => ({ ...problem, path: `reservoirs.${reservoir.id}.${problem.path}` }));
}
