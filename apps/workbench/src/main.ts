// One script serves the page and its workers. Each takes only its own part.
import * as z from 'zod';

// The page's policy allows no code to be made from text.
z.config({ jitless: true });

if (typeof document === 'undefined') {
  // The module is in this script, so it is there before the next message is handled.
  self.addEventListener('message', async ({ data }) => (await import('./engine/worker.js')).becomeWorker(data), {
    once: true,
  });
} else {
  // The project follows the script.
  addEventListener('DOMContentLoaded', async () => (await import('./page.js')).showPage());
}
