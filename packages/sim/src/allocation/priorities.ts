// Who is served first. A claim is a demand, by its position, or after those the minimum release of a reservoir.
import { reservoirsOf } from '@tailrace/model';
import { type Basin, downstreamOf, lakeDamsOf, riverBelow } from '@tailrace/model/internal/river';

/** By claim: the position of its dam. */
export function claimDams(basin: Basin): number[] {
  const ofDemands = (basin.demands ?? []).map(({ at }) => basin.dams.findIndex(({ id }) => id === at));
  return [...ofDemands, ...lakeDamsOf(basin)];
}

/** The claims of a month (0 to 11), the first served first. */
export function claimsInOrder(basin: Basin, month: number): number[] {
  const { demands = [] } = basin;
  const penalties = demands.map(({ penalty }) => penalty[month]);
  // Those on one side of one dam keep their order, so each ranks with the dearest after it.
  const dearest = new Map<string, number>();
  for (let d = demands.length - 1; d >= 0; d--) {
    const side = `${demands[d].takes} ${demands[d].at}`;
    penalties[d] = Math.max(penalties[d], dearest.get(side) ?? 0);
    dearest.set(side, penalties[d]);
  }
  const [below, dams] = [downstreamOf(basin.dams), lakeDamsOf(basin)];
  const minimums = reservoirsOf(basin)
    .flatMap(({ id, release, penalties: { deficit } }, r) => {
      const own = penalties.filter((_, d) => demands[d].at === id && demands[d].takes === 'above');
      const distance = riverBelow(below, dams[r]).length;
      return release.min[month].volume > 0
        ? { claim: demands.length + r, penalty: Math.min(deficit, ...own), distance, id }
        : [];
    })
    .sort((a, b) => b.distance - a.distance || (a.id < b.id ? -1 : 1));
  return [...penalties.map((penalty, claim) => ({ claim, penalty })), ...minimums]
    .sort((a, b) => b.penalty - a.penalty)
    .map(({ claim }) => claim);
}
