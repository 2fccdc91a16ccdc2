// Only declarations: each command's code loads when it runs, which keeps --help quick.
import { Command, Option } from 'commander';
import {
  positive,
  redisOption,
  repeated,
  wholeNumber,
  withDraws,
  withLimits,
  withOperator,
  withSettings,
  withSolver,
  withState,
  withSystem,
} from './flags.js';
import { EXAMPLES, VERSION } from './package-files.js';
import { addPlanningCommands } from './planning-commands.js';

const FOOTER = `
Start with:
  tailrace init my-river
  tailrace run my-river/system.yaml --out results

Exit status: 0 done, 2 bad input, 3 not converged (results are still written), 1 a fault in Tailrace.`;

export function createProgram(): Command {
  const program = new Command('tailrace')
    .description('Release policies for reservoirs, from one reservoir to a whole basin')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', FOOTER);
  const command = (name: string, description: string, ...examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExamples:\n${examples.map((example) => `  tailrace ${name} ${example}`).join('\n')}`);

  command('init', 'write a commented starter system', 'my-river', 'my-basin --example ten-dams')
    .addOption(
      new Option('--example <name>', 'the example to start from').choices(Object.keys(EXAMPLES)).default('grijalva'),
    )
    .argument('[dir]', 'the folder to write it in', '.')
    .option('--json', 'print one JSON document')
    .action(async (dir, flags) => (await import('./commands/init.js')).init(dir, flags));

  withSettings(
    command(
      'workbench',
      'write all of Tailrace as one HTML page, with or without a river inside',
      '--out tailrace.html',
      'system.yaml --rules rules.yaml --out my-river.html',
    ),
  )
    .argument('[system]', 'the system file to put inside, with the files that it names')
    .option('--rules <file>', 'the rule curves in force')
    .option('--out <file>', 'the page to write', 'workbench.html')
    .action(async (file, flags) => (await import('./commands/workbench.js')).workbench(file, flags));

  withLimits(
    command('check', 'validate a system, and show its dams, demands, record and method', 'system.yaml'),
  ).action(async (file, flags) => (await import('./commands/inspect.js')).check(file, flags));

  withDraws(
    withSystem(
      command(
        'inflows',
        'print the record as understood, as CSV in hm³',
        'system.yaml > record.csv',
        'system.yaml --drawn 500 > drawn.csv',
      ),
    ),
    'print synthetic streamflow for this many years instead',
    2000,
  )
    .option('--max-memory <MB>', 'refuse synthetic years that need more memory (default: 2048)', positive)
    .option('--by-day', 'print the days, in place of the months')
    .action(async (file, flags) => (await import('./commands/inspect.js')).inflows(file, flags));

  withSolver(
    command(
      'run',
      'optimize the policy, simulate it on the record, and write the report and tables',
      'system.yaml --out results',
      'system.yaml --out dry --set inflows.scale=0.8 --set reservoirs.upper.penalties.spill=5',
    ),
  )
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).run(file, flags));

  withSolver(
    command('optimize', 'find the policy only', 'system.yaml --out policy.json', 'system.yaml --threads 1 --json'),
  )
    .option('--out <file>', 'the policy file to write, or its table if the name ends in .csv')
    .action(async (file, flags) => (await import('./commands/studies.js')).optimize(file, flags));

  withOperator(
    command(
      'simulate',
      'simulate the record under a policy, rule curves, a simple rule or perfect foresight',
      'system.yaml --policy policy.json --out replay',
      'system.yaml --rules rules.yaml',
      'system.yaml --rule hindsight --set inflows.from=2015-01',
    ),
  )
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).simulate(file, flags));

  withState(
    command(
      'release',
      'say what to release and to allow now, and what the water is worth',
      'policy.json --month 8 --storage upper=900 --storage lower=400',
      'policy.json --month aug --level upper=521.5 --storage lower=320kaf --inflow 1200',
      'policy.json --month aug --state today.csv --forecast upper=35m3/s',
      'policy.json --date 2027-01-14 --storage upper=60% --forecast upper=410m3/s',
    ),
  )
    .argument('<policy>', 'the policy file')
    .addOption(
      new Option(
        '--date <day>',
        "instead of a month: that day's flows, from that day's inflows, as 2027-01-14",
      ).conflicts('month'),
    )
    .option('--so-far <volume>', "with a date: the total inflow on the month's earlier days")
    .option(
      '--yesterday <id=flow>',
      "with a date: a reservoir's release on the day before, as 120m3/s, or in hm³ with no unit; repeatable",
      repeated,
    )
    .option('--class <k>', 'the inflow class, where 1 is the driest', wholeNumber(1, 100))
    .option(
      '--inflow <volume>',
      'instead of a class: the total inflow of the stage before (markov on the grid), or else of this one',
    )
    .option(
      '--forecast <id=inflow>',
      "for sddp: a dam's local inflow this month, in hm³ unless it has a unit; repeatable",
      repeated,
    )
    .option('--json', 'print one JSON document')
    .action(async (file, flags) => (await import('./commands/release.js')).release(file, flags));

  withState(
    withOperator(
      command(
        'outlook',
        "simulate an ensemble of historical inflows from today's storages",
        'system.yaml --policy policy.json --month aug --months 18 --state today.csv --out outlook',
        'system.yaml --rule minimum --month 10 --storage upper=900 --class 1',
      ),
    ),
  )
    .option('--months <n>', 'how far to look ahead (default: 12)', wholeNumber(1, 240))
    .option('--class <k>', 'the inflow class of the previous month, where 1 is the driest', wholeNumber(1, 100))
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/outlook.js')).outlook(file, flags));

  withSolver(
    command(
      'compare',
      'compare the stopping criteria of SDP on the grid',
      'system.yaml --criteria absolute,squared --out comparison',
    ),
  )
    .option('--criteria <names>', 'any of bounds, absolute, squared, max and policy (default: absolute,squared,bounds)')
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).compare(file, flags));

  withSolver(
    command(
      'evaluate',
      'cross-validate the policy, and compare it with past operation, perfect foresight and simple rules',
      'system.yaml --synthetic 200 --seed 7 --out evaluation',
    ),
  )
    .option('--folds <n>', 'the number of cross-validation folds (default: 5)', wholeNumber(2, 200))
    .option('--rules <file>', 'rule curves to compare the policy with')
    .option('--synthetic <n>', 'also replay the policy on this many resampled records', wholeNumber(0, 100_000))
    .option('--seed <s>', 'the seed for those records (default: 1)', wholeNumber(0, 2 ** 32 - 1))
    .option('--block-years <n>', 'the block length of those records, in years (default: 3)', wholeNumber(1, 1000))
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).evaluate(file, flags));

  addPlanningCommands(command);

  withLimits(
    command(
      'sweep',
      'run every combination of some settings',
      'system.yaml --vary inflows.scale=1,0.8 --vary optimization.grid.step=400,200 --out sweep',
    ),
  )
    .requiredOption('--vary <path=a,b,c>', 'a setting and the values to try; repeatable', repeated)
    .option('--out <dir>', 'the folder for the results; the same command resumes from it')
    .option('--concurrency <n>', 'runs at once (default: one for each core, or 64 with Redis)', wholeNumber(1, 1000))
    .addOption(redisOption())
    .action(async (file, flags) => (await import('./commands/sweep.js')).sweep(file, flags));

  withSystem(
    command('bundle', 'print the system as one JSON document, as the API takes it', 'system.yaml > system.json'),
  ).action(async (file, flags) => (await import('./commands/inspect.js')).bundle(file, flags));

  command('worker', "do the API's jobs and the runs of sweeps from a Redis queue", '--redis redis://localhost:6379')
    .addOption(redisOption().env('TAILRACE_REDIS_URL').makeOptionMandatory())
    .option('--concurrency <n>', 'jobs at once (default: one for each core)', wholeNumber(1, 1000))
    .option(
      '--lock-seconds <s>',
      'the seconds of silence after which its jobs go to another worker (default: 10)',
      wholeNumber(1, 3600),
    )
    .option('--heap <MB>', 'JavaScript heap for one job (default: 2048)', wholeNumber(16, 1_000_000))
    .action(async (flags) => (await import('./commands/worker.js')).worker(flags));

  return program;
}
