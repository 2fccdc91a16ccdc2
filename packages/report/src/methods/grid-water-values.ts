import * as Plot from '@observablehq/plot';
import { type Policy, waterValues } from '@tailrace/model';
import { MONTH_NAMES, stageOfMonth } from '@tailrace/model/internal/quantities';
import { worthUnits } from '@tailrace/model/internal/wording';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { COLOURS, chart, MONTH_AXIS } from '../drawing/chart.js';
import { html } from '../drawing/html.js';
import { VOLUME } from '../drawing/units.js';
import { stateAt } from './state-map.js';

const FILLS = [
  { share: 0.25, colour: COLOURS.red },
  { share: 0.5, colour: COLOURS.grey },
  { share: 0.75, colour: COLOURS.blue },
];

export function waterValuesSection(policy: Policy): Section {
  const { reservoirs, stages, inflowModel, grid } = policy;
  const inflowClass = Math.floor(inflowModel.classes / 2);
  const byStage = stages.map((_, stage) => waterValues(policy, { stage, inflowClass }));
  const byMonth = MONTH_NAMES.map((_, month) => byStage[stageOfMonth(stages, month)]);
  const nodeAt = (i: number, share: number): number => Math.round(share * (reservoirs[i].nodes - 1));

  const charts = reservoirs.map(({ name, storage }, i) => {
    const fills = FILLS.filter(({ share }, k) => k === 0 || nodeAt(i, share) > nodeAt(i, FILLS[k - 1].share));
    const marks = fills.map(({ share, colour }) => {
      const state = stateAt(policy, (j) => nodeAt(j, j === i ? share : 0.5));
      return Plot.line(
        byMonth.map((tables, month) => [month, tables[i][state]]),
        { stroke: colour, strokeWidth: 2, marker: 'dot' },
      );
    });
    const key = legend(
      fills.map(({ share, colour }) => [
        'line',
        colour,
        `at ${VOLUME.text(Math.min(storage.max, storage.min + nodeAt(i, share) * grid.step))} ${VOLUME.name}`,
      ]),
    );
    return chart(
      'half',
      name,
      { x: MONTH_AXIS, y: { label: `Water value (${worthUnits(policy).ofWater})`, zero: true, nice: true }, marks },
      key,
    );
  });
  const body = html`<p>What one more hm³ in store is worth: the energy that it will make here and downstream, and the penalties that it
will save or cause. Where it is high, water is worth keeping.
${reservoirs.length > 1 && 'In each chart the other reservoirs are about half full.'}
${inflowModel.classes > 1 && `The inflow class is ${inflowClass + 1} of ${inflowModel.classes}.`}</p>${gallery('half', charts)}`;
  return { id: 'water-values', title: 'What water is worth', body };
}
