import { type CsvValue, toCsv } from '@tailrace/io';
import type { SweepRun, SweepStudy } from '@tailrace/study';
import { figure, table } from './text.js';

function settingCells({ vary }: SweepStudy, { settings }: SweepRun): CsvValue[] {
  return Object.keys(vary).map((path) =>
    typeof settings[path] === 'object' ? JSON.stringify(settings[path]) : (settings[path] as CsvValue),
  );
}

export function sweepText(study: SweepStudy): string[] {
  const { runs } = study.summary;
  const paths = Object.keys(study.vary);
  const rows = runs.map((run, k) => {
    const start = [k + 1, ...settingCells(study, run).map(String)];
    if ('error' in run) return [...start, '-', '-', '-', '-', 'failed'];
    const { objective, energy, spill, deficit, years } = run.simulation;
    const notes = [run.efficient && 'unbeaten', !run.optimization.converged && 'not converged'].filter(Boolean);
    return [...start, ...[objective, energy, spill, deficit].map((total) => figure(total / years)), notes.join(', ')];
  });
  const head = ['Run', ...paths, 'Objective (GWh)', 'Energy (GWh)', 'Spill (hm³)', 'Deficit (hm³)', 'Note'];
  const failures = runs.flatMap((run, k) => ('error' in run ? [`Run ${k + 1} failed: ${run.error}`] : []));
  return [
    `In a mean year:\n${table(head, rows, paths.length + 1)}`,
    ...(failures.length > 0 ? [failures.join('\n')] : []),
  ];
}

export function sweepCsv(study: SweepStudy): string {
  const figures = [
    'value_gwh',
    'gap',
    'iterations',
    'converged',
    'years',
    'objective_gwh',
    'energy_gwh',
    'firm_energy_gwh',
    'spill_hm3',
    'deficit_hm3',
    'efficient',
  ];
  const rows = study.summary.runs.map((run, k): CsvValue[] => {
    const start = [k + 1, ...settingCells(study, run)];
    if ('error' in run) return [...start, ...figures.map(() => null), run.error.replaceAll('\n', ' ')];
    const { value, bounds, iterations, converged } = run.optimization;
    const { years, objective, energy, firmEnergy, spill, deficit } = run.simulation;
    return [
      ...start,
      value,
      bounds.gap,
      iterations,
      converged,
      years,
      objective,
      energy,
      firmEnergy,
      spill,
      deficit,
      run.efficient,
      null,
    ];
  });
  return toCsv([['run', ...Object.keys(study.vary), ...figures, 'error'], ...rows]);
}
