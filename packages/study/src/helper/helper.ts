import { atMostEvery, failureOf, host } from '@tailrace/model/internal/solving';
import { APPRAISING } from '../appraise/study-one.js';
import { SOLVING } from '../methods/sddp.js';
import { CLIMATE } from '../risk/climate.js';
import { HINDSIGHT } from '../studies/evaluate.js';
import { FITTING } from '../studies/rules.js';
import type { Order, Part, Word } from '../threads/part.js';
import { FACTORS } from '../yield/factors.js';

const PARTS: Part<unknown, unknown>[] = [SOLVING, HINDSIGHT, FITTING, CLIMATE, FACTORS, APPRAISING];
const PROGRESS_MS = 100;

/** Makes this worker a helper, which does the parts of studies that it is sent until it is terminated. */
export function helpStudies(): void {
  const parent = host.parent();
  const say = (word: Word): void => parent.say(word);
  parent.onMessage(async ({ name, input }: Order) => {
    try {
      const part = PARTS.find((one) => one.name === name);
      if (!part) throw new Error(`No helper knows the part ${name}`);
      const report = atMostEvery(PROGRESS_MS, (progress: { fraction: number }) => say({ progress }));
      say({ done: await part.perform(input, report) });
    } catch (error) {
      say(failureOf(error));
    }
  });
  say({ done: undefined });
}
