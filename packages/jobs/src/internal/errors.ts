export { KeyReusedError, QueueStoreFullError, QueueTooSmallError } from '../jobs.js';

const QUIET_MS = 10_000;

/** An outage of the queue fails every call, and is worth one line of the log now and then. */
export function sparingly(complain: (error: Error) => void): (error: Error) => void {
  let quietUntil = 0;
  return (error) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + QUIET_MS;
    complain(error);
  };
}
