import { type Command, InvalidArgumentError, Option } from 'commander';

export interface SystemFlags {
  set?: string[];
  json?: boolean;
}

export interface SolverFlags extends SystemFlags {
  engine?: 'fast' | 'reference';
  threads?: number;
  maxMemory?: number;
  maxWork?: number;
  out?: string;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a positive number.');
}

export function withSystem(command: Command): Command {
  return command
    .argument('<system>', 'the system file, YAML or JSON')
    .option('--set <path=value>', 'change a setting, with dams by id and the value as YAML; repeatable', repeated)
    .option('--json', 'print one JSON document');
}

export function withLimits(command: Command): Command {
  return withSystem(command)
    .option('--max-memory <MB>', 'refuse a problem that needs more memory (default: 2048)', positive)
    .option('--max-work <operations>', 'refuse a problem that needs more for one iteration (default: 1e11)', positive);
}

export function withSolver(command: Command): Command {
  return withLimits(command)
    .addOption(
      new Option('--engine <name>', 'reference is the slow, literal one (default: fast)').choices([
        'fast',
        'reference',
      ]),
    )
    .option('--threads <n>', 'threads to solve with (default: by the size of the problem)', wholeNumber(1, 64));
}

export function redisOption(): Option {
  return new Option('--redis <url>', 'the Redis that holds the queue, as redis://HOST:PORT');
}
