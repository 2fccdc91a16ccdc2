import * as Plot from '@observablehq/plot';
import type { Policy } from '@tailrace/model';
import { HM3_PER_CUMEC_DAY, stageDays } from '@tailrace/model/internal/quantities';
import { gallery, legend, type Section } from '../drawing/blocks.js';
import { chart, RAMP } from '../drawing/chart.js';
import { rough } from '../drawing/format.js';
import { type Content, type Html, html } from '../drawing/html.js';
import { extent, spreadIndexes } from '../drawing/statistics.js';
import { FLOW, VOLUME } from '../drawing/units.js';
import { stateAt, stateMap } from './state-map.js';

// What keeps the page small and quick for any grid.
const MOST_MAPS = 150;
const MOST_CELLS = 90_000;

/** The flow for each choice of a reservoir in a stage, so that stages of any length share a scale. */
function flowOf(policy: Policy, stage: number, i: number): (choice: number) => number {
  const cumec = stageDays(policy.stages[stage]) * HM3_PER_CUMEC_DAY;
  return (choice) => FLOW.of((policy.stages[stage].firstPlans[i] + choice * policy.grid.step) / cumec);
}

function flowRange(policy: Policy, i: number): [number, number] {
  return extent(
    policy.stages.flatMap(({ choices }, s) => choices.flatMap((tables) => extent(tables[i]).map(flowOf(policy, s, i)))),
  );
}

function className(inflowClass: number, classes: number): string {
  return `Class ${inflowClass + 1}${inflowClass === 0 ? ' (driest)' : inflowClass === classes - 1 ? ' (wettest)' : ''}`;
}

/** From the ramp's second colour, as its first is too faint for a line, to its last. */
function classColour(inflowClass: number, classes: number): string {
  const position = classes > 1 ? 1 + ((RAMP.length - 2) * inflowClass) / (classes - 1) : 4;
  const channels = (colour: string): number[] => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const [low, high] = [Math.floor(position), Math.ceil(position)].map((k) => channels(RAMP[k]));
  return `rgb(${low.map((channel, k) => Math.round(channel + (high[k] - channel) * (position % 1)))})`;
}

function curves(policy: Policy): Html {
  const [{ nodes, storage }] = policy.reservoirs;
  const { classes } = policy.inflowModel;
  const shown = spreadIndexes(nodes, Math.min(200, Math.ceil(4000 / classes)));
  const top = flowRange(policy, 0)[1];
  const panels = policy.stages.map(({ name, choices }, stage) =>
    chart('small', name, {
      x: VOLUME.axis('Storage'),
      y: { label: `Release (${FLOW.name})`, domain: [0, top || 1], grid: true },
      marks: choices.map(([table], c) =>
        Plot.line(
          shown.map((node) => [storage.min + node * policy.grid.step, flowOf(policy, stage, 0)(table[node])]),
          { stroke: classColour(c, classes), marker: nodes === 1 },
        ),
      ),
    }),
  );
  const key =
    classes > 1 &&
    legend(policy.stages[0].choices.map((_, c) => ['line', classColour(c, classes), className(c, classes)]));
  return html`${key}${gallery('small', panels)}`;
}

interface Slices {
  classes: number[];
  /** How full the reservoirs off the axes are held. */
  fills: number[];
  resolution: number;
}

function slicesOf({ reservoirs, stages, inflowModel }: Policy): Slices {
  const each = reservoirs.length * stages.length;
  const classes = spreadIndexes(inflowModel.classes, Math.max(3, Math.floor(MOST_MAPS / each)));
  const fills = reservoirs.length > 2 && 2 * each * classes.length <= MOST_MAPS * (2 / 3) ? [0.25, 0.75] : [0.5];
  return {
    classes,
    fills,
    resolution: Math.min(48, Math.floor(Math.sqrt(MOST_CELLS / (each * classes.length * fills.length)))),
  };
}

/** The next reservoir down the river, or for the last one, the one before it. */
function neighbourOf({ reservoirs, runOfRiver }: Policy, i: number): number {
  const pastPlants = (id?: string): string | undefined => {
    const plant = runOfRiver.find((dam) => dam.id === id);
    return plant ? pastPlants(plant.downstream) : id;
  };
  const below = reservoirs.findIndex(({ id }) => id === pastPlants(reservoirs[i].downstream));
  return below >= 0 ? below : i > 0 ? i - 1 : 1;
}

function maps(policy: Policy, i: number, { classes, fills, resolution }: Slices): Content {
  const { reservoirs, grid, inflowModel } = policy;
  const up = neighbourOf(policy, i);
  const [least, most] = flowRange(policy, i);
  const width = (most - least) / RAMP.length;
  const key = legend(
    RAMP.slice(0, width > 0 ? undefined : 1).map((colour, k) => [
      'area',
      colour,
      `${rough(least + k * width)}–${rough(least + (k + 1) * width)}`,
    ]),
    `Release (${FLOW.name})`,
  );

  return fills.flatMap((fill) => {
    const held = reservoirs.map(({ nodes }) => Math.round(fill * (nodes - 1)));
    const others = reservoirs.flatMap(({ name, storage }, j) =>
      j === i || j === up
        ? []
        : [`${name} at ${VOLUME.text(Math.min(storage.max, storage.min + held[j] * grid.step))} ${VOLUME.name}`],
    );
    return classes.map((c) => {
      const panels = policy.stages.map(({ name, choices }, stage) => {
        const flow = flowOf(policy, stage, i);
        const band = (own: number, other: number): number => {
          const state = stateAt(policy, (j) => (j === i ? own : j === up ? other : held[j]));
          return Math.min(RAMP.length - 1, Math.floor((flow(choices[c][i][state]) - least) / (width || 1)));
        };
        return stateMap(policy, name, { across: i, up, resolution, colours: RAMP, band });
      });
      const conditions = [
        ...(inflowModel.classes > 1 ? [className(c, inflowModel.classes).toLowerCase()] : []),
        ...others,
      ];
      return html`<h3>${[`Release from ${reservoirs[i].name}`, ...conditions].join(' · ')}</h3>${key}${gallery('small', panels)}`;
    });
  });
}

export function policySection(policy: Policy): Section {
  const { reservoirs, inflowModel } = policy;
  const slices = slicesOf(policy);
  const lone = reservoirs.length === 1;
  const reading = lone
    ? 'Find the season and the storage, and read off the release.'
    : "Find the season, then this reservoir's storage along the bottom and its neighbour's up the side. Darker means a larger release.";
  const period = inflowModel.kind === 'markov' ? 'the season before was' : 'this season is expected to be';
  const body = html`<p>How much to release, as a mean flow. ${reading}
${reservoirs.length > 2 && 'The other reservoirs are held at the storages in each heading.'}
${inflowModel.classes > 1 && `The class says how wet ${period}.`}
${!lone && slices.classes.length < inflowModel.classes && `${slices.classes.length} of the ${inflowModel.classes} classes are drawn.`}
The policy file has every state.</p>
${lone ? curves(policy) : reservoirs.map((_, i) => maps(policy, i, slices))}`;
  return { id: 'policy', title: 'The policy', body };
}
