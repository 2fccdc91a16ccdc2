import { type Reservoir, reservoirsOf, type System } from '@tailrace/model';
import { commonDays, HM3_PER_CUMEC_DAY, type Rate, volumeOf } from '@tailrace/model/internal/quantities';
import { type FirmPower, hasPlant } from '@tailrace/model/internal/river';
import { worthUnits } from '@tailrace/model/internal/wording';
import { folded, type Section, table } from '../drawing/blocks.js';
import { figure, percent } from '../drawing/format.js';
import { type Html, html } from '../drawing/html.js';
import { extent } from '../drawing/statistics.js';
import { FLOW, VOLUME } from '../drawing/units.js';
import { hasManyDams, worthUnit } from './operation.js';

function span(values: number[]): string {
  return [...new Set(extent(values).map(figure))].join('–');
}

const flows = (rates: Rate[]): string =>
  span(rates.map((rate, m) => FLOW.of(volumeOf(rate, 1, commonDays(m)) / HM3_PER_CUMEC_DAY)));

const megawatts = (rates?: Rate[]): string =>
  rates ? span(rates.map((rate, m) => volumeOf(rate, 1, commonDays(m)) / 0.024)) : '–';

function reservoirsTable(system: System): Html {
  const reservoirs = reservoirsOf(system);
  const columns: ([name: string, of: (reservoir: Reservoir) => string | number] | false)[] = [
    [`Storage (${VOLUME.name})`, ({ storage }) => span([storage.min, storage.max].map(VOLUME.of))],
    [`Initial (${VOLUME.name})`, ({ storage }) => VOLUME.text(storage.initial)],
    [`Minimum release (${FLOW.name})`, ({ release }) => flows(release.min)],
    [`Maximum release (${FLOW.name})`, ({ release }) => flows(release.max)],
    reservoirs.some(({ plant }) => plant.maxFlow) && [
      `Turbines (${FLOW.name})`,
      ({ plant }) => (plant.maxFlow ? flows(plant.maxFlow) : '–'),
    ],
    reservoirs.some(({ plant }) => plant.capacity) && ['Capacity (MW)', ({ plant }) => megawatts(plant.capacity)],
    reservoirs.some(hasPlant) && [
      'Tailwater (m)',
      (dam) =>
        hasPlant(dam) && !dam.plant.head ? span(dam.plant.tailwaterCurve?.elevation ?? [dam.plant.tailwater]) : '–',
    ],
    reservoirs.some(({ plant }) => plant.head) && [
      'Fixed head (m)',
      ({ plant }) => (plant.head ? figure(plant.head) : '–'),
    ],
    reservoirs.some(hasPlant) && ['Efficiency', ({ plant }) => plant.efficiency || '–'],
    reservoirs.some(hasPlant) && ['Turbines take overflow', ({ plant }) => (plant.turbineOverflow ? 'yes' : 'no')],
    [
      `Penalties (${worthUnit(system)})`,
      ({ penalties }) => [penalties.spill, penalties.deficit, penalties.aboveGuide, penalties.belowGuide].join(' / '),
    ],
  ];
  const shown = columns.filter((column) => column !== false);
  return table(
    ['Reservoir', ...shown.map(([name]) => name)],
    reservoirs.map((reservoir) => [reservoir.name, ...shown.map(([, of]) => of(reservoir))]),
  );
}

function demandsTable(system: System): Html | false {
  const { demands = [], dams } = system;
  const rows = demands.map(({ name, at, takes, target, penalty, firstPenalty, exponent, returned }) => {
    return [
      name,
      `${takes} ${dams.find(({ id }) => id === at)?.name}`,
      flows(target),
      span(penalty) + (firstPenalty ? `, from ${span(firstPenalty)}` : ''),
      exponent,
      percent(returned),
    ];
  });
  return (
    rows.length > 0 &&
    table(
      ['Demand', 'Takes', `Target (${FLOW.name})`, `Penalty (${worthUnit(system)})`, 'Exponent', 'Returned'],
      rows,
      2,
    )
  );
}

function limitRows(system: System): string[][] {
  const { dams, canals = [], firmPower, load, peaks } = system;
  const { ofWater, ofEnergy } = worthUnits(system);
  const firm = (name: string, given?: FirmPower): string[][] =>
    given ? [[name, `${megawatts(given.target)} MW, with a penalty of ${span(given.penalty)} ${ofEnergy} short`]] : [];
  return [
    ...firm('Load', load),
    ...(load?.thermal ?? []).map(({ name, capacity, cost, minimum }) => [
      `Thermal plant ${name}`,
      `${megawatts(capacity)} MW at ${span(cost)} ${ofEnergy}${minimum ? `, of which ${megawatts(minimum)} MW must run` : ''}`,
    ]),
    ...(load?.blocks ?? []).map(({ share, factors }, b) => [
      `Load block ${b + 1}`,
      `${percent(share)} of the time at ${span(factors)} × the load`,
    ]),
    ...(system.endPrice === undefined
      ? []
      : [['Worth of the energy left in store', `${figure(system.endPrice)} ${ofEnergy}`]]),
    ...(peaks
      ? [
          [
            'Peaks',
            peaks
              .map(
                ({ share, factor, factors = [factor] }) =>
                  `${percent(share)} of the time at ${span(factors)} × the price`,
              )
              .join(', '),
          ],
        ]
      : []),
    ...firm('Firm power', firmPower),
    ...dams.flatMap(({ name, flood, firmPower: own }) => [
      ...firm(`Firm power of ${name}`, own),
      ...(flood
        ? [
            [
              `Flood limit of ${name}`,
              `${flows(flood.above)} ${FLOW.name}, with a penalty of ${span(flood.penalty)} ${ofWater} beyond`,
            ],
          ]
        : []),
    ]),
    ...[...dams, ...canals].flatMap(({ name, travel }) =>
      travel ? [[`Travel time of ${name}`, `${figure(travel)} days`]] : [],
    ),
    ...reservoirsOf(system).flatMap(({ name, release: { ramp = {} } }) =>
      Object.entries(ramp).map(([way, volume]) => [
        `Ramping limit of ${name}`,
        `${FLOW.text(volume / HM3_PER_CUMEC_DAY)} ${FLOW.name} ${way}, from one day to the next`,
      ]),
    ),
    ...canals.map(({ name, maxFlow, loss, head }) => [
      `Canal ${name}`,
      `${flows(maxFlow)} ${FLOW.name}, losing ${percent(loss)}, with a head of ${figure(head)} m`,
    ]),
  ];
}

/** `methodRows` are the settings of the policy, if there is one. */
export function settingsSection(system: System, methodRows: string[][], version: string): Section {
  const { price } = system;
  const rows = [
    ...methodRows,
    [
      system.currency ? `Price (${worthUnits(system).ofEnergy})` : 'Price',
      new Set(price).size > 1 ? `${price.join(', ')} (January first)` : String(price[0]),
    ],
    ...limitRows(system),
    ['Replay step', system.simulation.step],
    ['Made by', `Tailrace ${version}`],
  ];
  const order = html`<p>A reservoir's penalties are for spill / deficit / above the guide / below it.</p>`;
  const tables = [reservoirsTable(system), order, demandsTable(system)];
  const body = html`${table(['Setting', 'Value'], rows, 2)}${hasManyDams(system) ? folded('The limits and penalties of each reservoir and demand', tables) : tables}`;
  return { id: 'settings', title: 'Settings', body };
}
