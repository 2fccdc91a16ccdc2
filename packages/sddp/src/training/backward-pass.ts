import { mean } from '@tailrace/model/internal';
import type { Valuation } from '../month/month-solver.js';
import { monthPolicy, type Strategy } from '../month/operator.js';
import type { Outcome } from '../record/seasons.js';
import type { Trajectory } from '../record/trajectory.js';
import type { Team } from '../team/team.js';
import type { Heads } from './heads.js';
import { drawPoints } from './points.js';
import type { Problem } from './problem.js';
import { type Point, type Tangent, type Worth, worthFrom } from './worth.js';

/** By month and class: the worth of the storages at the end of the month. */
export type Future = Worth[][];

/** A task's first solve is from scratch, so it should not be too short. */
const SOLVES_IN_A_TASK = 100;

/** Something to start from: stored water is worth a little less than the energy that it would make. */
export function firstFuture({ network: { lakes, price }, seasons }: Problem): Future {
  const cut = [0, ...lakes.map(({ yieldToMouth }) => 0.9 * mean(price) * yieldToMouth)];
  return seasons.map(({ classes }) => classes.map(() => ({ tangents: [], bends: lakes.map(() => 0), cuts: [cut] })));
}

export function strategyOf(
  { seasons, layers, discount }: Problem,
  future: Future,
  { yields, through }: Heads,
): Strategy {
  const months = seasons.map(({ classEdges, classes }, m) => ({
    classEdges,
    classes: classes.map(({ meanInflows }, c) => {
      const { cuts, bends } = future[m][c];
      return { meanInflows, through: through[m][c], cuts, bends };
    }),
  }));
  return { yields, layers, discount, months };
}

function inRuns<T>(items: T[], count: number): T[][] {
  const edge = (k: number): number => Math.round((k * items.length) / count);
  return Array.from({ length: count }, (_, k) => items.slice(edge(k), edge(k + 1))).filter((run) => run.length > 0);
}

/** The mean over the outcomes, for one class of the month before. */
function expectedTangent(at: Point, outcomes: Outcome[], valuations: Valuation[], before: number): Tangent {
  const slopes = at.map(() => 0);
  let value = 0;
  outcomes.forEach(({ probabilities: { [before]: probability } }, o) => {
    value += probability * valuations[o].value;
    for (let r = 0; r < slopes.length; r++) slopes[r] += probability * valuations[o].slopes[r];
  });
  return { at, value, slopes };
}

interface Lesson {
  heads: Heads;
  trajectory: Trajectory;
  random: () => number;
  /** The cuts of the first years look too short a way ahead to be kept. */
  keepsOld: boolean;
}

/** One year of the recursion, December to January. */
export async function backwardPass(
  problem: Problem,
  team: Team,
  known: Future,
  { heads, trajectory, random, keepsOld }: Lesson,
): Promise<Future> {
  const { network, seasons } = problem;
  const future = [...known];
  for (let month = 11; month >= 0; month--) {
    const { classes } = seasons[month];
    const visited = classes.flatMap(({ years }) =>
      years.map((k) => network.lakes.map(({ min }, r) => Math.max(0, trajectory.storages[k][r] - min))),
    );
    const before = (month + 11) % 12;
    const points = drawPoints(problem, visited, future[before][0].cuts, random);
    const storages = points.map((point) => network.lakes.map(({ min }, r) => min + point[r]));
    const strategy = strategyOf(problem, future, heads);
    const tasks = classes.flatMap(({ outcomes }, c) =>
      inRuns(outcomes, Math.ceil((outcomes.length * points.length) / SOLVES_IN_A_TASK)).map((run) =>
        team.run('value', {
          month,
          policy: monthPolicy(strategy, month, c),
          points: storages,
          outcomes: run.map(({ inflows }) => inflows),
        }),
      ),
    );
    const valuations = (await Promise.all(tasks)).flat();
    const outcomes = classes.flatMap((inflowClass) => inflowClass.outcomes);
    future[before] = future[before].map((old, c) => {
      const fresh = points.map((at, p) =>
        expectedTangent(
          at,
          outcomes,
          valuations.map((byPoint) => byPoint[p]),
          c,
        ),
      );
      return worthFrom(problem, fresh, keepsOld ? old.tangents : []);
    });
  }
  return future;
}
