import { atMostEvery, failureOf } from '@tailrace/model/internal/solving';
import type { Order, Progress, Word } from './messages.js';
import { TASKS, type TaskName } from './tasks.js';

const PROGRESS_MS = 100;

type AnyTask = (question: unknown, report: (progress: Progress) => void) => Promise<unknown>;

/** Carries out one order in a worker. */
export async function serve({ ticket, name, question }: Order, say: (word: Word) => void): Promise<void> {
  const report = atMostEvery(PROGRESS_MS, ({ task, fraction }: Progress) =>
    say({ ticket, progress: { task, fraction } }),
  );
  try {
    say({ ticket, answer: await (TASKS[name as TaskName] as AnyTask)(question, report) });
  } catch (error) {
    say({ ticket, failure: failureOf(error) });
  }
}
