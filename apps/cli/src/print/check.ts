import type { Check } from '@tailrace/study';
import { figure, table } from './text.js';

export const stepText = (step: number): string => `${Number(step.toPrecision(6))} hm³`;

function releaseTable({ cascade, grid }: Check): string {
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

export function checkText(check: Check): string[] {
  const { cascade, record, grid } = check;
  const dams = cascade.map(({ id, name, kind, downstream = '', meanInflow }) => [
    name === id ? id : `${name} (${id})`,
    kind === 'reservoir' ? kind : 'run-of-river',
    downstream,
    kind === 'reservoir' ? grid.states[id] : '-',
    figure(meanInflow),
  ]);
  const shape = cascade.flatMap(({ id, kind }) => (kind === 'reservoir' ? [grid.states[id]] : []));
  const facts = [
    `Record: ${record.from} to ${record.to}, ${record.months} months`,
    `Grid: ${shape.length > 1 ? `${shape.join(' × ')} = ` : ''}${figure(grid.totalStates, 0)} states` +
      `${grid.classes > 1 ? ` in each of ${grid.classes} inflow classes` : ''}, with a step of ${stepText(grid.step)}` +
      `${grid.automatic ? ' (chosen automatically)' : ''}`,
    `Needs: about ${figure(grid.estimate.memory, 0)} MB of memory, and ${grid.estimate.work.toExponential(1)} operations an iteration`,
  ];
  return [
    check.name,
    table(['Dam', 'Kind', 'Flows to', 'Nodes', 'Own inflow (hm³/year)'], dams, 3),
    facts.join('\n'),
    releaseTable(check),
  ];
}
