// The planner's question: what would the policy have given, beyond how the dams are run?
import { type ReplaySeries, reservoirsOf, type System } from '@tailrace/model';
import { sum, TOTALS } from '@tailrace/model/internal';
import type { Simulation } from '@tailrace/sim';
import type * as z from 'zod';
import type { gainSchema } from '../results.js';

const finalStorages = (system: System, { dams }: Simulation): number =>
  sum(
    reservoirsOf(system)
      .map(({ id }) => dams[id])
      .map((dam) => ('finalStorage' in dam ? dam.finalStorage : 0)),
  );

export function gainOver(system: System, policy: Simulation, yardstick: Simulation): z.output<typeof gainSchema> {
  const more = (of: (simulation: Simulation) => number): number => of(policy) - of(yardstick);
  return {
    energy: more(TOTALS.energy.of),
    shortage: more(TOTALS.shortage.of),
    flooding: more(TOTALS.flooding.of),
    finalStorage: more((simulation) => finalStorages(system, simulation)),
  };
}

/** By reservoir and step. */
export const endStorages = ({ dams }: ReplaySeries): number[][] =>
  dams.flatMap((dam) => (dam.kind === 'reservoir' ? [dam.end] : []));
