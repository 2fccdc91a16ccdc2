import { DEFAULT_JOB_LIMITS, type JobLimits } from '@tailrace/jobs';
import { flagParsers } from '@tailrace/jobs/internal/flag-parsers';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_REQUEST_LIMITS, type RequestLimits } from './limits.js';
import { VERSION } from './version.js';

type AllLimits = JobLimits & RequestLimits;

export interface ServerFlags {
  port: number;
  host: string;
  redis?: string;
  concurrency?: number;
  limits: AllLimits;
}

const LIMIT_FLAGS: Record<keyof AllLimits, [flag: string, description: string]> = {
  body: ['--max-body <MB>', 'size of a request body'],
  memory: ['--max-memory <MB>', 'memory that a problem may need'],
  work: ['--max-work <operations>', 'work that one iteration may need'],
  sweepRuns: ['--max-sweep-runs <n>', 'runs in a sweep'],
  syntheticRecords: ['--max-synthetic-records <n>', 'synthetic records in an evaluation'],
  queue: ['--max-queue <n>', 'jobs and runs of sweeps that may wait'],
  seconds: ['--max-job-seconds <s>', 'time for a job, or for one run of a sweep'],
  results: ['--max-results <n>', 'finished jobs that are kept'],
  resultSeconds: ['--max-result-seconds <s>', 'time that a finished job is kept'],
  resultMegabytes: ['--max-result-megabytes <MB>', 'size of all the results that are kept'],
};

const { positive, wholeNumber } = flagParsers(InvalidArgumentError);
const count = wholeNumber(1);

export function parseFlags(): ServerFlags {
  const command = new Command('tailrace-api')
    .description('Serves the Tailrace HTTP API. On any address but loopback, set TAILRACE_API_TOKEN.')
    .version(VERSION)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .option('--port <port>', '0 picks a free one', wholeNumber(0, 65_535), 8787)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(new Option('--redis <url>', 'hand the jobs to the workers of this Redis').env('TAILRACE_REDIS_URL'))
    .option('--concurrency <n>', 'jobs at once, without Redis (default: one for each core)', count);
  const defaults: AllLimits = { ...DEFAULT_JOB_LIMITS, ...DEFAULT_REQUEST_LIMITS };
  const options = Object.entries(LIMIT_FLAGS).map(([key, [flag, description]]): [string, Option] => [
    key,
    new Option(flag, description)
      .argParser(flag.endsWith('<n>') ? count : positive)
      .default(defaults[key as keyof AllLimits]),
  ]);
  for (const [, option] of options) command.addOption(option);
  const flags = command.parse().opts<Omit<ServerFlags, 'limits'>>();
  const given = Object.fromEntries(
    options.map(([key, option]) => [key, command.getOptionValue(option.attributeName())]),
  );
  return { ...flags, limits: { ...defaults, ...given } };
}
