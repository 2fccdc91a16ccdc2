import { yearlyVolume } from '@tailrace/model/internal/quantities';
import { limitsMet } from '@tailrace/model/internal/wording';
import { type Section, shortTable } from '../drawing/blocks.js';
import { figure, percent } from '../drawing/format.js';
import { html } from '../drawing/html.js';
import { displayOf, VOLUME } from '../drawing/units.js';
import { MOST_ROWS, type Operation } from './operation.js';

export function limitsSection({ system, simulation }: Operation): Section | false {
  const rows = limitsMet(system, simulation)
    .sort((a, b) => b.steps - a.steps)
    .map(({ dam, limit, steps, excess, unit }) => [
      dam,
      limit,
      steps,
      percent(steps / simulation.steps),
      excess === undefined
        ? '–'
        : `${displayOf(unit ?? '').text(excess / simulation.years)} ${displayOf(unit ?? '').name}`,
    ]);
  const head = ['Dam', 'It was', `In ${system.simulation.step}s`, 'Share of the time', 'By, in a year'];
  return rows.length > 0 && { id: 'limits', title: 'Limits', body: shortTable(head, rows, MOST_ROWS, 'limit', 2) };
}

export function canalsSection({ system: { dams, canals = [] }, simulation }: Operation): Section | false {
  const nameOf = (id: string): string | undefined => dams.find((dam) => dam.id === id)?.name;
  const rows = canals.map(({ id, name, from, to, maxFlow, loss }) => {
    const { carried = 0, energy = 0 } = simulation.canals?.[id] ?? {};
    const [capacity, yearly] = [yearlyVolume(maxFlow), carried / simulation.years];
    const flows = [VOLUME.text(yearly), percent(capacity > 0 ? yearly / capacity : null), VOLUME.text(loss * yearly)];
    return [name, nameOf(from), nameOf(to), ...flows, figure(energy / simulation.years)];
  });
  const head = [
    'Canal',
    'From',
    'To',
    `Carried (${VOLUME.name}/year)`,
    'Of its capacity',
    `Lost (${VOLUME.name}/year)`,
    'Energy (GWh/year)',
  ];
  const note = canals.some((canal) => canal.head < 0) && html`<p>A negative energy is what the pumps use.</p>`;
  return (
    rows.length > 0 && { id: 'canals', title: 'Canals', body: [shortTable(head, rows, MOST_ROWS, 'canal', 3), note] }
  );
}
