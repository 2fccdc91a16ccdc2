import type { Dam } from '@tailrace/model';
import { isByDay, levelsOf } from '@tailrace/model/internal/document';
import { sum } from '@tailrace/model/internal/numerics';
import { hasPlant, sellsEnergy } from '@tailrace/model/internal/river';
import { amountInWords, TOTALS, totalShortage } from '@tailrace/model/internal/wording';
import type { DamMetrics, ReservoirMetrics } from '@tailrace/study/any';
import { type Card, cards, type Section, table, warningBox } from '../drawing/blocks.js';
import { figure, level, percent, shorten } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { FLOW, VOLUME } from '../drawing/units.js';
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

const hasMinimum = (dam: Dam): boolean => dam.kind === 'reservoir' && dam.release.min.some(({ volume }) => volume > 0);

export function damsTable({ system, simulation }: Operation, dams: Dam[]): Html {
  const yearly = (total?: number): string => (total === undefined ? '–' : VOLUME.text(total / simulation.years));
  type Column = [name: string, of: (result: DamMetrics & Partial<ReservoirMetrics>, dam: Dam) => string];
  const all: (Column | false)[] = [
    makesEnergy(system) && ['Energy (GWh/year)', ({ energy }) => figure(energy / simulation.years)],
    [`Release (${VOLUME.name}/year)`, ({ release }) => yearly(release)],
    makesEnergy(system) && [
      `Past turbines (${VOLUME.name}/year)`,
      ({ bypass }, dam) => yearly(dam.kind === 'reservoir' && hasPlant(dam) ? bypass : undefined),
    ],
    [`Spill (${VOLUME.name}/year)`, ({ spill }) => yearly(spill)],
    dams.some(hasMinimum) && [
      `Deficit (${VOLUME.name}/year)`,
      ({ deficit }, dam) => yearly(hasMinimum(dam) ? deficit : undefined),
    ],
    dams.some(hasMinimum) && [
      'Minimum release met',
      ({ reliability }, dam) => percent(hasMinimum(dam) && reliability ? reliability.time : null),
    ],
    ['Time shut', ({ stepsShut }) => percent(stepsShut === undefined ? null : stepsShut / simulation.steps)],
    isByDay(system) && [`Peak outflow (${FLOW.name})`, ({ peakOutflow = 0 }) => FLOW.text(peakOutflow)],
    [
      `Lowest storage (${VOLUME.name})`,
      ({ leastStorage }) => (leastStorage === undefined ? '–' : VOLUME.text(leastStorage)),
    ],
    dams.some(({ id }) => levelsOf(system, id)) && [
      `Levels (${system.lengthUnit ?? 'm'})`,
      ({ leastLevel, peakLevel }) =>
        [...new Set([leastLevel, peakLevel].map((one) => level(system, one)))].join(' to '),
    ],
  ];
  const columns = all.filter((column) => column !== false);
  return table(
    ['Dam', ...columns.map(([name]) => name)],
    dams.map((dam) => [dam.name, ...columns.map(([, of]) => of(simulation.dams[dam.id], dam))]),
  );
}

/** Demands whose shares supplied are further apart than this are not summed up by their total. */
const FAR_APART = 0.1;

function supplyCard({ system: { demands = [] }, simulation }: Operation): Card | false {
  const results = demands
    .flatMap(({ id, name }) => (simulation.demands?.[id].target ? { name, ...simulation.demands[id] } : []))
    .sort((a, b) => a.reliability.volumetric - b.reliability.volumetric);
  if (results.length === 0) return false;
  const [worst, best] = [results[0], results[results.length - 1]].map(({ reliability }) => reliability.volumetric);
  const overall = percent(1 - totalShortage(simulation) / sum(results.map(({ target }) => target)));
  return best - worst > FAR_APART
    ? ['Worst supply', percent(worst), `of the target of ${shorten(results[0].name, 40)}; ${overall} of all targets`]
    : [
        'Supply',
        overall,
        `of the targets, or ${VOLUME.text(TOTALS.shortage.of(simulation))} ${VOLUME.name} a year short`,
      ];
}

function floodCard({ system, simulation }: Operation): Card | false {
  const steps = Object.values(simulation.dams).flatMap(({ flood }) => flood?.steps ?? []);
  return (
    steps.length > 0 && [
      'Flooding',
      VOLUME.text(TOTALS.flooding.of(simulation)),
      `${VOLUME.name} a year, in ${figure(Math.max(...steps))} ${system.simulation.step}s of the record`,
    ]
  );
}

function cardsOf(operation: Operation): (Card | false | undefined)[] {
  const { system, simulation } = operation;
  const { firmPower } = simulation;
  const bypass = TOTALS.bypass.of(simulation);
  const atPlants =
    sum(system.dams.map(({ id, kind }) => (kind === 'runOfRiver' ? simulation.dams[id].spill : 0))) / simulation.years;
  const besides = [
    bypass > 0 && `${VOLUME.text(bypass)} released past the turbines`,
    atPlants > 0 && `${VOLUME.text(atPlants)} spilled at run-of-river plants`,
  ].filter(Boolean);
  const { load, revenue = 0, years } = simulation;
  const money = (name: string, total: number): Card => {
    const [amount, ...unit] = amountInWords(system, total / years, figure).split(' ');
    return [name, amount, `${unit.join(' ')} a year`];
  };
  return [
    load && money('Cost of the load', load.cost),
    load && [
      'Unserved',
      figure(load.unserved / years),
      `GWh a year; all ${load.blocks ? '' : 'the energy '}is served ${percent(load.reliability)} of the time`,
    ],
    sellsEnergy(system) && money('Revenue', revenue),
    makesEnergy(system) && ['Energy', figure(simulation.energyPerYear), 'GWh a year'],
    supplyCard(operation),
    floodCard(operation),
    [
      'Reservoir spill',
      VOLUME.text(TOTALS.spill.of(simulation)),
      `${VOLUME.name} a year${besides.map((words) => `, and ${words}`).join('')}`,
    ],
    system.dams.some(hasMinimum) && [
      'Deficit',
      VOLUME.text(TOTALS.deficit.of(simulation)),
      `${VOLUME.name} a year below the minimum releases`,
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
<p>One hm³ is a million cubic metres. Spill is water that overflows a full reservoir${makesEnergy(system) && ', or passes a run-of-river plant unused'}.${system.dams.length > 1 && ' In a total, water that spills at several dams of a river counts once.'}</p>`;
  return { id: 'answer', title: 'The answer', body };
}
