import { type Policy, reservoirsOf, type System } from '@tailrace/model';
import { commonDays, HM3_PER_CUMEC_DAY, type Rate, volumeOf } from '@tailrace/model/internal';
import { type Section, table } from '../blocks.js';
import { figure } from '../format.js';
import { html } from '../html.js';
import { extent } from '../statistics.js';

function span(values: number[]): string {
  return [...new Set(extent(values).map(figure))].join('–');
}

const flows = (rates: Rate[]): string =>
  span(rates.map((rate, m) => volumeOf(rate, 1, commonDays(m)) / HM3_PER_CUMEC_DAY));

function policyRows({ grid, reservoirs, stages, inflowModel, discount, optimization }: Policy): string[][] {
  return [
    ['Stages', stages.map(({ name }) => name).join(', ')],
    [
      'Grid',
      `${reservoirs.map(({ nodes }) => nodes).join(' × ')} states, a step of ${figure(grid.step)} hm³, scheme ${grid.scheme}`,
    ],
    ['Inflow model', inflowModel.kind + (inflowModel.classes > 1 ? `, ${inflowModel.classes} classes` : '')],
    ['Discount', discount === 1 ? 'none' : `${discount} a year`],
    [
      'Stopping criterion',
      `${optimization.criterion}, with a threshold of ${Number(optimization.threshold.toPrecision(3))}`,
    ],
    ['Solved in', `${optimization.iterations} iterations, ${figure(optimization.seconds)} s`],
  ];
}

export function settingsSection(system: System, policy: Policy | undefined, version: string): Section {
  const { precision, stop } = system.optimization;
  const rows = [
    ...(policy ? [...policyRows(policy), ['Precision and aggregate', `${precision}, ${stop.aggregate}`]] : []),
    ['Price', new Set(system.price).size > 1 ? `${system.price.join(', ')} (January first)` : String(system.price[0])],
    ['Replay step', system.simulation.step],
    ['Made by', `Tailrace ${version}`],
  ];
  const reservoirs = reservoirsOf(system).map(({ name, storage, release, plant, penalties }) => [
    name,
    span([storage.min, storage.max]),
    figure(storage.initial),
    flows(release.min),
    flows(release.max),
    figure(plant.tailwater),
    plant.efficiency,
    plant.turbineOverflow ? 'yes' : 'no',
    [penalties.spill, penalties.deficit, penalties.aboveGuide, penalties.belowGuide].join(' / '),
  ]);
  const head = [
    'Reservoir',
    'Storage (hm³)',
    'Initial (hm³)',
    'Least release (m³/s)',
    'Most release (m³/s)',
    'Tailwater (m)',
    'Efficiency',
  ];
  const body = html`${table(['Setting', 'Value'], rows, 2)}
${table([...head, 'Turbines take overflow', 'Penalties: spill / deficit / above / below guide (GWh per hm³)'], reservoirs)}`;
  return { id: 'settings', title: 'Settings', body };
}
