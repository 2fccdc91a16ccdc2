import { flagParsers } from '@tailrace/jobs/internal/flag-parsers';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface SystemFlags {
  set?: string[];
  alternative?: string;
  json?: boolean;
  /** No flags, but a command's own choices. */
  needsInflows?: boolean;
  checksAlternatives?: boolean;
}

export interface SolverFlags extends SystemFlags {
  engine?: 'fast' | 'reference';
  threads?: number;
  maxMemory?: number;
  maxWork?: number;
  out?: string;
}

export interface StateFlags {
  month?: string;
  date?: string;
  state?: string;
  storage?: string[];
  level?: string[];
  class?: number;
  before?: string;
  decimal?: 'point' | 'comma';
}

const RULES = ['minimum', 'maximum', 'demand', 'observed', 'hindsight'] as const;

export interface OperatorFlags {
  policy?: string;
  rule?: (typeof RULES)[number];
  rules?: string;
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const { positive, wholeNumber } = flagParsers(InvalidArgumentError);

export function withSystem(command: Command): Command {
  return withSettings(
    command.argument('<system>', 'the system file, YAML or JSON, or - to read a bundle from standard input'),
  );
}

export function withSettings(command: Command): Command {
  return command
    .option('--set <path=value>', 'change a setting, with dams by id and the value as YAML; repeatable', repeated)
    .option('--alternative <id>', 'take one of the alternatives in the system file')
    .option('--json', 'print one JSON document');
}

export function withLimits(command: Command): Command {
  return withSystem(command)
    .option('--max-memory <MB>', 'refuse a problem that needs more memory (default: 2048)', positive)
    .option('--max-work <operations>', 'refuse a problem that needs more for one iteration (default: 1e11)', positive)
    .option('--threads <n>', 'the most threads to use (default: by the size of the problem)', wholeNumber(1, 64));
}

export function withSolver(command: Command): Command {
  return withLimits(command).addOption(
    new Option('--engine <name>', 'on the grid, reference is the slow, literal one (default: fast)').choices([
      'fast',
      'reference',
    ]),
  );
}

export function redisOption(): Option {
  return new Option('--redis <url>', 'the Redis that holds the queue, as redis://HOST:PORT');
}

export function withOperator(command: Command): Command {
  const rule = new Option(
    '--rule <name>',
    'release the minimum or the maximum, meet the demands (standard operating policy), follow the observed storages, or use perfect foresight',
  );
  return withLimits(command)
    .addOption(new Option('--policy <file>', 'the policy to follow').conflicts(['rule', 'rules']))
    .addOption(new Option('--rules <file>', 'the rule curves to follow').conflicts('rule'))
    .addOption(rule.choices(RULES));
}

/** `usual` is what `--drawn` stands for with no number. */
export function withDraws(command: Command, what: string, usual: number, least = 0): Command {
  return command
    .addOption(new Option('--drawn [years]', what).preset(String(usual)).argParser(wholeNumber(least, 100_000)))
    .option('--seed <s>', 'the random seed (default: 1)', wholeNumber(0, 2 ** 32 - 1));
}

export const withState = (command: Command): Command =>
  withStorages(command).option(
    '--before <volumes>',
    'the inflow of all dams in the months before, in hm³ and the latest first, as 80,95,120',
  );

export function withStorages(command: Command): Command {
  return command
    .option('--month <month>', '1 to 12, or its name')
    .option('--state <file>', 'a table of dam, and storage or level')
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark of a table that could have either').choices(['point', 'comma']),
    )
    .option(
      '--storage <id=volume>',
      "a reservoir's storage, in hm³ unless it has a unit or is a share, as 60%; repeatable",
      repeated,
    )
    .option('--level <id=level>', 'its level instead, in m unless it has a unit; repeatable', repeated);
}
