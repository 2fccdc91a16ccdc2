// The fits of kernel/.
import { Arena, Kernel } from '@tailrace/lp/internal';
import { kernelBytes } from './kernel-bytes.js';

/** All are addresses, apart from the count. */
interface Fits {
  backfit(arena: number, regression: number): void;
  mix(mixture: number, at: number, count: number, totals: number): void;
}

export type FitArena = Arena<Fits>;

let shared: Kernel<Fits> | undefined;

/** For work that leaves nothing in the kernel. */
export function withArena<T>(work: (arena: FitArena) => T): T {
  shared ??= new Kernel(kernelBytes);
  const arena = new Arena(shared);
  try {
    return work(arena);
  } finally {
    arena.close();
  }
}
