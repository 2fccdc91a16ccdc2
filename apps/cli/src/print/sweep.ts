import { type CsvValue, toCsv } from '@tailrace/io';
import type { AnyPolicy } from '@tailrace/model';
import { demandsIn, shortagesOf, totalShortage, totalsOf, worthUnits } from '@tailrace/model/internal';
import type { SweepStudy } from '@tailrace/study';
import { headOf } from './simulation.js';
import { figure, table } from './text.js';

type Sweep = SweepStudy<AnyPolicy>;
type Run = Sweep['summary']['runs'][number];

/** More would not fit across a terminal. The table's file has all. */
const MOST_DEMANDS = 4;

function settingCells({ vary }: Sweep, { settings }: Run): CsvValue[] {
  return Object.keys(vary).map((path) =>
    typeof settings[path] === 'object' ? JSON.stringify(settings[path]) : (settings[path] as CsvValue),
  );
}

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

type Columns = Record<string, (run: Exclude<Run, { error: string }>) => CsvValue>;

const BEFORE_ERROR: Columns = {
  value_gwh: ({ optimization }) => ('value' in optimization ? optimization.value : null),
  gap: ({ optimization }) => ('bounds' in optimization ? optimization.bounds.gap : null),
  iterations: ({ optimization }) => optimization.iterations,
  converged: ({ optimization }) => optimization.converged,
  years: ({ simulation }) => simulation.years,
  objective_gwh: ({ simulation }) => simulation.objective,
  energy_gwh: ({ simulation }) => simulation.energy,
  firm_energy_gwh: ({ simulation }) => simulation.firmEnergy,
  spill_hm3: ({ simulation }) => simulation.spill,
  deficit_hm3: ({ simulation }) => simulation.deficit,
  efficient: ({ efficient }) => efficient,
};

// Programs may count the columns before these.
const AFTER_ERROR: Columns = {
  method: ({ optimization }) => optimization.method,
  stored_energy_gwh: ({ simulation }) => simulation.storedEnergy,
  shortage_hm3: ({ simulation }) => totalShortage(simulation),
  firm_shortfall_gwh: ({ simulation }) => simulation.firmPower?.shortfall,
  spill_once_hm3: ({ simulation }) => simulation.spillOnce,
  past_turbines_hm3: ({ simulation }) => simulation.bypassOnce,
  unbeaten: ({ unbeaten }) => unbeaten,
};

const OF_A_LOAD: Columns = {
  load_cost: ({ simulation }) => simulation.load?.cost,
  unserved_gwh: ({ simulation }) => simulation.load?.unserved,
};

function demandColumns(id: string): Columns {
  return {
    [`${id}_supplied_hm3`]: ({ simulation }) => simulation.demands?.[id]?.supplied,
    [`${id}_shortage_hm3`]: ({ simulation }) => simulation.demands?.[id]?.shortage,
    [`${id}_time_in_full`]: ({ simulation }) => simulation.demands?.[id]?.reliability?.time,
  };
}

export function sweepCsv(study: Sweep): string {
  const ids = demandsIn(study.summary.runs.flatMap((run) => ('error' in run ? [] : run.simulation)));
  const after: Columns = Object.assign(
    {},
    AFTER_ERROR,
    ...ids.map(demandColumns),
    study.summary.runs.some((run) => 'simulation' in run && run.simulation.load) && OF_A_LOAD,
  );
  const rows = study.summary.runs.map((run, k): CsvValue[] => {
    const cells = (columns: Columns): CsvValue[] =>
      Object.values(columns).map((of) => ('error' in run ? null : of(run)));
    const error = 'error' in run ? run.error.replaceAll('\n', ' ') : null;
    return [k + 1, ...settingCells(study, run), ...cells(BEFORE_ERROR), error, ...cells(after)];
  });
  const [first = {}] = study.summary.runs.flatMap((run) => ('error' in run ? [] : run.simulation));
  const before = Object.keys(BEFORE_ERROR).map((name) =>
    name.replace(/(?<=^(value|objective)_)gwh$/, worthUnits(first).columns.total),
  );
  return toCsv([['run', ...Object.keys(study.vary), ...before, 'error', ...Object.keys(after)], ...rows]);
}
