// A helper thread: it takes tasks until it is terminated.
import { workerData } from 'node:worker_threads';
import { type Share, Tickets } from './tickets.js';

const tickets = new Tickets(workerData as Share);
for (;;) if (!tickets.work()) tickets.waitForWork();
