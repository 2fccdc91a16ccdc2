// What each hm³ earns in a step's program. The figures mean nothing but their order: each outweighs all below it.
import type { Basin } from '@tailrace/model/internal/river';

export const GAIN = {
  /** A release that a zone or a ramp asks for. */
  ordered: 20,
  /** Whatever storage, turbining and canal flow the zones gave when they were followed from the top. */
  asZoned: 10,
  /** The rest of a zone's release, which its reservoir then lacked. */
  lacking: 3,
  /** Storage. A free reservoir's is worth up to 1 more by the space rule, and one with zones only a little. */
  stored: 0.5,
  spaceWithZones: 5e-4,
  /** The cost of storage above a curve that a zone keeps its reservoir down to. */
  overCurve: 0.1,
  /** Staying under a flood limit, and making energy. */
  unflooded: 4e-3,
  turbined: 2e-3,
  /** What a canal costs, and the highest lift on top. */
  lifted: 1e-3,
  carried: 2e-4,
  /** A release that only keeps a reservoir down to a curve. */
  surplus: 1e-4,
  /** It breaks ties by id, so that the order of the file does not. */
  tie: 1e-5,
};

/** Canals that lose more than this between them can make water too dear for a plain claim's gain. */
const LEAST_SHARE = 0.01;

/** Those that depend on how long a way water can go. */
export interface Stakes {
  /** The cost of drawing on a free reservoir. No store or turbine further on makes up for it, but any claim does. */
  drawn: number;
  /** Of the last claim. The first has ten times as much. */
  claimed: number;
  /** A claim that is short at that gain could not be served by drawing more. */
  isClaimEnough: boolean;
}

export function stakesOf({ dams, canals = [] }: Basin, hasOrders: boolean): Stakes {
  const ordered = hasOrders ? GAIN.ordered + GAIN.asZoned : 0;
  const drawn = 1.1 + (dams.length + canals.length) * (GAIN.unflooded + GAIN.turbined + ordered);
  const share = canals.reduce((product, { loss }) => product * (1 - loss || 1), 1);
  return {
    drawn,
    claimed: (4 * dams.length * (drawn + 2)) / Math.max(share, LEAST_SHARE),
    isClaimEnough: share >= LEAST_SHARE,
  };
}

/** By id: a figure from 0 to 1 that no other has, and that no two others add up to. */
export function tieBreakers(ids: string[]): number[] {
  const sorted = ids.toSorted();
  return ids.map((id) => Math.sqrt(2 + sorted.indexOf(id) * Math.PI) % 1);
}
