/** The part of a Web Worker that is used. */
export interface WebWorker {
  postMessage(message: unknown): void;
  addEventListener(type: 'message' | 'error', listener: (event: object) => void): void;
  terminate(): void;
}

/** Only the page knows where its scripts are. */
export const webWorkers: { start?: () => WebWorker } = {};

/**
 * In a browser, lets studies use several cores. `start` must start a worker that calls `helpStudies`. Without it, a
 * study has one thread, and gives the same answer.
 */
export function provideWorkers(start: () => WebWorker): void {
  webWorkers.start = start;
}
