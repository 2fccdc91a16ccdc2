import { worthUnits } from '@tailrace/model/internal/wording';
import type { CompareStudy, Trial } from '@tailrace/study/any';
import { gallery, legend, type Section, table } from '../drawing/blocks.js';
import { COLOURS } from '../drawing/chart.js';
import { figure, gapPercent } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { VOLUME } from '../drawing/units.js';
import { differenceChart } from '../methods/grid-convergence.js';
import { stateMap } from '../methods/state-map.js';

export function trialsTable({ summary: { trials } }: CompareStudy): Html {
  const rows = trials.map(
    ({ criterion, optimization: { iterations, seconds, converged, bounds }, policyDifferences }) => [
      criterion,
      iterations,
      figure(seconds),
      converged ? 'yes' : 'no',
      gapPercent(bounds.gap),
      figure(policyDifferences),
    ],
  );
  const head = [
    'Criterion',
    'Iterations',
    'Time (s)',
    'Converged',
    'Gap to the optimum',
    `States whose plan differs from ${trials[0].criterion}`,
  ];
  return html`<p>A stopping criterion decides when the search for a policy has gone on long enough. The gap is proven, whatever the criterion.
The figures above, and the charts from the cascade on, are those of ${trials[0].criterion}.</p>${table(head, rows)}`;
}

/** With more than two reservoirs, a cell is marked if the plans differ at any storage of the others. */
function differenceMaps({ policy, differingStates }: CompareStudy, trial: number): Content {
  const { reservoirs } = policy;
  if (reservoirs.length < 2) return false;
  const [across, up] = reservoirs.map(({ nodes }) => nodes);
  const tail = policy.stages[0].values[0].length / (across * up);
  const resolution = 60;
  // The map shows some of the nodes, so each stands for all those that are nearest to it.
  const cell = (node: number, nodes: number): number =>
    Math.round((node * (Math.min(nodes, resolution) - 1)) / Math.max(1, nodes - 1));
  const key = (a: number, b: number): number => cell(a, across) * resolution + cell(b, up);
  const panels = differingStates[trial].map((states, stage) => {
    const marked = new Set(
      states.map((state) => key(Math.floor(state / tail / up) % across, Math.floor(state / tail) % up)),
    );
    const band = (a: number, b: number): number => Number(marked.has(key(a, b)));
    return stateMap(policy, policy.stages[stage].name, {
      across: 0,
      up: 1,
      resolution,
      colours: [COLOURS.pale, COLOURS.red],
      band,
    });
  });
  const elsewhere =
    reservoirs.length > 2 || policy.inflowModel.classes > 1 ? ', in some class or at some storage of the others' : '';
  return [legend([['area', COLOURS.red, `The plans differ${elsewhere}`]]), gallery('small', panels)];
}

function differences(study: CompareStudy): Content {
  const [first, ...others] = study.summary.trials;
  if (others.every((trial) => trial.policyDifferences === 0))
    return html`<p>All criteria give the same plan in every state.</p>`;
  const rows = first.differencesByStage.map(({ stage }, s) => [
    stage,
    ...others.map((trial) => trial.differencesByStage[s].states),
  ]);
  return html`<p>The number of states in which each criterion's plan is not that of ${first.criterion}.</p>
${table(['Stage', ...others.map(({ criterion }) => criterion)], rows)}
${others.map((trial, k) => trial.policyDifferences > 0 && html`<h3>${trial.criterion}</h3>${differenceMaps(study, k + 1)}`)}`;
}

function replays({ system, summary: { trials } }: CompareStudy): Html {
  const head = [
    'Criterion',
    `Least start storage (${VOLUME.name})`,
    `Spill (${VOLUME.name})`,
    `Deficit (${VOLUME.name})`,
    `Mean energy (GWh a ${system.simulation.step})`,
  ];
  const rows = (name: string, of: (trial: Trial) => Partial<Trial['folded'][string]>): Content[][] =>
    trials.map((trial, k) => {
      const { leastStorage, spill, deficit, energyPerStep } = of(trial);
      const figures = [
        ...[leastStorage, spill, deficit].map((volume) => volume && VOLUME.of(volume)),
        energyPerStep,
      ].map((value) => (value === undefined ? '–' : figure(value)));
      return [k === 0 && name, trial.criterion, ...figures];
    });
  const folded = system.dams.flatMap(({ id, name, kind }) =>
    kind === 'reservoir' ? rows(name, (trial) => trial.folded[id]) : [],
  );
  const alone = system.dams.flatMap(({ id, name }) => rows(name, (trial) => trial.simulation.dams[id]));
  return html`<p>Spill and deficit are totals over the record.</p>
<h3>Each reservoir, with the run-of-river plants below it</h3>${table(['Reservoir', ...head], folded, 2)}
<h3>Each dam alone</h3>${table(['Dam', ...head], alone, 2)}`;
}

export function comparisonSections(study: CompareStudy): Section[] {
  const { trials } = study.summary;
  const charts = html`<p>A run stops once its difference is at or below the threshold.</p>
${gallery(
  'half',
  trials.map(({ optimization }) => differenceChart(optimization, worthUnits(study.policy).total)),
)}`;
  return [
    { id: 'criteria', title: 'How each criterion converged', body: charts },
    { id: 'differences', title: 'Where the policies differ', body: differences(study) },
    { id: 'replays', title: 'The replays side by side', body: replays(study) },
  ];
}
