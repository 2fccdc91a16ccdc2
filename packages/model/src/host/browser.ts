import type { Host } from './host.js';
import { type WebWorker, webWorkers } from './web-workers.js';

// The package is compiled without the DOM's types.
declare const navigator: { hardwareConcurrency: number };
declare const self: WebWorker;
declare const MessageChannel: new () => {
  port1: { onmessage: () => void };
  port2: { postMessage(message: null): void };
};

const waiting: (() => void)[] = [];
let turns: InstanceType<typeof MessageChannel> | undefined;

const listen = <Message>(to: WebWorker, hear: (message: Message) => void): void =>
  to.addEventListener('message', (event) => hear((event as { data: Message }).data));

export const host: Host = {
  cores: () => (webWorkers.start ? navigator.hardwareConcurrency : 1),
  // A page may make a shared memory, but may send it to a worker only if a server has isolated the page.
  sharesMemory: false,
  // A timer would wait 4 ms, and a second in a tab that is not shown.
  nextTurn: () =>
    new Promise((resolve) => {
      turns ??= new MessageChannel();
      turns.port1.onmessage = () => waiting.shift()?.();
      waiting.push(resolve);
      turns.port2.postMessage(null);
    }),
  startThread(_, { hear = () => {}, fail }) {
    if (!webWorkers.start) throw new Error('In a browser, more than one thread needs provideWorkers');
    const worker = webWorkers.start();
    listen(worker, hear);
    worker.addEventListener('error', (event) =>
      fail(new Error(`A helper thread failed: ${(event as { message?: string }).message ?? 'it could not start'}`)),
    );
    return { send: (message) => worker.postMessage(message), stop: async () => worker.terminate() };
  },
  parent: () => ({ say: (message) => self.postMessage(message), onMessage: (hear) => listen(self, hear) }),
};
