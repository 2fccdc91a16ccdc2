// An appraisal in words and as tables, for the command and the report alike.

import { type CsvValue, toCsv } from '@tailrace/io';
import { makesEnergy } from '@tailrace/model/internal/river';
import { amountInWords, demandsIn, TOTALS, worthUnits } from '@tailrace/model/internal/wording';
import type { AppraisalStudy } from '@tailrace/study/any';
import { displayOf, VOLUME } from '../drawing/units.js';

type Row = AppraisalStudy['summary']['alternatives'][number];
type Figure = (value: number) => string;

/** A lead of so many standard errors is hardly chance. */
const CLEAR = 2;
const MOST_DEMANDS = 3;

/** Which wins, by how much and how surely, and whether another climate changes that. */
export function verdictInWords(
  { system, summary: { alternatives, winners, draws } }: AppraisalStudy,
  figure: Figure,
): string[] {
  const [first, ...others] = winners;
  if (!first) return ['The record has no whole year, so no winner can be named.'];
  const of = (id?: string): Row | undefined => alternatives.find((one) => one.id === id);
  const named = (id?: string): string => (id === alternatives[0].id ? 'the system as it is' : `“${of(id)?.name}”`);
  const amount = (value: number): string => amountInWords(system, value, figure);
  const { id, runnerUp, lead, scale } = first;
  if (!lead) return ['No alternative can be set against the system as it is, so no winner can be named.'];
  const sureness =
    lead.mean > CLEAR * lead.error
      ? `That lead is clear, as its sampling error is ${amount(lead.error)}.`
      : `That is too close to call, as its sampling error is ${amount(lead.error)}.`;
  const changed = others.filter((other) => other.id !== id);
  const climates = (some: typeof others): string =>
    new Intl.ListFormat('en').format(some.map((one) => `× ${one.scale}`));
  const when = scale === 1 ? '' : ` with inflows × ${scale}`;
  return [
    id === alternatives[0].id
      ? `No alternative pays for itself${when}.`
      : `The best choice${when} is ${named(id)}, with a net benefit of ${amount(of(id)?.netBenefit?.mean ?? 0)} a year after its cost.`,
    `${id === alternatives[0].id ? 'The system as it is' : 'It'} is ahead of ${named(runnerUp)} by ${amount(lead.mean)} a year. ${sureness}`,
    ...changed.map((other) => `With inflows × ${other.scale}, the best choice is ${named(other.id)} instead.`),
    ...(others.length > 0 && changed.length === 0 ? [`It is still the best with inflows ${climates(others)}.`] : []),
    ...(draws ? [] : ['The record is too short to draw years from, so these figures are of the record alone.']),
  ];
}

/** A mean year of each, as a table whose first column is text. */
export function appraisalTable(
  { system, summary: { alternatives, winners, demand } }: AppraisalStudy,
  figure: Figure,
): { head: string[]; rows: string[][] } {
  const simulations = alternatives.flatMap(({ simulation }) => simulation ?? []);
  const { total } = worthUnits(system);
  const unit = total && ` (${total})`;
  const shown = (value?: number): string => (value === undefined ? '–' : figure(value));
  const totals = [
    ...(makesEnergy(system) ? [TOTALS.energy] : []),
    ...[TOTALS.unserved, TOTALS.shortage, TOTALS.flooding].filter(({ of }) => simulations.some(of)),
  ];
  const columns: [string, (row: Row) => string][] = [
    [`Cost${unit}`, ({ cost }) => figure(cost)],
    [
      `Net benefit${unit}`,
      ({ netBenefit: gain }) =>
        gain ? `${figure(gain.mean)}${gain.error > 0 ? ` ± ${figure(gain.error)}` : ''}` : '–',
    ],
    ...winners
      .slice(1)
      .map(({ scale }, k): (typeof columns)[number] => [
        `With inflows × ${scale}`,
        (row) => shown(row.netBenefits?.[k + 1]?.mean),
      ]),
    ...totals.map(({ name, unit: own, of }): (typeof columns)[number] => [
      `${name} (${displayOf(own).name})`,
      ({ simulation }) => shown(simulation && displayOf(own).of(of(simulation))),
    ]),
    ...(system.demands ?? [])
      .slice(0, alternatives[0].risk ? MOST_DEMANDS : 0)
      .map(({ id, name }): (typeof columns)[number] => [
        `Years short: ${name}`,
        ({ risk }) =>
          risk && Object.hasOwn(risk.demands, id) ? `${(100 * risk.demands[id].chance).toFixed(1)}%` : '–',
      ]),
    ...(demand
      ? [
          [
            `Yield of ${demand} (${VOLUME.name})`,
            (row) => shown(row.yield && VOLUME.of(row.yield)),
          ] satisfies (typeof columns)[number],
        ]
      : []),
  ];
  const noteOn = ({ error, note, unbeaten }: Row): string =>
    error ? 'failed' : note ? 'other benchmark' : unbeaten ? 'unbeaten' : '';
  return {
    head: ['Alternative', ...columns.map(([name]) => name), 'Note'],
    rows: alternatives.map((row) => [row.name, ...columns.map(([, of]) => of(row)), noteOn(row)]),
  };
}

export function appraisalCsv({ summary: { alternatives, winners } }: AppraisalStudy): string {
  const ids = demandsIn(alternatives.flatMap(({ simulation }) => simulation ?? []));
  const yearly = {
    objective: (one: NonNullable<Row['simulation']>) => one.objective / one.years,
    energy_gwh: TOTALS.energy.of,
    shortage_hm3: TOTALS.shortage.of,
    flooding_hm3: TOTALS.flooding.of,
  };
  const rows = alternatives.map(
    ({ id, name, cost, simulation, risk, netBenefits, unbeaten, note, error, ...row }): CsvValue[] => [
      id,
      name,
      cost,
      ...winners.flatMap((_, k) => [netBenefits?.[k]?.mean, netBenefits?.[k]?.error]),
      ...Object.values(yearly).map((of) => simulation && of(simulation)),
      ...ids.flatMap((demand) => [
        simulation?.demands?.[demand] && simulation.demands[demand].shortage / simulation.years,
        risk?.demands[demand]?.chance,
      ]),
      row.yield,
      unbeaten,
      (error ?? note)?.replaceAll('\n', ' '),
    ],
  );
  const gains = winners.flatMap(({ scale }, k) =>
    ['net_benefit', 'net_benefit_error'].map((key) => (k > 0 ? `${key}_at_${scale}` : key)),
  );
  const ofDemands = ids.flatMap((id) => [`${id}_shortage_hm3`, `${id}_shortage_chance`]);
  return toCsv([
    ['id', 'name', 'cost', ...gains, ...Object.keys(yearly), ...ofDemands, 'yield_hm3', 'unbeaten', 'note'],
    ...rows,
  ]);
}
