// What a search changes: the zones of each reservoir, and after those the zones of each group.
import { type Dam, type Reservoir, type Rules, reservoirsOf, type System, type Zone } from '@tailrace/model';
import { downstreamOf, hasPlant, reachability, riverBelow } from '@tailrace/model/internal/river';

export type Group = Omit<NonNullable<Rules['groups']>[number], 'zones'>;

export const flattened = (rules: Rules): Zone[][] => [...rules, ...(rules.groups ?? []).map(({ zones }) => zones)];

export function asRules(all: Zone[][], groups: Group[]): Rules {
  const count = all.length - groups.length;
  return Object.assign(all.slice(0, count), {
    groups: groups.map((group, g) => ({ ...group, zones: all[count + g] })),
  });
}

/** It could gain by letting out more than is needed: energy on the way, or room against harm. */
export function needsOwnZones({ dams, canals = [] }: System, lake: Reservoir): boolean {
  const reaches = reachability(dams, canals);
  const way = [lake, ...riverBelow(downstreamOf(dams), dams.indexOf(lake)).map((i) => dams[i])];
  const isPowered = ({ id }: Dam): boolean => canals.some(({ from, head }) => from === id && head > 0);
  const { spill, aboveGuide, belowGuide } = lake.penalties;
  return (
    spill + aboveGuide + belowGuide > 0 ||
    way.some(({ flood }) => flood) ||
    dams.some((dam) => reaches(lake.id, dam.id) && (hasPlant(dam) || isPowered(dam)))
  );
}

/** The reservoirs that serve a dam: the nearest on each way to it, and beyond those any that only store for supply. */
function suppliersOf(system: System, at: string): string[] {
  const { dams, canals = [] } = system;
  const seen = new Set([at]);
  const lakes: string[] = [];
  const visits = [{ id: at, isBeyond: false }];
  for (const { id, isBeyond } of visits) {
    const dam = dams.find((one) => one.id === id);
    const isLake = dam?.kind === 'reservoir';
    const isPlain = isLake && !needsOwnZones(system, dam);
    if (isLake && (isPlain || !isBeyond) && dam.storage.max > dam.storage.min) lakes.push(id);
    if (isLake && !isPlain) continue;
    const feeders = [
      ...dams.filter(({ downstream }) => downstream === id).map((one) => one.id),
      ...canals.filter(({ to }) => to === id).map(({ from }) => from),
    ];
    for (const feeder of feeders) if (!seen.has(feeder)) visits.push({ id: feeder, isBeyond: isBeyond || isLake });
    for (const feeder of feeders) seen.add(feeder);
  }
  return lakes;
}

/** Wherever several reservoirs serve one demand: those, joined with any others that they share a demand with, and the demands. */
export function groupsOf(system: System): (Group & { demands: string[] })[] {
  const { demands = [] } = system;
  const suppliers = new Map([...new Set(demands.map(({ at }) => at))].map((at) => [at, suppliersOf(system, at)]));
  let groups: Set<string>[] = [];
  for (const lakes of [...suppliers.values()].filter(({ length }) => length > 1)) {
    const joined = groups.filter((group) => lakes.some((id) => group.has(id)));
    const merged = new Set([...lakes, ...joined.flatMap((group) => [...group])]);
    groups = [...groups.filter((group) => !joined.includes(group)), merged];
  }
  return groups.map((members) => {
    const of = reservoirsOf(system).flatMap(({ id }) => (members.has(id) ? id : []));
    const served = demands.filter(({ at }) => suppliers.get(at)?.some((id) => members.has(id)));
    return {
      name: of.length > 3 ? `${of[0]} and ${of.length - 1} others` : of.join(' + '),
      of,
      demands: served.map(({ id }) => id),
    };
  });
}
