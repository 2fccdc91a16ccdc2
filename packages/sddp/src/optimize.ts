import type { MonthRange, SddpPolicy, System } from '@tailrace/model';
import { breather } from '@tailrace/model/internal';
import { describeProblem, type SolverOptions, threadsFor } from './describe.js';
import { evenly } from './month/concave.js';
import { monthPolicy, type Strategy } from './month/operator.js';
import { Team } from './team/team.js';
import { type Problem, problemOf } from './training/problem.js';
import { type SddpProgress, type Training, train } from './training/train.js';

/** The options of {@link optimize}. */
export interface OptimizeOptions extends SolverOptions {
  /** Months of the record to leave out, so that the policy can be tested on them. */
  without?: MonthRange;
  onProgress?: (progress: SddpProgress) => void;
}

const FILLS = evenly(0, 1, 10);
const CAVEAT = "This operator sees each month's inflow as it comes. Nothing proves the policy optimal.";

function stopMessage({ reason, trace, bestIteration }: Training): string {
  const after = `${trace.length} iteration${trace.length === 1 ? '' : 's'}`;
  const kept = `The policy is that of iteration ${bestIteration}.`;
  if (reason === 'settled') return `Stopped after ${after}, as the score no longer improved. ${kept}`;
  return `Not converged after ${after}: the score might still improve, so raise optimization.stop.${reason}. ${kept}`;
}

/** The strategy's months, with what it does at each fill under each class's mean inflows. */
function tabulate({ network }: Problem, team: Team, strategy: Strategy): Promise<SddpPolicy['months']> {
  const points = FILLS.map((fill) => network.lakes.map(({ min, max }) => min + fill * (max - min)));
  // Seven digits are more than a table needs, and shorten the file.
  const short = (values: number[]): number[] => values.map((value) => Number(value.toPrecision(7)));
  const months = strategy.months.map(async ({ classEdges, classes }, month) => {
    const tabulated = classes.map(async (inflowClass, c) => {
      const rows = await team.run('tabulate', {
        month,
        policy: monthPolicy(strategy, month, c),
        points,
        inflows: inflowClass.meanInflows,
      });
      const [releases, withdrawals, waterValues] = (['plans', 'allowed', 'slopes'] as const).map((key) =>
        rows.map((row) => short(row[key])),
      );
      return { ...inflowClass, releases, withdrawals, waterValues };
    });
    return { classEdges, classes: await Promise.all(tabulated) };
  });
  return Promise.all(months);
}

/**
 * Finds a release policy by stochastic dual dynamic programming. Its operator sees each month's inflow, and it comes
 * with no proof. A run that reaches a limit still gives the best policy so far: `policy.optimization` says why it stopped.
 * @throws TooLargeError if it is over the limits, or InputError for settings that SDDP does not have
 */
export async function optimize(system: System, options: OptimizeOptions = {}): Promise<SddpPolicy> {
  const started = performance.now();
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const { name, dams, demands = [], firmPower, price } = system;
  const { seed = 1, stop } = system.optimization;
  const problem = problemOf(system, options.without);
  const { classes } = describeProblem(problem, options);
  const basin = { dams, demands, firmPower, price };
  const team = new Team({ basin, flows: problem.network.flows, record: problem.record }, threadsFor(options), signal);
  try {
    const deadline = started + 1000 * (stop.maxSeconds ?? Infinity);
    const training = await train(problem, team, { ...stop, seed, deadline, breathe: breather(signal), onProgress });
    const { strategy, score, bestIteration, reason, trace } = training;
    return {
      version: 2,
      method: 'sddp',
      name,
      ...basin,
      inflowModel: { kind: classes > 1 ? 'markov' : 'historic', classes },
      ...strategy,
      fills: FILLS,
      months: await tabulate(problem, team, strategy),
      optimization: {
        method: 'sddp',
        score,
        years: problem.record.length / 12,
        iterations: trace.length,
        bestIteration,
        converged: reason === 'settled',
        stop: { reason, message: stopMessage(training) },
        caveat: CAVEAT,
        seed,
        seconds: (performance.now() - started) / 1000,
        trace,
      },
    };
  } finally {
    await team.close();
  }
}
