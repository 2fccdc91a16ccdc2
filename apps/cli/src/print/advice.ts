import type { AnyPolicy } from '@tailrace/model';
import { amountOver, damsOf, dayOf, MONTH_NAMES, wholeMonth, worthUnits } from '@tailrace/model/internal';
import type { ReleaseAdvice } from '@tailrace/study';
import { figure, percent, table } from './text.js';

function loadText(policy: AnyPolicy, { load }: ReleaseAdvice): string[] {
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
    table(['Load met by', 'Energy (GWh)'], rows),
    `The marginal cost is ${figure(load.marginalCost, 2)} ${worthUnits(policy).ofEnergy}.${byBlock}`,
  ];
}

export function adviceText(policy: AnyPolicy, advice: ReleaseAdvice): string[] {
  const part = advice.day ? dayOf(advice.month - 1, advice.day) : wholeMonth(advice.month - 1);
  const {
    month,
    day,
    storages,
    releases,
    flows,
    waterValues,
    waterValuesPerMwh,
    withdrawals = {},
    note,
    assumed,
    caveat,
  } = advice;
  const lakes = damsOf(policy).reservoirs.map(({ id, name }) => [
    name,
    ...[storages, releases, flows].map((values) => figure(values[id], day && values === releases ? 3 : 1)),
    figure(waterValues[id], 4),
    ...(waterValuesPerMwh ? [figure(waterValuesPerMwh[id], 2)] : []),
  ]);
  const users = ('demands' in policy ? policy.demands : []).map(({ id, name, target }) => {
    const wanted = amountOver(target, [part]);
    return [name, figure(wanted, 2), figure(withdrawals[id], 2), percent(wanted > 0 ? withdrawals[id] / wanted : null)];
  });
  const carrying = ('dams' in policy ? (policy.canals ?? []) : []).map(({ id, name, maxFlow }) => [
    name,
    figure(amountOver(maxFlow, [part]), 2),
    figure(advice.canals?.[id], 2),
  ]);
  const worth = [
    `Water value (${worthUnits(policy).ofWater.replace('GWh per ', 'GWh/')})`,
    ...(waterValuesPerMwh ? [`(${worthUnits(policy).ofEnergy})`] : []),
  ];
  const { classes } = policy.inflowModel;
  return [
    `${policy.name}: ${day ? `${day} ` : ''}${MONTH_NAMES[month - 1]}${classes > 1 ? `, inflow class ${advice.class} of ${classes}` : ''}`,
    table(['Reservoir', 'Storage (hm³)', 'Release (hm³)', 'Release (m³/s)', ...worth], lakes),
    users.length > 0 ? table(['Demand', 'Target (hm³)', 'Allow (hm³)', 'Share'], users) : '',
    carrying.length > 0 ? table(['Canal', 'Capacity (hm³)', 'Carry (hm³)'], carrying) : '',
    ...loadText(policy, advice),
    [note, assumed, caveat].filter(Boolean).join('\n'),
  ].filter(Boolean);
}
