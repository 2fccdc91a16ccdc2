// How much work a system gets. All of it follows from the system, and none from the machine.
import { clamp } from '@tailrace/model/internal/numerics';
import type { Network } from '../month/network.js';
import { memoryOf } from '../month/proportions.js';
import { evenly } from '../numerics/concave.js';

export interface Effort {
  /** The programs that are solved for each month and class, in an iteration. */
  samples: number;
  /** The change below which the replays end. With few samples, new ones alone move the water values by more. */
  steady: number;
  /** How full a pool is at the edges of its curve's cells. They are finest near empty, where values change fastest. */
  cells: number[];
}

const LEAST_SAMPLES = 30;

/** A program costs about the square of its dams, so large basins get fewer and coarser ones. */
export function effortFor(network: Network, classes: number): Effort {
  const { dams } = network;
  // What a fit gets wrong adds up for as long as the lakes remember.
  const samples = clamp(Math.max(2000 / dams.length, 4 * memoryOf(network)), 40, 200);
  const cells = clamp(Math.round(Math.max(1200 / dams.length, 2 * memoryOf(network))), 24, 100);
  return {
    // With fewer, a fit follows its samples' accidents.
    samples: Math.max(LEAST_SAMPLES, Math.ceil(samples / Math.sqrt(classes))),
    steady: clamp(dams.length / 400, 0.02, 0.08),
    cells: evenly(0, 1, cells).map((share) => Number((share ** 1.5).toPrecision(6))),
  };
}
