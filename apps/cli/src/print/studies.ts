import type { Optimization, System } from '@tailrace/model';
import type { Evaluation, Simulation, SyntheticResult, Trial, Yardstick } from '@tailrace/study';
import { stepText } from './check.js';
import { figure, percent, table } from './text.js';

export function optimizationText(system: System, { states, step, value, bounds, seconds, stop }: Optimization): string {
  const { grid, discount } = system.optimization;
  const shape = system.dams.flatMap(({ id, kind }) => (kind === 'reservoir' ? [states[id]] : []));
  const chosen = grid.step === undefined ? ' (chosen automatically)' : '';
  return [
    `Solved ${shape.join(' × ')} states, with a step of ${stepText(step)}${chosen}, in ${figure(seconds, 2)} s.`,
    `${discount < 1 ? 'Mean present value' : 'Expected yearly benefit'}: ${figure(value, 2)} GWh, between ${figure(bounds.lower, 2)} and ${figure(bounds.upper, 2)}.`,
    stop.message,
  ].join('\n');
}

export function simulationText({ dams }: System, simulation: Simulation): string[] {
  const { years, energyPerYear, firmEnergy, objective } = simulation;
  const rows = dams.map(({ id, name }) => {
    const dam = simulation.dams[id];
    const reservoir = 'deficit' in dam ? dam : undefined;
    const yearly = [dam.energy, dam.release, dam.spill, reservoir?.deficit].map((total) =>
      figure(total && total / years),
    );
    return [name, ...yearly, percent(reservoir?.reliability.time)];
  });
  const head = ['Dam', 'Energy (GWh)', 'Release (hm³)', 'Spill (hm³)', 'Deficit (hm³)', 'Reliability'];
  return [
    `Replayed ${Number(years.toFixed(1))} years. In a mean year:\n${table(head, rows)}`,
    `Energy: ${figure(energyPerYear)} GWh a year. Firm energy: ${figure(firmEnergy)} GWh a month. Objective: ${figure(objective)} GWh in all.`,
  ];
}

export function comparisonText(system: System, trials: Trial[]): string[] {
  const overview = trials.map(
    ({ criterion, optimization: { iterations, seconds, converged, bounds }, policyDifferences }) => [
      criterion,
      iterations,
      figure(seconds, 3),
      converged ? 'yes' : 'no',
      bounds.gap.toExponential(1),
      policyDifferences,
    ],
  );
  const byStage = trials[0].differencesByStage.map(({ stage }, s) => [
    stage,
    ...trials.map((trial) => trial.differencesByStage[s].states),
  ]);
  const replays = (
    title: string,
    dams: System['dams'],
    of: (trial: Trial, id: string) => Partial<Trial['folded'][string]>,
  ): string => {
    const rows = dams.flatMap(({ id, name }) =>
      trials.map((trial) => {
        const { leastStorage, spill, deficit, energyPerStep } = of(trial, id);
        return [name, trial.criterion, ...[leastStorage, spill, deficit, energyPerStep].map((value) => figure(value))];
      }),
    );
    const head = [
      'Dam',
      'Criterion',
      'Least storage (hm³)',
      'Spill (hm³)',
      'Deficit (hm³)',
      `Energy (GWh/${system.simulation.step})`,
    ];
    return `${title}\n${table(head, rows, 2)}`;
  };
  const reservoirs = system.dams.filter(({ kind }) => kind === 'reservoir');
  return [
    table(['Criterion', 'Iterations', 'Seconds', 'Converged', 'Gap', 'States that differ'], overview),
    ...(trials.some(({ policyDifferences }) => policyDifferences > 0)
      ? [
          `States whose plan differs from the first\n${table(['Stage', ...trials.map(({ criterion }) => criterion)], byStage)}`,
        ]
      : []),
    replays('Each reservoir, with the plants folded into it', reservoirs, (trial, id) => trial.folded[id]),
    replays('Each dam alone', system.dams, (trial, id) => trial.simulation.dams[id]),
  ];
}

const YARDSTICKS: Record<Yardstick, string> = {
  hindsight: 'hindsight',
  policy: 'policy',
  outOfSample: 'out of sample',
  minimum: 'minimum rule',
  maximum: 'maximum rule',
};

function syntheticText({ records, seed, energy, spill, deficit, deficitChance }: SyntheticResult): string {
  const spreads = Object.entries({ 'Energy (GWh)': energy, 'Spill (hm³)': spill, 'Deficit (hm³)': deficit });
  const rows = spreads.map(([name, { min, p5, median, p95, max }]) => [
    name,
    ...[min, p5, median, p95, max].map((value) => figure(value)),
  ]);
  return [
    `The policy on ${records} synthetic records (seed ${seed}). In a mean year:`,
    table(['', 'Least', '5%', 'Median', '95%', 'Most'], rows),
    `Chance of a deficit in a year: ${percent(deficitChance)}`,
  ].join('\n');
}

export function evaluationText({ shares, simulations, synthetic }: Evaluation): string[] {
  const rows = (Object.keys(YARDSTICKS) as Yardstick[]).map((key) => {
    const { objective, energy, spill, deficit, years } = simulations[key];
    return [
      YARDSTICKS[key],
      percent(shares[key]),
      ...[objective, energy, spill, deficit].map((total) => figure(total / years)),
    ];
  });
  const head = ['Operator', 'Of hindsight', 'Objective (GWh)', 'Energy (GWh)', 'Spill (hm³)', 'Deficit (hm³)'];
  return [`In a mean year:\n${table(head, rows)}`, ...(synthetic ? [syntheticText(synthetic)] : [])];
}
