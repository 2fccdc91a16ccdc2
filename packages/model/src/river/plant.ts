import { interpolate } from '../numerics/interpolate.js';
import { sum } from '../numerics/statistics.js';
import { MONTH_NAMES } from '../quantities/calendar.js';
import { amountOver, type MonthPart } from '../quantities/span.js';
import { GWH_PER_HM3_METRE, yearlyVolume } from '../quantities/units.js';
import { type Basin, type Canal, type Dam, hasPlant, reservoirsOf } from './basin.js';
import { storedWorth } from './market.js';

/** GWh from 1 hm³ turbined at a dam, at a storage and an outflow in m³/s. */
export function yieldOf(dam: Dam, storage: number, outflow = 0): number {
  if (dam.kind === 'runOfRiver') return GWH_PER_HM3_METRE * dam.efficiency * dam.head;
  const { curve, plant } = dam;
  if (plant.head) return GWH_PER_HM3_METRE * plant.efficiency * plant.head;
  const rating = plant.tailwaterCurve;
  const tailwater = rating ? interpolate(rating.flow, rating.elevation, outflow) : plant.tailwater;
  const head = interpolate(curve.storage, curve.elevation, storage) - tailwater;
  return GWH_PER_HM3_METRE * plant.efficiency * Math.max(0, head);
}

/** GWh from 1 hm³ that enters a canal. Pumps make it negative. */
export function canalYield({ head, efficiency }: Canal): number {
  return GWH_PER_HM3_METRE * head * (head > 0 ? efficiency : 1 / efficiency);
}

/** What a dam's turbines can take over one span of time. */
export class Turbines {
  /** hm³. */
  readonly maxFlow: number;
  /** GWh. */
  readonly capacity: number;

  constructor(dam: Dam, span: MonthPart[]) {
    if (dam.kind === 'reservoir') {
      this.maxFlow = hasPlant(dam) ? amountOver(dam.plant.maxFlow, span) : 0;
      this.capacity = amountOver(dam.plant.capacity, span);
    } else {
      const { maxFlow, maxFlowByMonth = maxFlow && MONTH_NAMES.map(() => maxFlow) } = dam;
      this.maxFlow = amountOver(maxFlowByMonth, span);
      this.capacity = amountOver(dam.capacity, span);
    }
  }

  /** The most hm³, where each makes `perHm3` GWh. */
  limit(perHm3: number): number {
    return perHm3 > 0 ? Math.min(this.maxFlow, this.capacity / perHm3) : this.maxFlow;
  }
}

type River = Pick<Basin, 'dams' | 'canals'>;

/** By dam: the GWh that 1 hm³ makes on its best way from there, by river or canal, with the lakes at mid-storage. */
export function yieldsToMouth({ dams, canals = [] }: River): number[] {
  const middle = (dam: Dam): number => (dam.kind === 'reservoir' ? (dam.storage.min + dam.storage.max) / 2 : 0);
  const yields = new Map<string | undefined, number>();
  for (const dam of dams.toReversed()) {
    const byCanal = canals
      .filter(({ from, maxFlow }) => from === dam.id && yearlyVolume(maxFlow) > 0)
      .map((canal) => canalYield(canal) + (1 - canal.loss) * (yields.get(canal.to) ?? 0));
    yields.set(dam.id, Math.max(yieldOf(dam, middle(dam)) + (yields.get(dam.downstream) ?? 0), ...byCanal));
  }
  return dams.map(({ id }) => yields.get(id) ?? 0);
}

/** Gives `storedEnergy` for any storages. */
export function storedEnergyOf(river: River): (storages: readonly number[]) => number {
  const [lakes, yields] = [
    reservoirsOf(river),
    yieldsToMouth(river).filter((_, i) => river.dams[i].kind === 'reservoir'),
  ];
  return (storages) => sum(lakes.map(({ storage }, r) => (storages[r] - storage.initial) * yields[r]));
}

/** The GWh that the water gained since the initial storages would make on its way down. `storages` is by reservoir. */
export function storedEnergy(river: River, storages: readonly number[]): number {
  return storedEnergyOf(river)(storages);
}

/** What compares replays that end with different storages: the objective, and what the stored energy is worth. */
export function scoreOf(
  basin: Pick<Basin, 'price' | 'endPrice'>,
  replay: { objective: number; storedEnergy?: number },
): number {
  return replay.objective + storedWorth(basin) * (replay.storedEnergy ?? 0);
}
