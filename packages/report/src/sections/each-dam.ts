import * as Plot from '@observablehq/plot';
import { folded, gallery, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, TIME_AXIS } from '../drawing/chart.js';
import { figure } from '../drawing/format.js';
import { type Content, html } from '../drawing/html.js';
import { VOLUME } from '../drawing/units.js';
import { damsTable } from './answer.js';
import { byImportance, type Lake, lakesOf, makesEnergy, type Operation, throughTime } from './operation.js';

/** What keeps the page small for any number of dams. */
const MOST_CHARTED = 40;

function historyChart({ reservoir: { storage }, series, steps }: Lake): Content {
  const marks = [
    Plot.ruleY([storage.min, storage.max], { stroke: COLOURS.grey, strokeDasharray: '4 3' }),
    Plot.line(throughTime(steps, series.end, 300), { stroke: COLOURS.blue, strokeWidth: 0.8 }),
  ];
  return chart('third', 'Storage through the record', {
    x: { ...TIME_AXIS, ticks: 5 },
    y: VOLUME.axis('Storage'),
    marks,
  });
}

/** `policyCharts` draws the policy of the reservoir at a position. */
export function eachDamSection(operation: Operation, policyCharts?: (r: number) => Content[]): Section {
  const { system, simulation } = operation;
  const lakes = lakesOf(operation);
  const charted = byImportance(system).slice(0, MOST_CHARTED);
  const detail = ({ reservoir: dam }: Lake, r: number): Content => {
    const facts = [
      `${VOLUME.text(dam.storage.max - dam.storage.min)} ${VOLUME.name} usable`,
      makesEnergy(system) && `${figure(simulation.dams[dam.id].energyPerYear)} GWh a year`,
    ];
    const charts = charted.includes(r) && gallery('third', [historyChart(lakes[r]), ...(policyCharts?.(r) ?? [])]);
    return folded(html`<b>${dam.name}</b> <span>${facts.filter(Boolean).join(', ')}</span>`, [
      damsTable(operation, [dam]),
      charts,
    ]);
  };
  const body = html`${folded(`All ${system.dams.length} dams in one table`, damsTable(operation, system.dams))}
${folded(`The ${lakes.length} reservoirs one by one, upstream first`, html`<div class="nested">${lakes.map(detail)}</div>`)}`;
  return { id: 'dams', title: 'Each dam', body };
}
