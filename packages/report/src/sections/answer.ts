import type { Dam } from '@tailrace/model';
import { sum, totalShortage } from '@tailrace/model/internal';
import { type Card, cards, type Section, table, warningBox } from '../drawing/blocks.js';
import { figure, percent } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { MOST_ROWS, makesEnergy, type Operation } from './operation.js';
import { demandsTable } from './supply.js';

export interface Answer {
  /** How far the policy is known to be optimal. */
  proof?: Card;
  /** What must be read with the figures. */
  notes: (string | undefined)[];
  warnings: string[];
  /** What this study in particular found. */
  finding?: Content;
}

export function damsTable({ system, simulation }: Operation, dams: Dam[]): Html {
  const { years } = simulation;
  const from = makesEnergy(system) ? 0 : 1;
  const rows = dams.map(({ id, name }) => {
    const dam = simulation.dams[id];
    const flows = [dam.energyPerYear, dam.release / years, dam.spill / years].map(figure);
    const stored =
      'deficit' in dam
        ? [figure(dam.deficit / years), figure(dam.leastStorage), percent(dam.reliability.time)]
        : ['–', '–', '–'];
    return [name, ...flows.slice(from), ...stored];
  });
  const head = ['Energy (GWh/year)', 'Release (hm³/year)', 'Spill (hm³/year)', 'Deficit (hm³/year)'].slice(from);
  return table(['Dam', ...head, 'Least storage (hm³)', 'Minimum release met'], rows);
}

function cardsOf({ system, simulation }: Operation): (Card | false | undefined)[] {
  const { years, firmPower, demands = {} } = simulation;
  const [shortage, target] = [totalShortage(simulation), sum(Object.values(demands).map((demand) => demand.target))];
  const hasMinimum = system.dams.some(
    (dam) => dam.kind === 'reservoir' && dam.release.min.some(({ volume }) => volume > 0),
  );
  return [
    makesEnergy(system) && ['Energy', figure(simulation.energyPerYear), 'GWh a year'],
    target > 0 && [
      'Supply',
      percent(1 - shortage / target),
      `of the targets, or ${figure(shortage / years)} hm³ a year short`,
    ],
    ['Spill', figure(simulation.spill / years), 'hm³ a year, from the reservoirs'],
    (hasMinimum || target === 0) && [
      'Deficit',
      figure(simulation.deficit / years),
      'hm³ a year below the minimum releases',
    ],
    firmPower
      ? ['Firm power', percent(firmPower.reliability), 'of the time at its target']
      : makesEnergy(system) && ['Firm energy', figure(simulation.firmEnergy), 'GWh, reached in 95% of months'],
  ];
}

export const notesOf = (notes: Answer['notes']): Content =>
  notes.map((note) => note && html`<p class="caveat">${note}</p>`);

export function answerSection(operation: Operation, { proof, notes, warnings, finding }: Answer): Section {
  const { system, simulation } = operation;
  const sizeOf = ({ id }: Dam): number =>
    makesEnergy(system) ? simulation.dams[id].energy : simulation.dams[id].release + simulation.dams[id].spill;
  const isCut = system.dams.length > MOST_ROWS;
  const shown = isCut ? system.dams.toSorted((a, b) => sizeOf(b) - sizeOf(a)).slice(0, 5) : system.dams;
  const share = sum(shown.map(sizeOf)) / sum(system.dams.map(sizeOf));
  const tables = [
    html`${isCut && html`<p>The ${shown.length} largest of ${system.dams.length} dams${makesEnergy(system) && share > 0 && `, which make ${percent(share)} of the energy`}. <a href="#dams">Each dam</a> has the rest.</p>`}${damsTable(operation, shown)}`,
    !!system.demands?.length && demandsTable(operation),
  ];
  const body = html`${cards([...cardsOf(operation), proof])}${notesOf(notes)}${finding}${warningBox(warnings)}
${makesEnergy(system) ? tables : tables.toReversed()}
<p>One hm³ is a million cubic metres. Spill is water that overflows a full lake${makesEnergy(system) && ', or passes a run-of-river plant unused'}.</p>`;
  return { id: 'answer', title: 'The answer', body };
}
