import { type CsvValue, toCsv } from '@tailrace/io';
import {
  chanceInWords,
  drawnFloodsInWords,
  drawsInWords,
  hazardsOf,
  makesEnergy,
  worthUnits,
} from '@tailrace/model/internal';
import { risk as findRisk, type RiskStudy } from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags } from '../flags.js';
import { blameFlags, blamePolicy, loadOperator, numbersIn } from '../load.js';
import { headOf } from '../print/simulation.js';
import { figure, table } from '../print/text.js';
import { saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface RiskFlags extends SolverFlags, OperatorFlags {
  drawn?: number;
  seed?: number;
  scale?: string;
}

type Climate = RiskStudy['summary']['climates'][number];

/** The yearly figures that have return periods: for a table, for programs, and by climate. */
function tailsOf({ system, summary: { climates } }: RiskStudy) {
  const { demands = [] } = system;
  const { total: unit, columns } = worthUnits(system);
  const money = system.currency ? `_${columns.total}` : '';
  const tail = (name: string, quantity: string, id: string | null, of: (climate: Climate) => Climate['shortage']) => ({
    name,
    quantity,
    id,
    tails: climates.flatMap((climate) => of(climate) ?? []),
  });
  return [
    tail('Shortage (hm³)', 'shortage_hm3', null, ({ shortage }) => shortage),
    ...demands.map(({ id, name }) => tail(name, 'shortage_hm3', id, (climate) => climate.demands[id].shortage)),
    tail('Energy (GWh)', 'energy_gwh', null, ({ energy }) => (makesEnergy(system) ? energy : undefined)),
    tail(headOf({ name: 'Cost of the load', unit }), `cost${money}`, null, ({ cost }) => cost),
    tail(headOf({ name: 'Revenue', unit }), `revenue${money}`, null, ({ revenue }) => revenue),
  ].filter(({ tails }) => tails.length > 0);
}

function riskText(study: RiskStudy): string[] {
  const { climates, draws, floods, caveat } = study.summary;
  const head = climates.map(({ scale }) => `Inflows × ${scale}`);
  const chances = hazardsOf(study.system, climates).map(({ name, chances: own }) => [
    name,
    ...own.map((one) => chanceInWords(one, draws.years)),
  ]);
  const years = tailsOf(study)
    .filter(({ id }) => id === null)
    .flatMap(({ name, tails }) => [
      [name, 'mean', ...tails.map(({ mean }) => figure(mean))],
      ...tails[0].onceIn.map((period, k) => [
        '',
        `1 year in ${period.years}`,
        ...tails.map(({ onceIn }) => figure(onceIn[k].value)),
      ]),
    ]);
  return [
    `${table(['Chance in a year', ...head], chances)}\nSlight rationing counts as a shortage. The operator stays as it is in every climate.`,
    years.length > 0 ? table(['In a year', '', ...head], years, 2) : '',
    drawsInWords(draws),
    floods ? drawnFloodsInWords(floods) : '',
    caveat ?? '',
  ].filter(Boolean);
}

function riskCsv(study: RiskStudy): string {
  const { climates } = study.summary;
  const [hazards, all] = [hazardsOf(study.system, climates), tailsOf(study)];
  const rows = climates.flatMap(({ scale }, c): CsvValue[][] => [
    ...hazards.map(({ kind, id, chances }) => [
      scale,
      kind,
      id,
      ...[chances[c].chance, chances[c].error].map((share) => Number(share.toFixed(6))),
      null,
      null,
    ]),
    ...all.flatMap(({ quantity, id, tails }) =>
      tails[c].onceIn.map(({ years, value }) => [scale, quantity, id, null, null, years, value]),
    ),
  ]);
  return toCsv([['scale', 'quantity', 'id', 'chance', 'chance_error', 'once_in_years', 'value'], ...rows]);
}

export async function risk(file: string, flags: RiskFlags): Promise<void> {
  const query = { drawn: flags.drawn, seed: flags.seed, scale: numbersIn(flags.scale) };
  const tables = { 'risk.csv': riskCsv };
  const study = await conduct(tables, file, flags, async (system, options) =>
    findRisk(system, await loadOperator(flags, system), query, options)
      .catch(blameFlags('drawn', 'scale', 'rule'))
      .catch((error) => blamePolicy(flags, error)),
  );
  conclude(study, flags, riskText(study), await saveStudy(study, flags.out, tables));
}
