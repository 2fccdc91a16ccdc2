import { host as chosen } from '#host';
import type { Host } from './host.js';

export const host: Host = chosen;
export { errorOf, type Failure, failureOf } from './failure.js';
export type { Thread } from './host.js';
export { provideWorkers } from './web-workers.js';
