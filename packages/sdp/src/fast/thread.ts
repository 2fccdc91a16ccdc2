// A helper thread: it takes tasks until it is terminated.
import { host } from '@tailrace/model/internal/solving';
import { type Share, Tickets } from './tickets.js';

host.parent().onMessage((share: Share) => {
  const tickets = new Tickets(share);
  for (;;) if (!tickets.work()) tickets.waitForWork();
});
