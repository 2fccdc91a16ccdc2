// Only declarations: each command's code loads when it runs, which keeps --help quick.
import { Command, Option } from 'commander';
import { redisOption, repeated, wholeNumber, withLimits, withSolver, withSystem } from './flags.js';
import { VERSION } from './package-files.js';

const FOOTER = `
Start with:
  tailrace init my-river
  tailrace run my-river/system.yaml --out results

Exit status: 0 done, 2 bad input, 3 not converged (results are still written), 1 a fault in Tailrace.`;

export function createProgram(): Command {
  const program = new Command('tailrace')
    .description('Optimal release policies for cascades of hydropower reservoirs')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', FOOTER);
  const command = (name: string, description: string, ...examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExamples:\n${examples.map((example) => `  tailrace ${name} ${example}`).join('\n')}`);

  command('init', 'write a commented starter system', 'my-river')
    .argument('[dir]', 'the folder to write it in', '.')
    .option('--json', 'print one JSON document')
    .action(async (dir, flags) => (await import('./commands/init.js')).init(dir, flags));

  withLimits(command('check', 'validate a system, and show its cascade, record and grid', 'system.yaml')).action(
    async (file, flags) => (await import('./commands/inspect.js')).check(file, flags),
  );

  withSystem(command('inflows', 'print the record as understood, as CSV in hm³', 'system.yaml > record.csv')).action(
    async (file, flags) => (await import('./commands/inspect.js')).inflows(file, flags),
  );

  withSolver(
    command(
      'run',
      'find the policy, replay it, and write the report and tables',
      'system.yaml --out results',
      'system.yaml --out dry --set inflows.scale=0.8 --set reservoirs.upper.penalties.spill=5',
    ),
  )
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).run(file, flags));

  withSolver(
    command('optimize', 'find the policy only', 'system.yaml --out policy.json', 'system.yaml --threads 1 --json'),
  )
    .option('--out <file>', 'the policy file to write')
    .action(async (file, flags) => (await import('./commands/studies.js')).optimize(file, flags));

  withSystem(
    command(
      'simulate',
      'replay the record under a policy or a plain rule',
      'system.yaml --policy policy.json --out replay',
      'system.yaml --rule minimum',
    ),
  )
    .addOption(new Option('--policy <file>', 'the policy to follow').conflicts('rule'))
    .addOption(
      new Option('--rule <name>', 'always plan the least release, or the most').choices(['minimum', 'maximum']),
    )
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).simulate(file, flags));

  command(
    'release',
    'say what to release now, and what the water is worth',
    'policy.json --month 8 --storage upper=900 --storage lower=400',
    'policy.json --month aug --level upper=521.5 --storage lower=320kaf --inflow 1200',
  )
    .argument('<policy>', 'the policy file')
    .requiredOption('--month <month>', '1 to 12, or its name')
    .option('--storage <id=volume>', "a reservoir's storage, in hm³ unless it has a unit; repeatable", repeated)
    .option('--level <id=level>', 'its level instead, in m unless it has a unit; repeatable', repeated)
    .option('--class <k>', 'the inflow class, from 1, the driest', wholeNumber(1, 100))
    .option(
      '--inflow <volume>',
      "instead of a class: the reservoirs' total inflow in the stage before (markov) or this one (forecast)",
    )
    .option('--json', 'print one JSON document')
    .action(async (file, flags) => (await import('./commands/release.js')).release(file, flags));

  withSolver(
    command(
      'compare',
      'set stopping criteria side by side',
      'system.yaml --criteria absolute,squared --out comparison',
    ),
  )
    .option('--criteria <names>', 'of bounds, absolute, squared, max and policy (default: absolute,squared,bounds)')
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).compare(file, flags));

  withSolver(
    command(
      'evaluate',
      'measure the policy against hindsight, unseen years and plain rules',
      'system.yaml --synthetic 200 --seed 7 --out evaluation',
    ),
  )
    .option('--folds <n>', 'blocks of years for the out-of-sample replay (default: 5)', wholeNumber(2, 200))
    .option('--synthetic <n>', 'also replay the policy on this many resampled records', wholeNumber(0, 100_000))
    .option('--seed <s>', 'the seed for those records (default: 1)', wholeNumber(0, 2 ** 32 - 1))
    .option('--block-years <n>', 'years that stay together in them (default: 3)', wholeNumber(1, 1000))
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/studies.js')).evaluate(file, flags));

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
      'silence after which its jobs go to another worker (default: 10)',
      wholeNumber(1, 3600),
    )
    .option('--heap <MB>', 'JavaScript heap for one job (default: 2048)', wholeNumber(16, 1_000_000))
    .action(async (flags) => (await import('./commands/worker.js')).worker(flags));

  return program;
}
