import { twelve } from '../document/fields.js';
import { plainStorage, SI } from '../document/storages.js';
import type { System } from '../document/system.js';
import { type Problem, throwIfAny } from '../problems/input-error.js';
import { suggest } from '../problems/suggest.js';
import { validate } from '../problems/validate.js';
import { MONTH_NAMES } from '../quantities/calendar.js';
import { parseRate, type Rate, unitSize } from '../quantities/units.js';
import { type Basin, type Reservoir, reservoirsOf } from '../river/basin.js';
import { reachability } from '../river/cascade.js';
import { rulesSchema, type ZoneDocument } from './rules-schema.js';

/** A band of a lake's storages, and what is done in it. Lists of twelve begin with January. */
export interface Zone {
  name: string;
  /** In hm³ at the month's end. The last zone has none. */
  floor?: number[];
  release: (Rate | 'min' | 'max')[];
  /** By the id of a demand or a canal: the share that it may take. */
  allow: Record<string, number[]>;
  /** It stands for a lake that has no rules, and so also lets out what the lakes below it would lack. */
  backsUp?: boolean;
}

/** Rule curves that fit a system: by reservoir, upstream first, its zones from the top. */
export type Rules = Zone[][];

type Written = number | string;

type Reaches = ReturnType<typeof reachability>;

function allowProblem(
  { demands = [], canals = [] }: Basin,
  reaches: Reaches,
  lake: string,
  id: string,
): Problem | undefined {
  const [demand, canal] = [demands.find((one) => one.id === id), canals.find((one) => one.id === id)];
  const cure = 'Name it in the zones of a lake that it draws on.';
  if (demand)
    return reaches(lake, demand.at)
      ? undefined
      : { message: `the water of ${lake} cannot reach "${id}", which is at ${demand.at}`, cure };
  if (canal)
    return reaches(lake, canal.from) || reaches(canal.to, lake)
      ? undefined
      : { message: `${lake} neither feeds "${id}" nor is fed by it`, cure };
  const known = [...demands, ...canals].map((one) => one.id);
  return {
    message: `unknown demand or canal "${id}"`,
    cure: known.length > 0 ? suggest(id, known) : 'The system has none.',
  };
}

function zoneOf(
  system: System,
  reaches: Reaches,
  { id: lake, storage }: Reservoir,
  given: ZoneDocument,
  z: number,
  report: (key: string, problem: Problem) => void,
): Zone {
  const { name = `zone ${z + 1}`, above, release = 'min', allow = {} } = given;
  const curve = Object.hasOwn(system.curves ?? {}, lake) ? system.curves?.[lake] : undefined;
  const size = unitSize('volume', system.volumeUnit) ?? 1;
  const floors = (twelve(above ?? []) as Written[]).map((one) =>
    plainStorage(typeof one === 'number' ? one * size : one, curve, SI, storage),
  );
  const fault = floors.find((floor) => typeof floor !== 'number');
  if (fault) report('above', fault);
  for (const id of Object.keys(allow)) {
    const problem = allowProblem(system, reaches, lake, id);
    if (problem) report(`allow.${id}`, problem);
  }
  return {
    name,
    floor: above === undefined ? undefined : floors.map((floor) => (typeof floor === 'number' ? floor : NaN)),
    release: (twelve(release) as Written[]).map((one) => (one === 'max' ? one : (parseRate(one) ?? 'min'))),
    allow: Object.fromEntries(Object.entries(allow).map(([id, shares]) => [id, twelve(shares)])),
  };
}

function floorProblem({ floor }: Zone, over: Zone | undefined, isLast: boolean): Problem | undefined {
  if (isLast)
    return (
      floor && {
        message: 'the last zone has a floor',
        cure: 'It takes all that is below the others: remove its floor, or add a zone under it.',
      }
    );
  if (!floor) return { message: 'missing', cure: 'Give each zone but the last a floor.' };
  const month = floor.findIndex((storage, m) => storage > (over?.floor?.[m] ?? Infinity) * (1 + 1e-12));
  if (month < 0) return undefined;
  const message = `the floors cross: in ${MONTH_NAMES[month]}, this is above that of "${over?.name}"`;
  return { message, cure: 'List the zones from the top. Floors may meet, but not cross.' };
}

/**
 * Checks a rules document against a system, and converts it to hm³. A lake that it leaves out has one zone, in which
 * it meets the demands while there is water, and backs up the lakes below it.
 * @throws InputError with every problem found
 */
export function parseRules(system: System, input: unknown): Rules {
  const given = new Map(Object.entries(validate(rulesSchema, input).reservoirs));
  const ids = reservoirsOf(system).map(({ id }) => id);
  const problems: Problem[] = [...given.keys()]
    .filter((id) => !ids.includes(id))
    .map((id) => ({
      path: `reservoirs.${id}`,
      message: `the system has no reservoir "${id}"`,
      cure: suggest(id, ids),
    }));
  const reaches = reachability(system.dams, system.canals);
  const rules = reservoirsOf(system).map((lake) => {
    const { id } = lake;
    const reporter = (z: number) => (key: string, problem: Problem) =>
      problems.push({ ...problem, path: `reservoirs.${id}.${z}.${key}` });
    const zones = (given.get(id) ?? [{}]).map((zone, z) => zoneOf(system, reaches, lake, zone, z, reporter(z)));
    zones.forEach((zone, z) => {
      const problem = floorProblem(zone, zones[z - 1], z === zones.length - 1);
      if (problem) reporter(z)('above', problem);
    });
    return given.has(id) ? zones : [{ ...zones[0], backsUp: true }];
  });
  throwIfAny(problems);
  return rules;
}
