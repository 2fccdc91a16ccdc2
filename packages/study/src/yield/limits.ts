// What holds a yield back: of the lakes, outlets and canals above a demand, those that would give more if they were larger.
import type { Reservoir, System } from '@tailrace/model';
import { reachability } from '@tailrace/model/internal/river';
import type { z } from 'zod';
import type { yieldSchema } from '../results.js';
import type { Question } from './question.js';
import { withCapacity, withOutlet, withSize } from './variants.js';

type Limit = NonNullable<z.output<typeof yieldSchema>['limits']>[number];

const LARGER = 1.25;
/** Of each kind. Each takes a search of its own. */
const MOST_TRIED = 6;
/** Less is within what the searches can tell. */
const WORTH_NAMING = 0.01;

/** `factorsIn` finds the first yield of each of some systems. It is now `factor`. One lake with no canals needs no such search. */
export async function limitsOf(
  { system, demand, feeders }: Question,
  factor: number,
  factorsIn: (changed: System[]) => Promise<number[]>,
): Promise<Limit[]> {
  const range = ({ storage }: Reservoir): number => storage.max - storage.min;
  const reaches = reachability(system.dams, system.canals);
  const lakes = feeders.toSorted((a, b) => range(b) - range(a)).slice(0, MOST_TRIED);
  const canals = (system.canals ?? []).filter(({ to }) => reaches(to, demand.at)).slice(-MOST_TRIED);
  const isPassed = ({ id }: Reservoir): boolean => id !== demand.at || demand.takes === 'below';
  const trials: [Limit['kind'], string, System][] = [];
  for (const lake of lakes) {
    trials.push(['storage', lake.id, withSize(system, lake, lake.storage.min + LARGER * range(lake), 'as now')]);
    if (isPassed(lake)) trials.push(['outlet', lake.id, withOutlet(system, lake, LARGER)]);
  }
  for (const { id } of canals) trials.push(['canal', id, withCapacity(system, id, LARGER)]);
  if (trials.length < 2) return [];
  const factors = await factorsIn(trials.map(([, , changed]) => changed));
  const limits = trials.map(([kind, id], k) => ({ kind, id, gain: factors[k] / factor - 1 }));
  return limits.filter(({ gain }) => gain >= WORTH_NAMING && gain < Infinity).sort((a, b) => b.gain - a.gain);
}
