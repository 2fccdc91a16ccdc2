import type { Problem } from '../problems/input-error.js';
import { suggest } from '../problems/suggest.js';

interface Link {
  id: string;
  downstream?: string;
}

/** Depth first from each river mouth, so that a branch is never interleaved with another. */
export function upstreamFirst<T extends Link>(dams: T[]): T[] {
  const feeding = (id: string | undefined): T[] =>
    dams.filter((dam) => dam.downstream === id).flatMap((dam) => [...feeding(dam.id), dam]);
  return feeding(undefined);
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

/** For each dam, its own amount and those of all dams below it. */
export function withAllBelow(dams: readonly Link[], own: readonly number[]): number[] {
  const [totals, below] = [[...own], downstreamOf(dams)];
  for (let i = dams.length - 1; i >= 0; i--) totals[i] += totals[below[i]] ?? 0;
  return totals;
}
