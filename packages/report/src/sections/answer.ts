import type { Optimization, System } from '@tailrace/model';
import type { Simulation } from '@tailrace/study';
import { cards, type Section, table, warningBox } from '../blocks.js';
import { figure, gapPercent, percent } from '../format.js';
import { type Content, html } from '../html.js';

export interface Answer {
  system: System;
  simulation: Simulation;
  optimization?: Optimization;
  warnings: string[];
  /** What this study in particular found. */
  finding?: Content;
}

export function answerSection({ system, simulation, optimization, warnings, finding }: Answer): Section {
  const { years } = simulation;
  const rows = system.dams.map(({ id, name }) => {
    const dam = simulation.dams[id];
    const flows = [dam.energyPerYear, dam.release / years, dam.spill / years].map(figure);
    const stored =
      'deficit' in dam
        ? [figure(dam.deficit / years), figure(dam.leastStorage), percent(dam.reliability.time)]
        : ['–', '–', '–'];
    return [name, ...flows, ...stored];
  });
  const figures = cards([
    ['Energy', figure(simulation.energyPerYear), 'GWh a year'],
    ['Spill', figure(simulation.spill / years), 'hm³ a year, from the reservoirs'],
    ['Deficit', figure(simulation.deficit / years), 'hm³ a year below the minimum releases'],
    ['Firm energy', figure(simulation.firmEnergy), 'GWh, reached in 95% of months'],
    optimization && ['Gap to the optimum', gapPercent(optimization.bounds.gap), 'at most, on this grid'],
  ]);
  const head = ['Dam', 'Energy (GWh/year)', 'Release (hm³/year)', 'Spill (hm³/year)', 'Deficit (hm³/year)'];
  const body = html`${figures}${finding}${warningBox(warnings)}
${table([...head, 'Least storage (hm³)', 'Minimum release met'], rows)}
<p>One hm³ is a million cubic metres. Spill is water that passes a dam without driving its turbines.</p>`;
  return { id: 'answer', title: 'The answer', body };
}
