// Maps over the storages of two reservoirs.

import * as Plot from '@observablehq/plot';
import type { Policy } from '@tailrace/model';
import { chart } from '../drawing/chart.js';
import { shorten } from '../drawing/format.js';
import type { Html } from '../drawing/html.js';
import { spreadIndexes } from '../drawing/statistics.js';
import { VOLUME } from '../drawing/units.js';

export interface StateMap {
  /** The positions of the reservoirs along the two axes. */
  across: number;
  up: number;
  /** The most cells along an axis. */
  resolution: number;
  colours: string[];
  /** The position in `colours` of the cell at two nodes. */
  band(across: number, up: number): number;
}

/** The number of the state at some nodes. */
export function stateAt({ reservoirs }: Policy, nodeOf: (reservoir: number) => number): number {
  return reservoirs.reduce((state, { nodes }, i) => state * nodes + nodeOf(i), 0);
}

function storageLabel({ name }: Policy['reservoirs'][number]): string {
  return `${shorten(name, 16)} (${VOLUME.name})`;
}

export function stateMap(policy: Policy, caption: string, { across, up, resolution, colours, band }: StateMap): Html {
  const [x, y] = [across, up].map((i) => {
    const { nodes, storage } = policy.reservoirs[i];
    const shown = spreadIndexes(nodes, resolution);
    const between = shown.slice(1).map((node, k) => storage.min + (policy.grid.step * (node + shown[k])) / 2);
    const edges = [storage.min, ...between.map((edge) => Math.min(edge, storage.max)), storage.max].map(VOLUME.of);
    return { shown, edges, scale: { label: storageLabel(policy.reservoirs[i]), domain: [edges[0], edges.at(-1)] } };
  });

  // One shape for each colour, made of runs of cells, is a small fraction of the size of a rectangle for each cell.
  const shapes = colours.map((): number[][][][] => []);
  y.shown.forEach((upNode, row) => {
    const bands = x.shown.map((node) => band(node, upNode));
    for (let from = 0, to = 1; from < bands.length; to++) {
      if (bands[to] === bands[from]) continue;
      const [left, right, bottom, top] = [x.edges[from], x.edges[to], y.edges[row], y.edges[row + 1]];
      shapes[bands[from]].push([
        [
          [left, bottom],
          [right, bottom],
          [right, top],
          [left, top],
          [left, bottom],
        ],
      ]);
      from = to;
    }
  });
  const layers = shapes.flatMap((coordinates, k) =>
    coordinates.length > 0 ? [{ type: 'MultiPolygon', coordinates, colour: colours[k] }] : [],
  );
  return chart('small', caption, {
    x: x.scale,
    y: y.scale,
    color: { type: 'identity' },
    marks: [Plot.geo(layers, { fill: 'colour', shapeRendering: 'crispEdges' })],
  });
}
