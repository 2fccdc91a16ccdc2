// How much work a system gets. All of it follows from the system, and none from the machine.
import { clamp } from '@tailrace/model/internal';
import type { Network } from '../month/network.js';
import { largeLakes, memoryOf } from '../month/proportions.js';

export interface Effort {
  /** For each month. */
  outcomes: number;
  /** The visited storages at which each month gets a cut in an iteration. */
  points: number;
  /** The further points that go where the cuts are roughest. */
  corners: number;
  /** The lakes that are also tried low while the others are not, at three points each. */
  drained: number;
  /** The share of a lake's range by which a visited point may be moved. */
  stray: number;
  /** The most that a month and class keeps. */
  cuts: number;
  /** The share of the fitted bends that is used. Too much of them would leave the cuts a remainder that is not concave. */
  bend: number;
  /** The share of the latest change in slopes that old cuts are given. */
  tilt: number;
  leastIterations: number;
  /** Iterations without progress, after which it stops. */
  patience: number;
  /** A better score is progress if it gains this share of the turnover. */
  progress: number;
}

export function effortFor(network: Network): Effort {
  const lakes = largeLakes(network).length;
  // Cuts cover the storages of up to three lakes well, and those of eight or more hardly at all.
  const sparseness = clamp((lakes - 3) / 5, 0, 1);
  const between = (dense: number, sparse: number): number => dense + sparseness * (sparse - dense);
  return {
    outcomes: clamp(Math.round(120 / network.dams.length), 6, lakes > 1 ? 18 : 24),
    points: lakes > 1 ? 16 : 8,
    corners: lakes > 1 ? Math.round(between(3, 0)) : 3,
    drained: lakes > 1 ? Math.round(between(2, 0)) : 0,
    stray: between(0.3, 0.15),
    cuts: lakes > 1 ? Math.round(between(84, 60)) : 28,
    bend: between(0, 0.5),
    tilt: between(1, 0),
    leastIterations: Math.round((lakes > 1 ? between(12, 6) : 8) + memoryOf(network) / 5),
    patience: Math.round(lakes > 1 ? between(5, 2) : 3),
    progress: between(2e-4, 3e-4),
  };
}
