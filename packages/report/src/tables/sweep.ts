import { type CsvValue, toCsv } from '@tailrace/io';
import type { AnyPolicy } from '@tailrace/model';
import { demandsIn, TOTALS, totalShortage, worthUnits } from '@tailrace/model/internal/wording';
import type { SweepStudy } from '@tailrace/study/any';

type Sweep = SweepStudy<AnyPolicy>;
type Run = Sweep['summary']['runs'][number];

export function settingCells({ vary }: Sweep, { settings }: Run): CsvValue[] {
  return Object.keys(vary).map((path) =>
    typeof settings[path] === 'object' ? JSON.stringify(settings[path]) : (settings[path] as CsvValue),
  );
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

const OF_FLOODS: Columns = { flooding_hm3: ({ simulation }) => TOTALS.flooding.of(simulation) * simulation.years };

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
    study.summary.runs.some(
      (run) => 'simulation' in run && Object.values(run.simulation.dams).some(({ flood }) => flood),
    ) && OF_FLOODS,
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
