import type { Check } from '@tailrace/study/any';
import { planText } from './method.js';
import { figure, percent, table } from './text.js';

const labelOf = ({ id, name }: { id: string; name: string }): string => (name === id ? id : `${name} (${id})`);

export function checkText(check: Check): string[] {
  const { cascade, demands = [], canals = [], record, observed, grid, advice = [] } = check;
  const dams = cascade.map((dam) => [
    labelOf(dam),
    dam.kind === 'reservoir' ? dam.kind : 'run-of-river',
    dam.downstream ?? '',
    ...(grid ? [dam.kind === 'reservoir' ? grid.states[dam.id] : '-'] : []),
    figure(dam.meanInflow),
  ]);
  const users = demands.map((demand) => {
    const { takes, at, target, meanInflow } = demand;
    return [
      labelOf(demand),
      `${takes} ${at}`,
      figure(target),
      figure(meanInflow),
      percent(meanInflow > 0 ? target / meanInflow : null),
    ];
  });
  return [
    check.name,
    table(['Dam', 'Kind', 'Flows to', ...(grid ? ['Nodes'] : []), 'Own inflow (hm³/year)'], dams, 3),
    ...(users.length > 0
      ? [table(['Demand', 'Takes', 'Target (hm³/year)', 'Mean inflow there (hm³/year)', 'Share'], users, 2)]
      : []),
    ...(canals.length > 0
      ? [
          table(
            ['Canal', 'From', 'To', 'Capacity (hm³/year)'],
            canals.map((canal) => [labelOf(canal), canal.from, canal.to, figure(canal.capacity)]),
            3,
          ),
        ]
      : []),
    `Record: ${record.from} to ${record.to}, ${record.months} months${observed ? `, of which ${observed.from} to ${observed.to} are observed` : ''}\n${planText(check)}`,
    ...advice,
  ];
}
