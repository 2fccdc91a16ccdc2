import { assembleRecord } from '../inflows/record.js';
import { type Problem, throwIfAny } from '../problems/input-error.js';
import { parseStages, type Stage } from '../quantities/stages.js';
import { parsePower, type Rate, unitSize, volumeOf } from '../quantities/units.js';
import { upstreamFirst } from '../river/cascade.js';
import { type CurvePoint, curveBetween } from '../river/curve.js';
import type { Demand, Reservoir, RunOfRiver, System } from '../river/system.js';
import { checkDocument, inflowSources } from './check-document.js';
import { ratesOf, twelve } from './fields.js';
import { tailwaterPoints } from './reservoir-checks.js';
import type { DemandDocument, ReservoirDocument, RunOfRiverDocument } from './river-schema.js';
import type { CheckedDocument } from './schema.js';

type Sizes = Record<keyof CheckedDocument['units'], number>;

function sizesOf(units: CheckedDocument['units']): Sizes {
  const size = (dimension: keyof Sizes): number => unitSize(dimension, units[dimension]) ?? 1;
  return { volume: size('volume'), length: size('length'), area: size('area'), depth: size('depth') };
}

function toPlant(plant: ReservoirDocument['plant'], length: number): Reservoir['plant'] {
  if (!plant) return { tailwater: 0, efficiency: 0, turbineOverflow: false };
  const { tailwater, maxFlow, capacity, ...rest } = plant;
  const points = tailwaterPoints(tailwater);
  const elevation = points.map((point) => point.elevation * length);
  return {
    ...rest,
    tailwater: elevation[0],
    ...(Array.isArray(tailwater) && { tailwaterCurve: { flow: points.map(({ flow }) => flow), elevation } }),
    ...(maxFlow !== undefined && { maxFlow: ratesOf(maxFlow) }),
    ...(capacity !== undefined && { capacity: ratesOf(capacity, parsePower) }),
  };
}

function toRunOfRiver({ maxFlow, capacity, ...plant }: RunOfRiverDocument, { length }: Sizes): RunOfRiver {
  const largest = (rates: Rate[]): Rate => rates.reduce((a, b) => (volumeOf(b, 30) > volumeOf(a, 30) ? b : a));
  return {
    ...plant,
    kind: 'runOfRiver',
    name: plant.name ?? plant.id,
    head: plant.head * length,
    maxFlow: maxFlow === undefined ? undefined : largest(ratesOf(maxFlow)),
    ...(Array.isArray(maxFlow) && { maxFlowByMonth: ratesOf(maxFlow) }),
    ...(capacity !== undefined && { capacity: ratesOf(capacity, parsePower) }),
  };
}

function toDemand({ name, target, penalty, ...demand }: DemandDocument): Demand {
  return { ...demand, name: name ?? demand.id, target: ratesOf(target), penalty: twelve(penalty) };
}

function toReservoir(given: ReservoirDocument, { volume, length, area, depth }: Sizes): Reservoir {
  const { id, name = id, downstream, storage, release, plant, guide, penalties } = given;
  const times = (values: number[], size: number): number[] => values.map((value) => value * size);
  const points = (given.curve as CurvePoint[] | undefined) ?? [{ storage: 0, elevation: 0 }];
  const curve = curveBetween(points, storage.min, storage.max);
  const { min, max, initial = max } = storage;
  return {
    kind: 'reservoir',
    id,
    name,
    downstream,
    storage: { min: min * volume, max: max * volume, initial: initial * volume },
    curve: {
      storage: times(curve.storage, volume),
      elevation: times(curve.elevation, length),
      area: times(curve.area, area),
    },
    evaporation: times(twelve(given.evaporation), depth),
    release: { min: ratesOf(release.min), max: ratesOf(release.max) },
    plant: toPlant(plant, length),
    guide: {
      upper: guide.upper === undefined ? undefined : times(twelve(guide.upper), volume),
      lower: guide.lower === undefined ? undefined : times(twelve(guide.lower), volume),
    },
    penalties,
  };
}

function fileReferences(document: CheckedDocument): Problem[] {
  const paths = [
    ...document.reservoirs
      .filter(({ curve }) => curve && !Array.isArray(curve))
      .map(({ id }) => `reservoirs.${id}.curve`),
    ...inflowSources(document).flatMap(({ source, path }) => (source.file === undefined ? [] : [`${path}.file`])),
  ];
  const cure = 'Put the data in the document: `tailrace bundle` does that.';
  return paths.map((path) => ({ path, message: 'files are not read here', cure }));
}

/** Storage plus evaporation must rise with storage, or a step could end at more than one storage. */
function evaporationProblems({ id, curve, evaporation }: Reservoir, stages: Stage[]): Problem[] {
  const depths = stages.map((stage) => stage.months.reduce((sum, month) => sum + evaporation[month], 0));
  const { storage, area } = curve;
  const fall = storage.findIndex(
    (volume, k) =>
      volume > storage[k - 1] &&
      [...evaporation, ...depths].some((mm) => volume - storage[k - 1] + (mm / 1000) * (area[k] - area[k - 1]) <= 0),
  );
  if (fall < 0) return [];
  const message = `the area changes so sharply near ${storage[fall]} hm³ that evaporation outweighs the storage`;
  return [{ path: `reservoirs.${id}.evaporation`, message, cure: 'Check the units of area and depth.' }];
}

/**
 * Checks a system document that refers to no files, and converts it to hm³, m, km² and mm.
 * @throws InputError with every problem found
 */
export function parseSystem(input: unknown): System {
  const document = checkDocument(input);
  throwIfAny(fileReferences(document));
  const sizes = sizesOf(document.units);
  const { demands = [], firmPower } = document;
  const { grid } = document.optimization;
  const stages = parseStages(document.optimization.stages);
  const reservoirs = document.reservoirs.map((reservoir) => toReservoir(reservoir, sizes));
  throwIfAny(reservoirs.flatMap((reservoir) => evaporationProblems(reservoir, stages)));
  const plants = document.runOfRiver.map((plant) => toRunOfRiver(plant, sizes));
  const dams = upstreamFirst([...reservoirs, ...plants]);
  const warnings: string[] = [];
  return {
    name: document.name,
    dams,
    demands: demands.map(toDemand),
    firmPower: firmPower && { target: ratesOf(firmPower.target, parsePower), penalty: twelve(firmPower.penalty) },
    price: twelve(document.price),
    inflows: assembleRecord(dams, inflowSources(document), (warning) => warnings.push(warning)),
    optimization: { ...document.optimization, stages, grid: { ...grid, step: grid.step && grid.step * sizes.volume } },
    simulation: document.simulation,
    volumeUnit: document.units.volume,
    warnings,
  };
}
