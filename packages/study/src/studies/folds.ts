// Blocks of the record that are left out in turn, so that what is fitted can be tested on years that it never saw.

import { type AnyPolicy, formatMonth, InputError, type MonthRange, type System } from '@tailrace/model';
import type { Operator, Solver } from '../methods/method.js';
import { inTurn, operatorFor, type Under } from '../methods/operators.js';
import type { Report } from '../options.js';
import { type Crew, inOrder } from '../threads/crew.js';

/** Years count from the record's first month. Months left over go to the last block. */
export function foldBlocks({ inflows: { start, months } }: System, folds: number): MonthRange[] {
  const years = Math.floor(months / 12);
  if (folds > years) {
    const message = `${folds} folds need ${folds} whole years, and the record has ${years}`;
    throw new InputError({ path: 'folds', message, cure: 'Use fewer folds, or a longer record.' });
  }
  const edge = (fold: number): number => start + (fold === folds ? months : 12 * Math.floor((fold * years) / folds));
  return Array.from({ length: folds }, (_, fold) => ({ from: edge(fold), to: edge(fold + 1) - 1 }));
}

/** Fits something without a block, and says so in any error. */
async function fitWithout<T>(block: MonthRange, fit: (without: MonthRange) => Promise<T>): Promise<T> {
  try {
    return await fit(block);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const without = `without ${formatMonth(block.from)} to ${formatMonth(block.to)}`;
    throw new InputError(
      error.problems.map((problem) => ({
        ...problem,
        message: `${without}, ${problem.message}`,
        cure: `${problem.cure} More folds leave out less.`,
      })),
    );
  }
}

/** By block: a policy that never saw it. `next` gives the report of a part of the study. */
export function fitFolds(
  solver: Solver,
  crew: Crew,
  blocks: MonthRange[],
  next: (task: string) => Report,
): Promise<AnyPolicy[]> {
  const policies = inOrder(
    blocks.map((block, k) =>
      fitWithout(block, (without) => solver.solveBy(crew, next(`Fold ${k + 1} of ${blocks.length}`), without)),
    ),
  );
  // Its caller may have to await something else first.
  policies.catch(() => {});
  return policies;
}

/** Each block of the record under what was fitted without it. */
export async function outOfSample(system: System, blocks: MonthRange[], fitted: Under[]): Promise<Operator> {
  return inTurn(system, blocks, await Promise.all(fitted.map((under) => operatorFor(system, under))));
}

export const foldWarnings = (solver: Solver, policies: AnyPolicy[]): string[] =>
  policies.flatMap((policy, k) => solver.stopWarnings(policy).map((warning) => `Fold ${k + 1}: ${warning}`));
