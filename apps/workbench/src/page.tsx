import { createRoot } from 'react-dom/client';
import { Engine } from './engine/engine.js';
import { Studies } from './engine/studies.js';
import { connectTo } from './engine/web-worker.js';
import { fromBase64 } from './project/embed.js';
import { Session } from './project/session.js';
import { Shell } from './shell.js';
import type { Services } from './ui/app.js';

const blockOf = (id: string): string => document.getElementById(id)?.textContent ?? '';

export function showPage(): void {
  // Taken before anything is drawn, so that Share can hand on the page as it came.
  const pristine = document.documentElement.cloneNode(true) as HTMLElement;
  const script = new Blob([blockOf('script')], { type: 'text/javascript' });
  const connect = connectTo({ role: 'engine', script, highs: new Blob([blockOf('highs')]) });
  const [session, engine, solver] = [new Session(), new Engine(connect), new Engine(connect)];
  const services: Services = {
    session,
    engine,
    studies: new Studies(session, solver),
    examples: JSON.parse(blockOf('examples')),
    source: () => `<!doctype html>\n${pristine.outerHTML}`,
  };
  const embedded = blockOf('project');
  createRoot(document.getElementById('root') as HTMLElement).render(
    <Shell
      services={services}
      embedded={embedded ? async () => new Map([['project.zip', fromBase64(embedded)]]) : undefined}
    />,
  );
  engine.start();
  solver.start();
}
