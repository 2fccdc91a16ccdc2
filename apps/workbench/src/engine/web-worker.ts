import type { Connect } from './engine.js';
import type { Setup } from './messages.js';

let address: string | undefined;

export function startWorker(setup: Setup): Worker {
  address ??= URL.createObjectURL(setup.script);
  const worker = new Worker(address);
  worker.postMessage(setup);
  return worker;
}

export const connectTo =
  (setup: Setup): Connect =>
  (hear, fail) => {
    const worker = startWorker(setup);
    worker.onmessage = ({ data }) => hear(data);
    worker.onmessageerror = () => fail('its answer could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message || 'the browser gave no reason');
    };
    return { send: (order) => worker.postMessage(order), stop: () => worker.terminate() };
  };
