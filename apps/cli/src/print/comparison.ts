import type { System } from '@tailrace/model';
import type { Trial } from '@tailrace/study/any';
import { figure, table } from './text.js';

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
