// What is printed differently for each method.
import type { AnyPolicy, Policy, SddpPolicy, System } from '@tailrace/model';
import { isByDay } from '@tailrace/model/internal/document';
import { coarseReservoirs } from '@tailrace/model/internal/policy';
import { type Basin, makesEnergy } from '@tailrace/model/internal/river';
import type { GridDescription, SddpDescription } from '@tailrace/model/internal/solving';
import { amountInWords, worthUnits } from '@tailrace/model/internal/wording';
import type { Check } from '@tailrace/study/any';
import { figure, table } from './text.js';

const stepText = (step: number): string => `${Number(step.toPrecision(6))} hm³`;

/** Where nothing earns, a score is only costs. */
export function scoreText(basin: Basin, yearly: number): string {
  const { isCost } = worthUnits(basin);
  return `a ${isCost ? 'cost' : 'score'} of ${amountInWords(basin, isCost ? -yearly : yearly, (value) => figure(value, 2))} a year`;
}

function gridText(system: System, policy: Policy): string[] {
  const { step, value, bounds, seconds, stop } = policy.optimization;
  const chosen = system.optimization.grid.step === undefined ? ' (chosen automatically)' : '';
  const coarse = coarseReservoirs(policy).map(({ name }) => name);
  return [
    ...(coarse.length > 0
      ? [
          `The grid is too coarse for ${coarse.join(', ')}, so its proof says little of the real river. Try optimization.method: sddp.`,
        ]
      : []),
    `Solved ${policy.reservoirs.map(({ nodes }) => nodes).join(' × ')} states, with a step of ${stepText(step)}${chosen}, in ${figure(seconds, 2)} s.`,
    makesEnergy(system)
      ? `${policy.discount < 1 ? 'Mean present value' : 'Expected yearly benefit'}: ${figure(value, 2)} ${worthUnits(system).total}, between ${figure(bounds.lower, 2)} and ${figure(bounds.upper, 2)}.`
      : `${policy.discount < 1 ? 'Mean present cost' : 'Expected yearly cost'}: ${`${figure(-value, 2)} ${worthUnits(system).total}`.trim()}, between ${figure(-bounds.upper, 2)} and ${figure(-bounds.lower, 2)}.`,
    stop.message,
  ];
}

function sddpText(system: System, policy: SddpPolicy): string[] {
  const { seconds, score, years, stop, caveat } = policy.optimization;
  return [
    `Solved by SDDP in ${figure(seconds)} s, with ${scoreText(policy, score / years)} on the record${isByDay(system) ? "'s months" : ''}.`,
    stop.message,
    caveat,
  ];
}

export function optimizationText(system: System, policy: AnyPolicy): string {
  return (policy.version === 1 ? gridText(system, policy) : sddpText(system, policy)).join('\n');
}

function releaseTable({ cascade }: Check, grid: GridDescription): string {
  const reservoirs = cascade.filter(({ kind }) => kind === 'reservoir');
  // Under the classes scheme every choice is a whole number of steps, and that is how the paper lists them.
  const inSteps = grid.scheme === 'classes';
  const rows = grid.stages.map(({ name, releases, outcomes }) => {
    const ranges = reservoirs.map(({ id }) => {
      const { first, last, choices } = releases[id];
      if (inSteps) return `${Math.round(first / grid.step)}-${Math.round(last / grid.step)}`;
      return `${figure(first)}-${figure(last)} (${choices})`;
    });
    return [name, ...ranges, outcomes];
  });
  const title = inSteps
    ? `Releases by stage, in steps of ${stepText(grid.step)}`
    : 'Releases by stage, in hm³ (and the number of choices)';
  return `${title}\n${table(['Stage', ...reservoirs.map(({ name }) => name), 'Inflow outcomes'], rows)}`;
}

function needsText(
  { memory: byStudy }: Check,
  { memory: solving, work, seconds = 0 }: GridDescription['estimate'],
): string {
  const memory = byStudy
    ? `${figure(byStudy.run, 0)} MB of memory (${figure(byStudy.evaluate, 0)} to evaluate)`
    : `${figure(solving, 0)} MB of memory`;
  const time = seconds < 1 ? 'under a second' : `roughly ${Number(seconds.toPrecision(seconds < 10 ? 1 : 2))} s`;
  return `Needs: ${time} on two cores, up to ${memory}, and ${work.toExponential(1)} operations an iteration`;
}

function gridPlan(check: Check, grid: GridDescription): string {
  const shape = check.cascade.flatMap(({ id, kind }) => (kind === 'reservoir' ? [grid.states[id]] : []));
  const size =
    `Grid: ${shape.length > 1 ? `${shape.join(' × ')} = ` : ''}${figure(grid.totalStates, 0)} states` +
    `${grid.classes > 1 ? ` in each of ${grid.classes} inflow classes` : ''}, with a step of ${stepText(grid.step)}` +
    `${grid.automatic ? ' (chosen automatically)' : ''}`;
  return `${size}\n${needsText(check, grid.estimate)}\n\n${releaseTable(check, grid)}`;
}

function sddpPlan(check: Check, { rows, columns, outcomes, classes, estimate }: SddpDescription): string {
  const size = `Programs: ${rows} rows and ${columns} columns, for ${outcomes} outcomes of each month${classes > 1 ? ` in ${classes} inflow classes` : ''}`;
  return `${size}\n${needsText(check, estimate)}`;
}

/** Which method will run and why, and what it will take. */
export function planText(check: Check): string {
  const { method, reason, grid, sddp } = check;
  return `Method: ${method}, because ${reason}\n${grid ? gridPlan(check, grid) : sddp && sddpPlan(check, sddp)}`;
}
