import { host } from '#host';

const BREATH_MS = 20;

/** Long loops await this. It lets the event loop turn now and then, and throws once the signal has aborted. */
export type Breathe = () => Promise<void>;

export function breather(signal?: AbortSignal): Breathe {
  let last = performance.now();
  return async () => {
    if (performance.now() - last > BREATH_MS) {
      await host.nextTurn();
      last = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** Passes on a call, and then drops those of the next `milliseconds`. */
export function atMostEvery<T>(milliseconds: number, tell: (news: T) => void): (news: T) => void {
  let quietUntil = 0;
  return (news) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + milliseconds;
    tell(news);
  };
}
