// The parts of a checked document, in hm³, m, km² and mm.
import { interpolate } from '../numerics/interpolate.js';
import { sum } from '../numerics/statistics.js';
import {
  GWH_PER_HM3_METRE,
  parseDuration,
  parsePower,
  parseRate,
  type Rate,
  unitSize,
  volumeOf,
} from '../quantities/units.js';
import type { Canal, Dam, Demand, FirmPower, Load, Peak, Reservoir, RunOfRiver } from '../river/basin.js';
import { type Curve, type CurvePoint, curveBetween, curveOf } from '../river/curve.js';
import { ratesOf, twelve } from './fields.js';
import { outletPoints, tailwaterPoints } from './reservoir-checks.js';
import type { CanalDocument, DemandDocument, ReservoirDocument, RunOfRiverDocument } from './river-schema.js';
import type { CheckedDocument } from './schema.js';
import { inPlainNumbers } from './storages.js';

type Sizes = Record<keyof CheckedDocument['units'], number>;

export function sizesOf(units: CheckedDocument['units']): Sizes {
  const size = (dimension: keyof Sizes): number => unitSize(dimension, units[dimension]) ?? 1;
  return { volume: size('volume'), length: size('length'), area: size('area'), depth: size('depth') };
}

const times = (values: number[], size: number): number[] => values.map((value) => value * size);

function scaled({ storage, elevation, area }: Curve, sizes: Sizes): Curve {
  return {
    storage: times(storage, sizes.volume),
    elevation: times(elevation, sizes.length),
    area: times(area, sizes.area),
  };
}

export function toFirmPower({ target, penalty }: NonNullable<CheckedDocument['firmPower']>): FirmPower {
  return { target: ratesOf(target, parsePower), penalty: twelve(penalty) };
}

function limitsOf(
  flood: ReservoirDocument['flood'],
  firmPower: CheckedDocument['firmPower'],
): Pick<Dam, 'flood' | 'firmPower'> {
  return {
    ...(flood && { flood: { above: ratesOf(flood.above), penalty: twelve(flood.penalty) } }),
    ...(firmPower && { firmPower: toFirmPower(firmPower) }),
  };
}

function travelOf(written?: string | number): Pick<Dam, 'travel'> {
  const travel = parseDuration(written ?? 0);
  return travel ? { travel } : {};
}

function toRamp({ up, down }: NonNullable<ReservoirDocument['release']['ramp']>): Reservoir['release']['ramp'] {
  return { ...(up && { up: parseRate(up)?.volume }), ...(down && { down: parseRate(down)?.volume }) };
}

/** The head in m at which each m³/s makes so many MW. */
const headFor = (specificPower: number, efficiency: number): number =>
  specificPower / (3.6 * GWH_PER_HM3_METRE * efficiency);

export function toLoad({ target, penalty, thermal, blocks }: NonNullable<CheckedDocument['load']>): Load {
  return {
    ...toFirmPower({ target, penalty }),
    thermal: thermal.map(({ id, name = id, capacity, cost, minimum }) => ({
      id,
      name,
      capacity: ratesOf(capacity, parsePower),
      cost: twelve(cost),
      ...(minimum && { minimum: ratesOf(minimum, parsePower) }),
    })),
    ...(blocks && { blocks: withMeanOfOne(blocks) }),
  };
}

type Hours = NonNullable<CheckedDocument['peaks']>;

function withMeanOfOne(hours: Hours): NonNullable<Load['blocks']> {
  const meanIn = (month: number): number => sum(hours.map(({ share, factor }) => share * twelve(factor)[month]));
  return hours.map(({ share, factor }) => ({
    share,
    factors: twelve(factor).map((one, month) => one / meanIn(month)),
  }));
}

export function toPeaks(peaks: Hours): Peak[] {
  const isMonthly = peaks.some(({ factor }) => Array.isArray(factor));
  return withMeanOfOne(peaks)
    .map(({ share, factors }) =>
      isMonthly ? { share, factor: sum(factors) / 12, factors } : { share, factor: factors[0] },
    )
    .sort((a, b) => b.factor - a.factor);
}

function toPlant(plant: ReservoirDocument['plant'], length: number): Reservoir['plant'] {
  if (!plant) return { tailwater: 0, efficiency: 0, turbineOverflow: false };
  const { tailwater = 0, specificPower, efficiency, turbineOverflow, maxFlow, capacity } = plant;
  const head = specificPower ? headFor(specificPower, efficiency) : plant.head && plant.head * length;
  const points = tailwaterPoints(tailwater);
  const elevation = points.map((point) => point.elevation * length);
  return {
    efficiency,
    turbineOverflow,
    tailwater: elevation[0],
    ...(head && { head }),
    ...(Array.isArray(tailwater) && { tailwaterCurve: { flow: points.map(({ flow }) => flow), elevation } }),
    ...(maxFlow !== undefined && { maxFlow: ratesOf(maxFlow) }),
    ...(capacity !== undefined && { capacity: ratesOf(capacity, parsePower) }),
  };
}

export function toRunOfRiver(given: RunOfRiverDocument, { length }: Sizes): RunOfRiver {
  const { id, name = id, downstream, head, specificPower, efficiency, maxFlow, capacity } = given;
  const largest = (rates: Rate[]): Rate => rates.reduce((a, b) => (volumeOf(b, 30) > volumeOf(a, 30) ? b : a));
  return {
    kind: 'runOfRiver',
    id,
    name,
    downstream,
    ...travelOf(given.travel),
    ...limitsOf(given.flood, given.firmPower),
    head: specificPower ? headFor(specificPower, efficiency) : head * length,
    efficiency,
    maxFlow: maxFlow === undefined ? undefined : largest(ratesOf(maxFlow)),
    ...(Array.isArray(maxFlow) && { maxFlowByMonth: ratesOf(maxFlow) }),
    ...(capacity !== undefined && { capacity: ratesOf(capacity, parsePower) }),
  };
}

export function toDemand({ name, target, penalty, firstPenalty, ...demand }: DemandDocument): Demand {
  return {
    ...demand,
    name: name ?? demand.id,
    target: ratesOf(target),
    penalty: twelve(penalty),
    ...(firstPenalty !== undefined && { firstPenalty: twelve(firstPenalty) }),
  };
}

export function toCanal({ name, maxFlow, head, travel, ...canal }: CanalDocument, { length }: Sizes): Canal {
  return { ...canal, name: name ?? canal.id, maxFlow: ratesOf(maxFlow), head: head * length, ...travelOf(travel) };
}

/** Against the storage, and along the whole curve, as a lake that is being filled lies below its range. */
function toOutlets(reservoir: ReservoirDocument, curve: CurvePoint[], volume: number): Reservoir['release']['outlets'] {
  const [points, { storage, elevation }] = [outletPoints(reservoir), curveOf(curve)];
  const [levels, flows] = [points.map((point) => point.elevation), points.map((point) => point.volume)];
  const knots = [...new Set([...storage, ...levels.map((level) => interpolate(elevation, storage, level))])].sort(
    (a, b) => a - b,
  );
  return {
    storage: knots.map((knot) => knot * volume),
    volume: knots.map((knot) => interpolate(levels, flows, interpolate(storage, elevation, knot))),
    per: points[points.length - 1].per,
  };
}

export function toReservoir(written: ReservoirDocument, sizes: Sizes): Reservoir {
  const { volume, length, depth } = sizes;
  const given = inPlainNumbers(written, { volume, length }).reservoir;
  const { id, name = id, downstream, storage, release, plant, guide, penalties } = given;
  const points = (given.curve as CurvePoint[] | undefined) ?? [{ storage: 0, elevation: 0 }];
  const { min, max, initial = max } = storage;
  return {
    kind: 'reservoir',
    id,
    name,
    downstream,
    ...travelOf(given.travel),
    ...limitsOf(given.flood, plant?.firmPower),
    storage: { min: min * volume, max: max * volume, initial: initial * volume },
    curve: scaled(curveBetween(points, storage.min, storage.max), sizes),
    evaporation: times(twelve(given.evaporation), depth),
    release: {
      min: ratesOf(release.min),
      max: ratesOf(release.max),
      ...(release.outlets && { outlets: toOutlets(given, points, volume) }),
      ...(release.ramp && { ramp: toRamp(release.ramp) }),
    },
    plant: toPlant(plant, length),
    guide: {
      upper: guide.upper === undefined ? undefined : times(twelve(guide.upper), volume),
      lower: guide.lower === undefined ? undefined : times(twelve(guide.lower), volume),
    },
    penalties,
  };
}

/** By reservoir id. */
export function wholeCurves(reservoirs: ReservoirDocument[], sizes: Sizes): Record<string, Curve> {
  return Object.fromEntries(
    reservoirs.flatMap(({ id, curve }) => (Array.isArray(curve) ? [[id, scaled(curveOf(curve), sizes)]] : [])),
  );
}
