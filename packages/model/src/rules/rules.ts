import { twelve } from '../document/fields.js';
import { isLevel, plainStorage, SI } from '../document/storages.js';
import type { System } from '../document/system.js';
import { sum } from '../numerics/statistics.js';
import { type Problem, throwIfAny } from '../problems/input-error.js';
import { suggest } from '../problems/suggest.js';
import { validate } from '../problems/validate.js';
import { MONTH_NAMES } from '../quantities/calendar.js';
import { parseRate, type Rate, unitSize } from '../quantities/units.js';
import { type Basin, reservoirsOf } from '../river/basin.js';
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

/** Zones on the combined storage of several reservoirs. Their floors are sums of storages, and they release nothing. */
export interface ZoneGroup {
  name: string;
  /** The ids of its reservoirs. */
  of: string[];
  zones: Zone[];
}

/** Rule curves that fit a system: by reservoir, upstream first, its zones from the top; and any groups. */
export type Rules = Zone[][] & { groups?: ZoneGroup[] };

/** The least and the most that some reservoirs hold together. */
export function combinedRange(basin: Pick<Basin, 'dams'>, ids: readonly string[]): Record<'min' | 'max', number> {
  const lakes = reservoirsOf(basin).filter(({ id }) => ids.includes(id));
  return { min: sum(lakes.map(({ storage }) => storage.min)), max: sum(lakes.map(({ storage }) => storage.max)) };
}

type Written = number | string;

type Reaches = ReturnType<typeof reachability>;

function allowProblem(
  { demands = [], canals = [] }: Basin,
  reaches: Reaches,
  lakes: string[],
  id: string,
): Problem | undefined {
  const [demand, canal] = [demands.find((one) => one.id === id), canals.find((one) => one.id === id)];
  const [cure, named] = ['Name it in the zones of a reservoir that it draws on.', lakes.join(' or ')];
  if (demand)
    return lakes.some((lake) => reaches(lake, demand.at))
      ? undefined
      : { message: `the water of ${named} cannot reach "${id}", which is at ${demand.at}`, cure };
  if (canal)
    return lakes.some((lake) => reaches(lake, canal.from) || reaches(canal.to, lake))
      ? undefined
      : { message: `${named} neither feeds "${id}" nor is fed by it`, cure };
  const known = [...demands, ...canals].map((one) => one.id);
  return {
    message: `unknown demand or canal "${id}"`,
    cure: known.length > 0 ? suggest(id, known) : 'The system has none.',
  };
}

/** The demands and canals that the zones of some reservoirs may ration. */
export function offtakesRationedBy(basin: Basin, lakes: string[]): { id: string; name: string }[] {
  const reaches = reachability(basin.dams, basin.canals);
  return [...(basin.demands ?? []), ...(basin.canals ?? [])].filter(
    ({ id }) => !allowProblem(basin, reaches, lakes, id),
  );
}

const NO_LEVEL: Problem = {
  message: 'a group of reservoirs has no one level',
  cure: 'Give a share of their usable storage, as in 55%, or the sum of their storages.',
};

function zoneOf(
  system: System,
  reaches: Reaches,
  lakes: string[],
  given: ZoneDocument,
  z: number,
  report: (key: string, problem: Problem) => void,
): Zone {
  const { name = `zone ${z + 1}`, above, release = 'min', allow = {} } = given;
  const [[lake], storage] = [lakes, combinedRange(system, lakes)];
  const curve = Object.hasOwn(system.curves ?? {}, lake) ? system.curves?.[lake] : undefined;
  const size = unitSize('volume', system.volumeUnit) ?? 1;
  const floors = (twelve(above ?? []) as Written[]).map((one) =>
    lakes.length > 1 && isLevel(one)
      ? NO_LEVEL
      : plainStorage(typeof one === 'number' ? one * size : one, curve, SI, storage),
  );
  const fault = floors.find((floor) => typeof floor !== 'number');
  if (fault) report('above', fault);
  for (const id of Object.keys(allow)) {
    const problem = allowProblem(system, reaches, lakes, id);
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

const unknownLake = (id: string, ids: string[]): Problem => ({
  message: `the system has no reservoir "${id}"`,
  cure: suggest(id, ids),
});

function memberProblems(of: string[], ids: string[], path: string): Problem[] {
  return of.flatMap((id, k) => {
    if (!ids.includes(id)) return { ...unknownLake(id, ids), path: `${path}.of.${k}` };
    const twice = {
      path: `${path}.of.${k}`,
      message: `the group names "${id}" twice`,
      cure: 'Name each reservoir once.',
    };
    return of.indexOf(id) < k ? twice : [];
  });
}

/**
 * Checks a rules document against a system, and converts it to hm³. A lake that it leaves out has one zone, in which
 * it meets the demands while there is water, and backs up the lakes below it.
 * @throws InputError with every problem found
 */
export function parseRules(system: System, input: unknown): Rules {
  const { reservoirs = {}, groups: grouped = [] } = validate(rulesSchema, input);
  const given = new Map(Object.entries(reservoirs));
  const ids = reservoirsOf(system).map(({ id }) => id);
  const problems: Problem[] = [...given.keys()]
    .filter((id) => !ids.includes(id))
    .map((id) => ({ ...unknownLake(id, ids), path: `reservoirs.${id}` }));
  const reaches = reachability(system.dams, system.canals);

  function zonesOf(path: string, lakes: string[], written: ZoneDocument[]): Zone[] {
    const reporter = (z: number) => (key: string, problem: Problem) =>
      problems.push({ ...problem, path: `${path}.${z}.${key}` });
    const zones = written.map((zone, z) => zoneOf(system, reaches, lakes, zone, z, reporter(z)));
    zones.forEach((zone, z) => {
      const problem = floorProblem(zone, zones[z - 1], z === zones.length - 1);
      if (problem) reporter(z)('above', problem);
    });
    return zones;
  }
  const rules = ids.map((id) => {
    const zones = zonesOf(`reservoirs.${id}`, [id], given.get(id) ?? [{}]);
    return given.has(id) ? zones : [{ ...zones[0], backsUp: true }];
  });
  const groups = grouped.flatMap(({ of, name = of.join(' + '), zones }, g) => {
    const faults = memberProblems(of, ids, `groups.${g}`);
    problems.push(...faults);
    return faults.length > 0 ? [] : { name, of, zones: zonesOf(`groups.${g}.zones`, of, zones) };
  });
  throwIfAny(problems);
  return groups.length > 0 ? Object.assign(rules, { groups }) : rules;
}
