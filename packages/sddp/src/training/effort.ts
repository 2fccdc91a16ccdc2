// How much work a system gets. All of it follows from the system, and none from the machine.
import { clamp } from '@tailrace/model/internal';
import type { Network } from '../month/network.js';
import { evenly } from '../numerics/concave.js';

export interface Effort {
  /** The programs that are solved for each month and class, in an iteration. */
  samples: number;
  /** How full a pool is at the edges of its curve's cells. They are finest near empty, where values change fastest. */
  cells: number[];
}
export const env = (k: string, d: number): number => Number(process.env[k] ?? d);

/** A program costs about the square of its dams, so large basins get fewer and coarser ones. */
export function effortFor({ dams }: Network, classes: number): Effort {
  const samples = env('N', clamp(2000 / dams.length, 40, 200));
  const cells = env('CELLS', clamp(Math.round(1200 / dams.length), 24, 100));
  return {
    samples: Math.ceil(samples / Math.sqrt(classes)),
    cells: evenly(0, 1, cells).map((share) => Number((share ** env('POW', 1.5)).toPrecision(6))),
  };
}
