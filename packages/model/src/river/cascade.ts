import type { Problem } from '../problems/input-error.js';
import { suggest } from '../problems/suggest.js';

interface Link {
  id: string;
  downstream?: string;
}

interface Crossing {
  from: string;
  to: string;
}

/** Depth first from each river mouth, so that a branch is not interleaved with another unless a canal joins them. */
export function upstreamFirst<T extends Link>(dams: T[], canals: readonly Crossing[] = []): T[] {
  const ordered = new Set<T>();
  function place(dam: T): void {
    if (ordered.has(dam)) return;
    const sources = canals.filter(({ to }) => to === dam.id).map(({ from }) => from);
    dams.filter(({ id }) => sources.includes(id)).forEach(place);
    dams.filter(({ downstream }) => downstream === dam.id).forEach(place);
    ordered.add(dam);
  }
  dams.filter(({ downstream }) => downstream === undefined).forEach(place);
  return [...ordered];
}

/** The ids along a way from one dam to another, by rivers and canals, if there is any. */
function wayBetween(
  dams: readonly Link[],
  canals: readonly Crossing[],
  from: string,
  to: string,
): string[] | undefined {
  const ways = new Map([[from, [from]]]);
  for (const [id, way] of ways) {
    const next = [
      dams.find((dam) => dam.id === id)?.downstream,
      ...canals.map((canal) => (canal.from === id ? canal.to : undefined)),
    ];
    for (const other of next) if (other !== undefined && !ways.has(other)) ways.set(other, [...way, other]);
  }
  return ways.get(to);
}

/** Unknown ends, and circles. Of the canals that make a circle, the last is blamed. */
export function canalProblems(dams: readonly Link[], canals: (Crossing & { id: string })[]): Problem[] {
  const ids = dams.map(({ id }) => id);
  const sound: Crossing[] = [];
  return canals.flatMap((canal): Problem[] => {
    const path = `canals.${canal.id}`;
    const unknown = (['from', 'to'] as const).filter((end) => !ids.includes(canal[end]));
    if (unknown.length > 0)
      return unknown.map((end) => ({
        path: `${path}.${end}`,
        message: `unknown dam "${canal[end]}"`,
        cure: suggest(canal[end], ids),
      }));
    const back = wayBetween(dams, sound, canal.to, canal.from);
    if (!back) sound.push(canal);
    if (!back) return [];
    const message = `the canal closes a circle: ${[canal.from, ...back].join(' → ')}`;
    return [{ path: `${path}.to`, message, cure: 'Lead it to a dam whose water does not come back, or remove it.' }];
  });
}

/** The ids from a dam downstream and back to it, if its water ever returns. */
function loopThrough(start: Link, byId: Map<string | undefined, Link>): string[] | undefined {
  const route = [start.id];
  for (let dam = byId.get(start.downstream); dam && route.length <= byId.size; dam = byId.get(dam.downstream)) {
    route.push(dam.id);
    if (dam === start) return route;
  }
  return undefined;
}

/** Repeated ids, unknown dams and loops. Each link's `path` is its place in the document. */
export function cascadeProblems(links: (Link & { path: string })[]): Problem[] {
  const byId = new Map<string | undefined, Link>(links.toReversed().map((link) => [link.id, link]));
  const ids = links.map((link) => link.id);
  const inLoop = new Set<string>();
  return links.flatMap((link): Problem[] => {
    if (byId.get(link.id) !== link) {
      return [{ path: `${link.path}.id`, message: `two dams have the id "${link.id}"`, cure: 'Give each its own id.' }];
    }
    const path = `${link.path}.downstream`;
    if (link.downstream !== undefined && !byId.has(link.downstream)) {
      return [{ path, message: `unknown dam "${link.downstream}"`, cure: suggest(link.downstream, ids) }];
    }
    const loop = inLoop.has(link.id) ? undefined : loopThrough(link, byId);
    if (!loop) return [];
    for (const id of loop) inLoop.add(id);
    const cure = 'Remove `downstream` from the last dam on the river.';
    return [{ path, message: `the cascade has a loop: ${loop.join(' → ')}`, cure }];
  });
}

/** The position of the dam below each dam, or -1. */
export function downstreamOf(dams: readonly Link[]): number[] {
  const positions = new Map<string | undefined, number>(dams.map(({ id }, i) => [id, i]));
  return dams.map(({ downstream }) => positions.get(downstream) ?? -1);
}

/** For each dam, its own amount and those of all dams above it. The dams come upstream first. */
export function withAllAbove(dams: readonly Link[], own: readonly number[]): number[] {
  const totals = [...own];
  downstreamOf(dams).forEach((below, i) => {
    if (below >= 0) totals[below] += totals[i];
  });
  return totals;
}

/** The positions of the dams below one, nearest first. `below` is from {@link downstreamOf}. */
export function riverBelow(below: readonly number[], dam: number): number[] {
  const way: number[] = [];
  for (let i = below[dam]; i >= 0; i = below[i]) way.push(i);
  return way;
}

/** Those of them that come before the next reservoir. */
export function plantsBelow(dams: readonly { kind: string }[], below: readonly number[], dam: number): number[] {
  const way = riverBelow(below, dam);
  const lake = way.findIndex((i) => dams[i].kind === 'reservoir');
  return lake < 0 ? way : way.slice(0, lake);
}

/** Tells whether the water of one dam can come to another, by rivers and canals. The dams come upstream first. */
export function reachability(
  dams: readonly Link[],
  canals: readonly Crossing[] = [],
): (from: string, to: string) => boolean {
  const reached = new Map<string | undefined, Set<string>>();
  for (const { id, downstream } of dams.toReversed()) {
    const next = [downstream, ...canals.filter(({ from }) => from === id).map(({ to }) => to)];
    reached.set(id, new Set([id, ...next.flatMap((other) => [...(reached.get(other) ?? [])])]));
  }
  return (from, to) => reached.get(from)?.has(to) ?? false;
}
