import type { Progress } from '@tailrace/study/any';

/** Runs work with a progress bar on standard error, if that is a terminal. */
export async function withProgress<T>(work: (onProgress?: (progress: Progress) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work();
  const { SingleBar } = (await import('cli-progress')).default;
  // It changes no mode of the terminal, so Ctrl-C has nothing to undo.
  const bar = new SingleBar({ format: '[{bar}] {text}', barsize: 20, clearOnComplete: true, linewrap: true, fps: 20 });
  bar.start(1, 0, { text: '' });
  try {
    return await work(({ task, fraction, iteration, gap }) => {
      const state =
        (iteration === undefined ? '' : `: iteration ${iteration}`) +
        (gap === undefined ? '' : `, gap ${gap.toExponential(1)}`);
      bar.update(fraction, { text: (task + state).slice(0, Math.max(10, (process.stderr.columns || 80) - 24)) });
    });
  } finally {
    bar.stop();
  }
}
