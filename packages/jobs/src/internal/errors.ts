import { atMostEvery } from '@tailrace/model/internal/solving';

export { KeyReusedError, QueueStoreFullError, QueueTooSmallError } from '../jobs.js';

const QUIET_MS = 10_000;

/** An outage of the queue fails every call, and is worth one line of the log now and then. */
export function sparingly(complain: (error: Error) => void): (error: Error) => void {
  return atMostEvery(QUIET_MS, complain);
}
