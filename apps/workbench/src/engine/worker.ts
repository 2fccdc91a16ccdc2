// The page's script, when it finds itself in a worker.
import { provideHighs } from '@tailrace/lp';
import { helpStudies, provideWorkers } from '@tailrace/study/workers';
import loadHighs from 'highs';
import { fromBase64 } from '../project/embed.js';
import type { Setup } from './messages.js';
import { serve } from './serve.js';
import { startWorker } from './web-worker.js';

async function startHighs(packed: Blob): Promise<unknown> {
  const stream = new Blob([fromBase64(await packed.text())]).stream().pipeThrough(new DecompressionStream('gzip'));
  const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (...made: object[]) => void): void =>
    receive(new WebAssembly.Instance(module, imports), module);
  return loadHighs({ instantiateWasm, locateFile: (name: string) => name } as Parameters<typeof loadHighs>[0]);
}

export function becomeWorker(setup: Setup): void {
  provideHighs(() => startHighs(setup.highs));
  if (setup.role === 'helper') helpStudies();
  else {
    provideWorkers(() => startWorker({ ...setup, role: 'helper' }));
    self.addEventListener('message', ({ data }) => serve(data, (word) => self.postMessage(word)));
  }
}
