// One solve on the grid, timed.
import { fileURLToPath } from 'node:url';
import { readSystem } from '@tailrace/io';
import { parseSystem } from '@tailrace/model';
import { describeGrid, optimize, type SolverOptions, TooLargeError } from '@tailrace/sdp';
import { cascade } from './rivers.js';

export interface SolveOrder {
  /** The name of an example, or the arguments of a generated cascade. */
  system: string | Parameters<typeof cascade>;
  options: SolverOptions;
}

export interface Timing {
  states: number;
  iterations: number;
  seconds: number;
  peakMb: number;
  estimateMb: number;
}

const { system: source, options }: SolveOrder = JSON.parse(process.argv[2]);
const system =
  typeof source === 'string'
    ? await readSystem(fileURLToPath(new URL(`../../examples/grijalva/${source}.yaml`, import.meta.url)), {
        'optimization.stop': {},
      })
    : parseSystem(cascade(source[0], source[1] ?? undefined, source[2]));

try {
  const { iterations, seconds } = (await optimize(system, options)).optimization;
  const { totalStates, classes, estimate } = describeGrid(system, options);
  const peakMb = process.resourceUsage().maxRSS / 1024;
  const timing: Timing = { states: totalStates * classes, iterations, seconds, peakMb, estimateMb: estimate.memory };
  console.log(JSON.stringify(timing));
} catch (error) {
  if (!(error instanceof TooLargeError)) throw error;
  console.log('null');
}
