export const EXIT = { done: 0, fault: 1, badInput: 2, notConverged: 3, interrupted: 130 };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Runs work that must tidy up after Ctrl-C, or a terminal that closes. Everywhere else Ctrl-C keeps its default, which ends the process at once,
 * threads and all.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of SIGNALS) process.once(signal, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, abort);
  }
}
