import { type CsvValue, toCsv } from '@tailrace/io';
import { makesEnergy } from '@tailrace/model/internal/river';
import { hazardsOf, worthUnits } from '@tailrace/model/internal/wording';
import type { RiskStudy } from '@tailrace/study/any';

type Climate = RiskStudy['summary']['climates'][number];

/** The yearly figures that have return periods: for a table, for programs, and by climate. */
export function tailsOf({ system, summary: { climates } }: RiskStudy) {
  const { demands = [] } = system;
  const { total: unit, columns } = worthUnits(system);
  const money = system.currency ? `_${columns.total}` : '';
  const inUnit = (name: string): string => (unit ? `${name} (${unit})` : name);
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
    tail(inUnit('Cost of the load'), `cost${money}`, null, ({ cost }) => cost),
    tail(inUnit('Revenue'), `revenue${money}`, null, ({ revenue }) => revenue),
  ].filter(({ tails }) => tails.length > 0);
}

export function riskCsv(study: RiskStudy): string {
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
