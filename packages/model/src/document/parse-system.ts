import { assembleRecord } from '../inflows/record.js';
import { type Problem, throwIfAny } from '../problems/input-error.js';
import { parseStages, type Stage } from '../quantities/stages.js';
import type { Reservoir } from '../river/basin.js';
import { upstreamFirst } from '../river/cascade.js';
import { savingOfStored } from '../river/load.js';
import { yieldsToMouth } from '../river/plant.js';
import { checkDocument, inflowSources, observedSources } from './check-document.js';
import {
  sizesOf,
  toCanal,
  toDemand,
  toFirmPower,
  toLoad,
  toPeaks,
  toReservoir,
  toRunOfRiver,
  wholeCurves,
} from './convert.js';
import { twelve } from './fields.js';
import { observationsOf } from './observed.js';
import type { CheckedDocument } from './schema.js';
import { lakesInLevels } from './storages.js';
import { type System, withStepOf } from './system.js';

function fileReferences(document: CheckedDocument): Problem[] {
  const paths = [
    ...document.reservoirs
      .filter(({ curve }) => curve && !Array.isArray(curve))
      .map(({ id }) => `reservoirs.${id}.curve`),
    ...[...inflowSources(document), ...observedSources(document)].flatMap(({ source, path }) =>
      source.file === undefined ? [] : [`${path}.file`],
    ),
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
  const { demands = [], canals = [], firmPower, currency, load, peaks } = document;
  const { grid } = document.optimization;
  const stages = parseStages(document.optimization.stages);
  const reservoirs = document.reservoirs.map((reservoir) => toReservoir(reservoir, sizes));
  throwIfAny(reservoirs.flatMap((reservoir) => evaporationProblems(reservoir, stages)));
  const plants = document.runOfRiver.map((plant) => toRunOfRiver(plant, sizes));
  const dams = upstreamFirst([...reservoirs, ...plants], canals);
  const needing = document.reservoirs.filter(({ ownInflow = true }) => ownInflow).map(({ id }) => id);
  const curves = wholeCurves(document.reservoirs, sizes);
  const warnings: string[] = [];
  const system: System = {
    name: document.name,
    dams,
    demands: demands.map(toDemand),
    ...(canals.length > 0 && { canals: canals.map((canal) => toCanal(canal, sizes)) }),
    firmPower: firmPower && toFirmPower(firmPower),
    price: twelve(document.price),
    ...(currency && { currency }),
    ...(load && { load: toLoad(load) }),
    ...(peaks && { peaks: toPeaks(peaks) }),
    inflows: assembleRecord(dams, needing, inflowSources(document), (warning) => warnings.push(warning)),
    optimization: { ...document.optimization, stages, grid: { ...grid, step: grid.step && grid.step * sizes.volume } },
    simulation: document.simulation,
    volumeUnit: document.units.volume,
    lengthUnit: document.units.length,
    inLevels: lakesInLevels(document.reservoirs),
    curves,
    warnings,
  };
  const endPrice =
    document.simulation.endPrice ?? (system.load && savingOfStored(system, system.load, yieldsToMouth(system)));
  if (endPrice !== undefined) system.endPrice = endPrice;
  const observed = document.observed && observationsOf(observedSources(document), system, curves);
  return withStepOf({ ...system, ...(observed && { observed }) }, document.simulation.step);
}
