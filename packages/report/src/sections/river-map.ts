// Many dams with no canals, as a tree: a row for each step from the mouth, with branches packed as closely as they go.
import * as Plot from '@observablehq/plot';
import type { Dam, System } from '@tailrace/model';
import { naturalFlows } from '@tailrace/model/internal/river';
import { COLOURS, svg } from '../drawing/chart.js';
import { shorten } from '../drawing/format.js';
import type { Html } from '../drawing/html.js';
import { extent } from '../drawing/statistics.js';

interface Spot {
  dam: Dam;
  lane: number;
  /** Dams between it and the mouth. */
  depth: number;
}

const ROW_HEIGHT = 27;
const LANE_WIDTH = 112;

/** The lanes by which a branch must move to one side, to clear in each of its rows all that is placed. */
function clearance(placed: Spot[], branch: Spot[], side: number): number {
  const overlaps = branch.flatMap((spot) =>
    placed.filter(({ depth }) => depth === spot.depth).map(({ lane }) => side * (lane - spot.lane) + 1),
  );
  return side * extent([0, ...overlaps])[1];
}

/** The branches that flow into a dam, or into the sea. The longest goes straight on, and each other takes the nearer side. */
function branchesInto(dams: Dam[], id: string | undefined, depth: number): Spot[] {
  const branches = dams
    .filter(({ downstream }) => downstream === id)
    .map((dam) => [{ dam, lane: 0, depth }, ...branchesInto(dams, dam.id, depth + 1)]);
  const lengthOf = (branch: Spot[]): number => extent(branch.map((spot) => spot.depth))[1];
  const placed: Spot[] = [];
  for (const branch of branches.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const [right, left] = [1, -1].map((side) => clearance(placed, branch, side));
    placed.push(...branch.map((spot) => ({ ...spot, lane: spot.lane + (right <= -left ? right : left) })));
  }
  return placed;
}

export function riverMap(system: System): Html {
  const { dams, demands = [] } = system;
  const spots = branchesInto(dams, undefined, 0);
  const [[first, last], [, deepest]] = [extent(spots.map(({ lane }) => lane)), extent(spots.map(({ depth }) => depth))];
  const flows = naturalFlows(system).map((flow) => Math.max(0, flow));
  const range = ({ dam }: Spot): number => (dam.kind === 'reservoir' ? dam.storage.max - dam.storage.min : 0);
  const [mostFlow, mostRange] = [extent(flows)[1] || 1, extent(spots.map(range))[1] || 1];
  const reaches = spots.flatMap(({ dam, lane, depth }) => {
    const to = spots.find((spot) => spot.dam.id === dam.downstream);
    const width = 1.5 + 5 * Math.sqrt(flows[dams.indexOf(dam)] / mostFlow);
    const course = to
      ? [
          [lane, depth],
          [lane, depth - 0.5],
          [to.lane, depth - 0.5],
          [to.lane, to.depth],
        ]
      : [];
    return course.map(([x, y]) => ({ x, y, width, id: dam.id }));
  });
  const at = { x: 'lane', y: 'depth' };
  const ofKind = (kind: Dam['kind']): Spot[] => spots.filter(({ dam }) => dam.kind === kind);
  const label = { ...at, dx: 12, textAnchor: 'start', text: ({ dam }: Spot) => shorten(dam.name, 14) } as const;
  return svg('half', 'The dams, from upstream to downstream', {
    width: 22 + LANE_WIDTH * (last - first + 1),
    height: ROW_HEIGHT * (deepest + 1),
    marginLeft: 22,
    marginRight: 0,
    marginTop: 0,
    marginBottom: 0,
    x: { axis: null, domain: [first, last + 1] },
    y: { axis: null, grid: false, domain: [-0.5, deepest + 0.5] },
    r: { type: 'identity' },
    marks: [
      Plot.line(reaches, { x: 'x', y: 'y', z: 'id', stroke: COLOURS.mid, strokeWidth: 'width' }),

      Plot.dot(ofKind('reservoir'), {
        ...at,
        symbol: 'triangle',
        r: (spot) => 3.5 + 4.5 * Math.sqrt(range(spot) / mostRange),
        fill: COLOURS.blue,
      }),
      Plot.dot(ofKind('runOfRiver'), { ...at, r: 4, fill: COLOURS.orange }),
      Plot.dot(
        spots.filter(({ dam }) => demands.some((demand) => demand.at === dam.id)),
        { ...at, dx: -13, symbol: 'diamond', r: 2.6, fill: COLOURS.green },
      ),
      Plot.text(ofKind('reservoir'), { ...label, fontWeight: 'bold' }),
      Plot.text(ofKind('runOfRiver'), label),
    ],
  });
}
