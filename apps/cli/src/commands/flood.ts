import { readHydrograph } from '@tailrace/io';
import type { System } from '@tailrace/model';
import { floodTable, floodUnitsOf, unknownLevelsInWords } from '@tailrace/model/internal/wording';
import { type FloodQuery, type FloodStudy, flood as routeFlood } from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags, StateFlags } from '../flags.js';
import { noteInputs } from '../inputs.js';
import { blameFlags, blamePolicy, loadOperator, numbersIn } from '../load.js';
import { figure, table } from '../print/text.js';
import { saveStudy } from '../save.js';
import { blameState, monthOf, stateOf } from '../state.js';
import { conclude, conduct } from './conduct.js';

interface FloodFlags extends SolverFlags, OperatorFlags, StateFlags {
  hydrograph?: string;
  unit?: string;
  sheet?: string;
  scale?: string;
  onceIn?: string;
  days?: number;
}

function floodText({ system, summary: { floods, frequency, caveat } }: FloodStudy): string[] {
  const { flow: unit, length } = floodUnitsOf(system);
  const { head, rows } = floodTable(system, floods, figure, (metres) => figure(metres / length.size, 2));
  const quantiles = floods.flatMap(({ onceIn, like }) => {
    const fitted = frequency?.fitted.find((one) => one.onceIn === onceIn);
    if (!fitted) return [];
    const [flow, low, high] = [fitted.flow, fitted.low, fitted.high].map((one) => figure(one / unit.size, 0));
    return `The ${frequency?.days}-day flow of one year in ${onceIn} is ${flow} ${unit.name} (90% band: ${low} to ${high}), routed in the shape of ${like}.`;
  });
  return [...unknownLevelsInWords(system, floods), table(head, rows, 2), quantiles.join('\n'), caveat ?? ''].filter(
    Boolean,
  );
}

async function queryOf(system: System, flags: FloodFlags): Promise<{ query: FloodQuery; warnings: string[] }> {
  const { hydrograph: file, month, days } = flags;
  if (file !== undefined) noteInputs(file);
  const read =
    file === undefined ? undefined : await readHydrograph(file, system.dams, flags).catch(blameFlags('unit'));
  const { storages, levels } = await stateOf({ ...flags, month: month ?? '1' }, system.dams);
  const floods = { hydrograph: read?.hydrograph, scale: numbersIn(flags.scale), onceIn: numbersIn(flags.onceIn), days };
  return {
    query: { ...floods, month: month === undefined ? undefined : monthOf(month), storages, levels },
    warnings: read?.warnings ?? [],
  };
}

export async function flood(file: string, flags: FloodFlags): Promise<void> {
  const loading = { ...flags, needsInflows: flags.onceIn !== undefined };
  const study = await conduct('flood', file, loading, async (system, options) => {
    const { query, warnings } = await queryOf(system, flags);
    return routeFlood(
      { ...system, warnings: [...warnings, ...system.warnings] },
      await loadOperator(flags, system),
      query,
      options,
    )
      .catch(blameFlags('onceIn', 'scale', 'days', 'month', 'rule'))
      .catch((error) => blameState(flags, error))
      .catch((error) => blamePolicy(flags, error));
  });
  conclude(study, flags, floodText(study), await saveStudy(study, flags.out));
}
