// What the storages at the end of a month are worth, and how that enters its program.
import type { LinearProgram, Piece } from '@tailrace/lp';
import type { LakeColumns } from './lake-columns.js';
import type { MonthTerms } from './month-program.js';
import type { Network } from './network.js';

export interface Worth {
  /** What it asks of the rest of the program. */
  terms: Pick<MonthTerms, 'keeping' | 'isFixed' | 'followsHead' | 'shortagePieces' | 'inOrder'>;
  /** By reservoir: the most that 1 hm³ in it can be worth. */
  steepest: number[];
  /** What each hm³ loses in a lake that holds `stored` above its minimum, apart from what `addTo` says. */
  sag?(r: number, stored: number): number;
  /** Gives each pool's column, if it has pools. */
  addTo(program: LinearProgram, lakes: LakeColumns[]): number[];
}

/** A weighted sum of the storages above the lakes' minimums. */
export interface Pool {
  /** By reservoir. */
  weights: number[];
  /** The reservoirs that have any. */
  members: number[];
  /** hm³, when all its lakes are full. */
  size: number;
  /** Its lake, if it is that lake alone. */
  lake?: number;
  /** It is the sum of these earlier pools and these lakes. Written so, the rows of a long chain stay short. */
  parts: { pools: number[]; lakes: number[] };
}

/** By pool and cell: what one more hm³ in the pool is worth. */
export type Curves = Float64Array[];

const SHORTAGE_PIECES = 48;

export function poolsOf({ lakes }: Network, all: number[][]): Pool[] {
  const members = all.map((weights) => [...weights.keys()].filter((r) => weights[r] > 0));
  const largestFirst = [...all.keys()].sort((a, b) => members[b].length - members[a].length);
  return all.map((weights, p) => {
    const left = weights.slice();
    const pools = largestFirst.filter((q) => {
      const isPart = q < p && members[q].length > 1 && members[q].every((r) => left[r] === all[q][r]);
      if (isPart) for (const r of members[q]) left[r] = 0;
      return isPart;
    });
    const [first] = members[p];
    const isOwn = (q: number): boolean => members[q].length === 1 && all[q][first] === 1;
    return {
      weights,
      members: members[p],
      size: lakes.reduce((total, { min, max }, r) => total + weights[r] * (max - min), 0),
      lake: all.findIndex((_, q) => isOwn(q)) === p ? first : undefined,
      parts: { pools, lakes: members[p].filter((r) => left[r] > 0) },
    };
  });
}

/** By reservoir: what one more hm³ is worth at some storages. */
export function worthsAt(
  { lakes }: Network,
  pools: Pool[],
  cells: number[],
  curves: Curves,
  storages: readonly number[],
): number[] {
  const worths = lakes.map(() => 0);
  pools.forEach(({ members, weights, size }, p) => {
    const fill = members.reduce((held, r) => held + weights[r] * (storages[r] - lakes[r].min), 0) / size;
    let cell = 0;
    while (cell < cells.length - 2 && cells[cell + 1] < fill) cell++;
    for (const r of members) worths[r] += weights[r] * curves[p][cell];
  });
  return worths;
}

/** Neighbouring cells of one value are one piece, unless the curve is to change. */
function piecesOf(curve: Float64Array, cells: number[], size: number, discount: number, isFixed: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let k = 0; k < curve.length; k++) {
    const width = size * (cells[k + 1] - cells[k]);
    if (isFixed && k > 0 && curve[k] === curve[k - 1]) pieces[pieces.length - 1].width += width;
    else pieces.push({ width, gain: discount * curve[k] });
  }
  return pieces;
}

/** By reservoir: the least that 1 hm³ in it can be worth under any of some curves, and the most in size. */
function extremesOf(pools: Pool[], lakes: number, all: Curves[]): { lowest: number[]; steepest: number[] } {
  const [lowest, steepest] = [new Array<number>(lakes).fill(0), new Array<number>(lakes).fill(0)];
  pools.forEach(({ members, weights }, p) => {
    let [least, most] = [Infinity, -Infinity];
    for (const curves of all) {
      const curve = curves[p];
      for (let k = 0; k < curve.length; k++) {
        least = Math.min(least, curve[k]);
        most = Math.max(most, curve[k]);
      }
    }
    for (const r of members) {
      lowest[r] += weights[r] * least;
      steepest[r] += weights[r] * Math.max(most, -least);
    }
  });
  return { lowest, steepest };
}

/**
 * The worth as a sum of curves. `discount` is for one step.
 * @param others curves that these will later be blended with
 */
export function worthOfPools(
  { lakes, nudge }: Network,
  pools: Pool[],
  cells: number[],
  curves: Curves,
  discount: number,
  others: Curves[] = [],
): Worth {
  const isFixed = others.length === 0;
  const pieces = pools.map(({ size }, p) => piecesOf(curves[p], cells, size, discount, isFixed));
  const { lowest, steepest } = extremesOf(pools, lakes.length, [curves, ...others]);
  const own = lakes.map((): Piece[] | undefined => undefined);
  for (const [p, { lake }] of pools.entries()) if (lake !== undefined) own[lake] = pieces[p];
  // A fitted sum can come out below 0 where no water does harm. Such a lake may keep water that the curves do not
  // count, or it would let that go for nobody.
  const mayIgnore = lowest.map((least, r) => lakes[r].isHarmless && least < -nudge / 2);
  return {
    terms: {
      keeping: own.map((curve, r) => (mayIgnore[r] ? undefined : curve)),
      isFixed,
      shortagePieces: SHORTAGE_PIECES,
      inOrder: true,
      followsHead: true,
    },
    steepest,
    addTo(program, columns) {
      const counted = columns.map(({ storage }, r) => {
        if (!mayIgnore[r]) return storage;
        const curve = own[r];
        const column = curve ? program.curve(curve) : program.column(0);
        program.enter(program.row(0, Infinity, [[storage, 1]]), column, -1);
        return column;
      });
      const totals: number[] = [];
      pools.forEach(({ lake, parts, weights }, p) => {
        if (lake !== undefined) return;
        totals[p] = program.curve(pieces[p]);
        const row = program.row(0, 0, [[totals[p], -1]]);
        for (const q of parts.pools) program.enter(row, totals[q], 1);
        for (const r of parts.lakes) program.enter(row, counted[r], weights[r]);
      });
      return pools.map(({ lake }, p) => (lake === undefined ? totals[p] : counted[lake]));
    },
  };
}
