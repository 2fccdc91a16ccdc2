import { mean } from '@tailrace/model/internal/numerics';
import { meanYields, passing, type Trajectory } from '../record/trajectory.js';
import type { SddpProblem } from './problem.js';

/** What the programs assume of the heads. See `MonthSolver`. */
export interface Heads {
  yields: number[];
  /** By month, class and reservoir. */
  through: number[][][];
}

// Going all the way to each replay's figures makes the policy swing.
const PACE = 0.45;

export function learnHeads({ network, record, seasons }: SddpProblem, trajectory: Trajectory, before?: Heads): Heads {
  const toward = (seen: number, old = seen): number => old + PACE * (seen - old);
  return {
    yields: meanYields(network, trajectory).map((seen, r) => toward(seen, before?.yields[r])),
    through: seasons.map(({ classes }, m) =>
      classes.map(({ visits }, c) =>
        network.lakes.map(({ dam }, r) =>
          toward(mean(visits.map((k) => passing(trajectory, k, r) - record[k].inflows[dam])), before?.through[m][c][r]),
        ),
      ),
    ),
  };
}
