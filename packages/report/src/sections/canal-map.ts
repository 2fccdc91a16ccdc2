// Many dams with canals, which a tree cannot show: each river as a list, with its course in lanes to the left of all names.
import * as Plot from '@observablehq/plot';
import type { Dam, System } from '@tailrace/model';
import { COLOURS, svg } from '../drawing/chart.js';
import { shorten } from '../drawing/format.js';
import type { Html } from '../drawing/html.js';

const ROW_HEIGHT = 22;
const LANE_WIDTH = 16;
const LABEL_WIDTH = 200;

interface Way {
  from: number;
  to: number;
  lane: number;
  isCanal: boolean;
}

/** The dams that rivers or canals join, the largest group first. Those that stand alone make one group. */
function riversOf({ dams, canals = [] }: System): Dam[][] {
  const groups = new Map<string | undefined, string[]>(dams.map(({ id }) => [id, [id]]));
  for (const [a, b] of [
    ...dams.map(({ id, downstream = id }) => [id, downstream]),
    ...canals.map(({ from, to }) => [from, to]),
  ]) {
    const joined = [...new Set([a, b].flatMap((id) => groups.get(id) ?? []))];
    for (const id of joined) groups.set(id, joined);
  }
  const all = [...new Set(groups.values())].sort((a, b) => b.length - a.length);
  return [...all.filter((ids) => ids.length > 1), all.filter((ids) => ids.length === 1).flat()]
    .filter((ids) => ids.length > 0)
    .map((ids) => dams.filter(({ id }) => ids.includes(id)));
}

/** A way to the next row runs straight down. Any other goes round, in the nearest lane that is free all along it. */
function waysOf({ canals = [] }: System, dams: Dam[]): Way[] {
  const rowOf = (id?: string): number => dams.findIndex((dam) => dam.id === id);
  const wanted = [
    ...dams.map(({ downstream }, from) => ({ from, to: rowOf(downstream), isCanal: false })),
    ...canals.map(({ from, to }) => ({ from: rowOf(from), to: rowOf(to), isCanal: true })),
  ].filter(({ to }) => to >= 0);
  const ways: Way[] = [];
  for (const way of wanted.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const canShare = (other: Way): boolean =>
      other.to <= way.from || way.to <= other.from || (other.to === way.to && !other.isCanal && !way.isCanal);
    let lane = way.to - way.from > 1 ? 1 : 0;
    while (!ways.every((other) => other.lane !== lane || canShare(other))) lane++;
    ways.push({ ...way, lane });
  }
  return ways;
}

function riverList(system: System, dams: Dam[]): Html {
  const ways = waysOf(system, dams);
  const lanes = Math.max(1, ...ways.map(({ lane }) => lane));
  const rows = dams.map((dam, row) => ({ dam, row }));
  const course = ({ from, to, lane, isCanal }: Way): Plot.Markish =>
    Plot.line(
      [
        [0, from],
        [-lane, from + 0.4],
        [-lane, to - 0.4],
        [0, to],
      ],
      isCanal
        ? { stroke: COLOURS.red, strokeWidth: 1.5, strokeDasharray: '4 2' }
        : { stroke: COLOURS.mid, strokeWidth: 3 },
    );
  const ofKind = (kind: Dam['kind']): typeof rows => rows.filter(({ dam }) => dam.kind === kind);
  const at = { x: 0, y: 'row' };
  const label = { ...at, dx: 22, textAnchor: 'start', text: ({ dam }: { dam: Dam }) => shorten(dam.name, 27) } as const;
  return svg('half', 'The dams of one river, from upstream to downstream', {
    width: 8 + LANE_WIDTH * lanes + LABEL_WIDTH,
    height: ROW_HEIGHT * dams.length,
    marginLeft: 8,
    marginRight: LABEL_WIDTH,
    marginTop: 0,
    marginBottom: 0,
    x: { axis: null, domain: [-lanes, 0] },
    y: { axis: null, grid: false, domain: [dams.length - 0.5, -0.5] },
    marks: [
      ...ways.toSorted((a, b) => Number(a.isCanal) - Number(b.isCanal)).map(course),
      Plot.dot(ofKind('reservoir'), { ...at, symbol: 'triangle', r: 5.5, fill: COLOURS.blue }),
      Plot.dot(ofKind('runOfRiver'), { ...at, r: 4, fill: COLOURS.orange }),
      Plot.dot(
        rows.filter(({ dam }) => system.demands?.some((demand) => demand.at === dam.id)),
        { ...at, dx: 13, symbol: 'diamond', r: 2.6, fill: COLOURS.green },
      ),
      Plot.text(ofKind('reservoir'), { ...label, fontWeight: 'bold' }),
      Plot.text(ofKind('runOfRiver'), label),
    ],
  });
}

export const canalMap = (system: System): Html[] => riversOf(system).map((dams) => riverList(system, dams));
