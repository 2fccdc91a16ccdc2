// What a policy advises, as tables and sentences for a terminal or a page.
import type { AnyPolicy } from '@tailrace/model';
import { damsOf } from '@tailrace/model/internal/policy';
import { amountOver, dayOf, MONTH_NAMES, wholeMonth } from '@tailrace/model/internal/quantities';
import { worthUnits } from '@tailrace/model/internal/wording';
import type { ReleaseAdvice } from '@tailrace/study/any';

type Unit = { name: string; size: number };

export interface AdviceStyle {
  figure(value: number | undefined, digits: number): string;
  percent(share: number | null): string;
  /** Their sizes are in hm³ and m³/s. */
  units?: Record<'volume' | 'flow', Unit>;
}

/** A table, whose first column is text, or a sentence. */
export type AdvicePart = { head: string[]; rows: string[][] } | string;

const SI = { volume: { name: 'hm³', size: 1 }, flow: { name: 'm³/s', size: 1 } };

function loadParts(policy: AnyPolicy, { load }: ReleaseAdvice, { figure }: AdviceStyle): AdvicePart[] {
  if (!load || !('dams' in policy)) return [];
  const rowsOf = (plants: { id: string; name: string }[], energies: Record<string, number>): string[][] =>
    plants.flatMap(({ id, name }) => (Object.hasOwn(energies, id) ? [[name, figure(energies[id], 2)]] : []));
  const rows = [
    ...rowsOf([...policy.dams, ...(policy.canals ?? [])], load.hydro),
    ...rowsOf(policy.load?.thermal ?? [], load.thermal),
    ['Unserved', figure(load.unserved, 2)],
  ];
  const byBlock = load.blockCosts
    ? ` By block it is ${load.blockCosts.map((cost) => figure(cost, 2)).join(', ')}.`
    : '';
  return [
    { head: ['Load met by', 'Energy (GWh)'], rows },
    `The marginal cost is ${figure(load.marginalCost, 2)} ${worthUnits(policy).ofEnergy}.${byBlock}`,
  ];
}

export function adviceInParts(
  policy: AnyPolicy,
  advice: ReleaseAdvice,
  style: AdviceStyle,
): { title: string; parts: AdvicePart[]; notes: string[] } {
  const { figure, percent, units: { volume, flow } = SI } = style;
  const { month, day, storages, releases, flows, waterValues, waterValuesPerMwh, withdrawals = {} } = advice;
  const part = day ? dayOf(month - 1, day) : wholeMonth(month - 1);
  const water = (hm3: number | undefined, digits: number): string => figure(hm3 && hm3 / volume.size, digits);
  const inVolume = (...names: string[]): string[] => names.map((name) => `${name} (${volume.name})`);
  const { ofWater, ofEnergy } = worthUnits(policy);

  const reservoirs = {
    head: [
      'Reservoir',
      ...inVolume('Storage', 'Release'),
      `Release (${flow.name})`,
      `Water value (${ofWater.replace('GWh per ', 'GWh/')})`,
      ...(waterValuesPerMwh ? [`(${ofEnergy})`] : []),
    ],
    rows: damsOf(policy).reservoirs.map(({ id, name }) => [
      name,
      water(storages[id], 1),
      water(releases[id], day ? 3 : 1),
      figure(flows[id] / flow.size, 1),
      figure(waterValues[id], 4),
      ...(waterValuesPerMwh ? [figure(waterValuesPerMwh[id], 2)] : []),
    ]),
  };
  const demands = {
    head: ['Demand', ...inVolume('Target', 'Allow'), 'Share'],
    rows: ('demands' in policy ? policy.demands : []).map(({ id, name, target }) => {
      const wanted = amountOver(target, [part]);
      return [name, water(wanted, 2), water(withdrawals[id], 2), percent(wanted > 0 ? withdrawals[id] / wanted : null)];
    }),
  };
  const canals = {
    head: ['Canal', ...inVolume('Capacity', 'Carry')],
    rows: ('dams' in policy ? (policy.canals ?? []) : []).map(({ id, name, maxFlow }) => [
      name,
      water(amountOver(maxFlow, [part]), 2),
      water(advice.canals?.[id], 2),
    ]),
  };
  const { classes } = policy.inflowModel;
  const wetness = classes > 1 ? `, inflow class ${advice.class} of ${classes}` : '';
  return {
    title: `${policy.name}: ${day ? `${day} ` : ''}${MONTH_NAMES[month - 1]}${wetness}`,
    parts: [
      ...[reservoirs, demands, canals].filter(({ rows }) => rows.length > 0),
      ...loadParts(policy, advice, style),
    ],
    notes: [advice.note, advice.assumed, advice.caveat].flatMap((note) => note || []),
  };
}
