import { setImmediate } from 'node:timers/promises';

/** By class and state. */
export interface Tables {
  values: Float64Array;
  /** The number of the best plan; see `choicesOf`. */
  plans?: Float64Array;
}

/** Applies the Bellman operator. The engines differ in speed alone. */
export interface Engine {
  /** Fills `into` from the next stage's values. Leaving out its plans saves time. */
  backup(stage: number, next: Float64Array, into: Tables): Promise<void>;
  close(): Promise<void>;
}

const BREATH_MS = 20;

/** Long loops await this. It lets the event loop turn now and then, and throws once the signal has aborted. */
export type Breathe = () => Promise<void>;

export function breather(signal?: AbortSignal): Breathe {
  let last = performance.now();
  return async () => {
    if (performance.now() - last > BREATH_MS) {
      await setImmediate();
      last = performance.now();
    }
    signal?.throwIfAborted();
  };
}
