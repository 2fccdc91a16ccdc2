// A helper thread: it does the parts that it is sent, until it is terminated.
import { parentPort } from 'node:worker_threads';
import { atMostEvery } from '@tailrace/model/internal';
import { APPRAISING } from '../appraise/study-one.js';
import { SOLVING } from '../methods/sddp.js';
import { CLIMATE } from '../risk/climate.js';
import { HINDSIGHT } from '../studies/evaluate.js';
import { FITTING } from '../studies/rules.js';
import { FACTORS } from '../yield/factors.js';
import { failureOf, type Order, type Part, type Word } from './part.js';

const PARTS: Part<unknown, unknown>[] = [SOLVING, HINDSIGHT, FITTING, CLIMATE, FACTORS, APPRAISING];
const PROGRESS_MS = 100;

const say = (word: Word): void => parentPort?.postMessage(word);

parentPort?.on('message', async ({ name, input }: Order) => {
  try {
    const part = PARTS.find((one) => one.name === name);
    if (!part) throw new Error(`No helper knows the part ${name}`);
    const done = await part.perform(
      input,
      atMostEvery(PROGRESS_MS, (progress) => say({ progress })),
    );
    say({ done });
  } catch (error) {
    say(failureOf(error));
  }
});
say({ done: undefined });
