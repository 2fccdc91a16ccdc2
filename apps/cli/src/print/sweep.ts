import type { AnyPolicy } from '@tailrace/model';
import { shortagesOf, totalsOf } from '@tailrace/model/internal/wording';
import { settingCells } from '@tailrace/report/internal';
import type { SweepStudy } from '@tailrace/study/any';
import { headOf } from './simulation.js';
import { figure, table } from './text.js';

type Sweep = SweepStudy<AnyPolicy>;

/** More would not fit across a terminal. The table's file has all. */
const MOST_DEMANDS = 4;

export function sweepText(study: Sweep): string[] {
  const { runs } = study.summary;
  const paths = Object.keys(study.vary);
  const simulations = runs.flatMap((run) => ('error' in run ? [] : [run.simulation]));
  const shortages = shortagesOf(simulations);
  const totals = [
    ...totalsOf(simulations),
    ...(shortages.length > 1 && shortages.length <= MOST_DEMANDS ? shortages : []),
  ];
  const rows = runs.map((run, k) => {
    const start = [k + 1, ...settingCells(study, run).map(String)];
    if ('error' in run) return [...start, ...totals.map(() => '-'), 'failed'];
    const { simulation, optimization } = run;
    const notes = [
      simulation.caveat && optimization.method,
      (run.unbeaten ?? run.efficient) && 'unbeaten',
      !optimization.converged && 'not converged',
    ];
    return [...start, ...totals.map(({ of }) => figure(of(simulation))), notes.filter(Boolean).join(', ')];
  });
  const head = ['Run', ...paths, ...totals.map(headOf), 'Note'];
  const caveat = simulations.find((simulation) => simulation.caveat)?.caveat;
  const failures = runs.flatMap((run, k) => ('error' in run ? [`Run ${k + 1} failed: ${run.error}`] : []));
  return [
    `In a mean year:\n${table(head, rows, paths.length + 1)}`,
    caveat ? `Under sddp: ${caveat}` : '',
    failures.join('\n'),
  ].filter(Boolean);
}
