import { formatMonth, type System } from '@tailrace/model';
import { observedRuns } from '@tailrace/model/internal/inflows';
import { mean } from '@tailrace/model/internal/numerics';
import { yearlyVolume } from '@tailrace/model/internal/quantities';
import { naturalFlows } from '@tailrace/model/internal/river';
import type * as z from 'zod';
import { STUDIES } from './catalog.js';
import { memoryByStudy } from './memory.js';
import { chooseSolver } from './methods/choose.js';
import type { StudyOptions } from './options.js';
import type { checkSchema } from './results.js';
import { persistenceAdvice } from './warnings/advice.js';
import { observationWarnings } from './warnings/rules.js';
import { systemWarnings } from './warnings/system.js';

/** A system as it was understood, which method will solve it, and what that will take. */
export interface Check extends z.output<typeof checkSchema> {}

/**
 * Describes a system and how it will be solved, and warns of what is legal but probably wrong.
 * @throws TooLargeError if the problem is over the limits
 */
export async function check(system: System, options: StudyOptions = {}): Promise<Check> {
  const { dams, demands = [], canals, inflows } = system;
  const { start, months, series } = inflows;
  const { solver, reason } = chooseSolver(system, options);
  const [observed] = system.observed ? observedRuns(system.observed) : [];
  const footprints = STUDIES.flatMap(({ kind, footprint }) =>
    footprint ? [[kind, footprint(system, solver)] as const] : [],
  );
  const natural = naturalFlows(system);
  return {
    name: system.name,
    cascade: dams.map(({ id, name, kind, downstream }) => ({
      id,
      name,
      kind,
      downstream,
      meanInflow: 12 * mean(series[id]),
    })),
    demands: demands.map(({ id, name, at, takes, target }) => {
      return {
        id,
        name,
        at,
        takes,
        target: yearlyVolume(target),
        meanInflow: 12 * natural[dams.findIndex((dam) => dam.id === at)],
      };
    }),
    ...(canals && {
      canals: canals.map(({ id, name, from, to, maxFlow }) => ({
        id,
        name,
        from,
        to,
        capacity: yearlyVolume(maxFlow),
      })),
    }),
    record: { from: formatMonth(start), to: formatMonth(start + months - 1), months },
    ...solver.description,
    memory: memoryByStudy(system, solver, Object.fromEntries(footprints), options),
    reason,
    advice: persistenceAdvice(system),
    ...(observed && { observed: { from: formatMonth(observed.from), to: formatMonth(observed.to) } }),
    warnings: [
      ...systemWarnings(system),
      ...observationWarnings(system),
      ...solver.warnings,
      ...((await solver.preview?.()) ?? []),
    ],
  };
}
