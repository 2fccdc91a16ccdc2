import { type Dam, type RecordedBasin, type Reservoir, type RunOfRiver, reservoirsOf } from './basin.js';

/** A reservoir as the optimizer sees it, with the run-of-river plants around it folded in. */
export interface FoldedReservoir {
  reservoir: Reservoir;
  /** The position of the next reservoir below, or -1. */
  downstream: number;
  /** The plants that its release passes before it meets another reservoir. */
  plants: RunOfRiver[];
  /** hm³ in each month of the record: its own inflow, and that of the plants just above it. */
  inflow: number[];
}

/** The system's reservoirs, upstream first, with its run-of-river plants folded into them. */
export function foldCascade(system: RecordedBasin): FoldedReservoir[] {
  const byId = new Map<string | undefined, Dam>(system.dams.map((dam) => [dam.id, dam]));
  const reservoirs = reservoirsOf(system);

  function reachBelow(dam: Dam): { plants: RunOfRiver[]; next?: Reservoir } {
    const next = byId.get(dam.downstream);
    if (next?.kind !== 'runOfRiver') return { plants: [], next };
    const rest = reachBelow(next);
    return { ...rest, plants: [next, ...rest.plants] };
  }

  return reservoirs.map((reservoir) => {
    const { plants, next } = reachBelow(reservoir);
    const above = system.dams.filter((dam) => dam.kind === 'runOfRiver' && reachBelow(dam).next === reservoir);
    const { series } = system.inflows;
    const inflow = series[reservoir.id].map((own, k) => above.reduce((sum, plant) => sum + series[plant.id][k], own));
    return { reservoir, downstream: next ? reservoirs.indexOf(next) : -1, plants, inflow };
  });
}
