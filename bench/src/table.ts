import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

export const MACHINE = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}.`;

/** Runs a script of this folder in a process of its own, so that its time includes warming up and its peak memory is its own. */
export function inFreshProcess<Result>(script: string, input: unknown): Result {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [file, JSON.stringify(input)], { encoding: 'utf8' }));
}

export const row = (cells: (string | undefined)[]): void =>
  console.log(`| ${cells.map((cell) => cell ?? '–').join(' | ')} |`);

export function header(titles: string[]): void {
  row(titles);
  row(titles.map((_, k) => (k === 0 ? '---' : '---:')));
}

export const whole = (value?: number): string | undefined =>
  value?.toLocaleString('en-US', { maximumFractionDigits: 0 });
