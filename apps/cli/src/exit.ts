export const EXIT = { done: 0, fault: 1, badInput: 2, notConverged: 3, interrupted: 130 };

/**
 * Runs work that must tidy up after Ctrl-C. Everywhere else Ctrl-C keeps its default, which ends the process at once,
 * threads and all.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once('SIGINT', abort).once('SIGTERM', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort).off('SIGTERM', abort);
  }
}
