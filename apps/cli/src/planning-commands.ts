// The declarations of the commands that answer a planner's questions.
import { type Command, Option } from 'commander';
import { wholeNumber, withDraws, withLimits, withOperator, withStorages } from './flags.js';

export function addPlanningCommands(
  command: (name: string, description: string, ...examples: string[]) => Command,
): void {
  withDraws(
    withLimits(
      command(
        'rules',
        'fit rule curves that operators can follow, and chart them',
        'system.yaml --out curves',
        'system.yaml --rules in-force.yaml --out better',
      ),
    ),
    'fit to synthetic years too, or with 0 to the record alone (default: 270 for a small basin with demands)',
    270,
  )
    .option('--curves <n>', 'curves for each reservoir (default: 3)', wholeNumber(1, 12))
    .option('--rules <file>', 'rule curves to start from')

    .option('--folds <n>', 'the number of cross-validation folds (default: 3)', wholeNumber(2, 200))
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/rules.js')).rules(file, flags));

  withDraws(
    withLimits(
      command(
        'yield',
        'find the firm yield for a demand, or the storage that it needs',
        'system.yaml --demand city --out yield',
        'system.yaml --demand city --size lake --reliability 1,0.98',
        'system.yaml --demand city --drawn --once-in 50,500',
      ),
    ),
    'find it on synthetic years, in place of the record',
    2000,
  )
    .option('--once-in <years>', 'with --drawn: the return periods of a shortage, such as 50,500')
    .requiredOption('--demand <id>', 'the demand')
    .option(
      '--reliability <shares>',
      'the shares of the time in which the demand is met in full (default: 1,0.99,0.95,0.9)',
    )
    .option('--size <reservoir>', 'find the least storage.max that meets the target as it is')
    .option('--rules <file>', 'rule curves to follow (default: meet the demands while there is water)')
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/yield.js')).findYield(file, flags));

  withDraws(
    withOperator(
      command(
        'risk',
        'find how likely a shortage, an empty reservoir or a flood is, also in a drier climate',
        'system.yaml --policy policy.json --out risk',
        'system.yaml --rules rules.yaml --drawn 10000 --scale 1,0.85',
      ),
    ),
    'the number of synthetic years (default: 2000)',
    2000,
    1,
  )
    .option('--scale <factors>', 'the climates, as factors on the inflows (default: 1,0.9,0.8)')
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/risk.js')).risk(file, flags));

  withStorages(
    withOperator(
      command(
        'flood',
        'route a design flood by the hour, and find the peak level and outflow',
        'system.yaml --hydrograph pmf.csv --unit cfs --level dam=3810ft --rule maximum --scale 1,1.5',
        'system.yaml --once-in 100,500 --days 3 --storage dam=60% --rules rules.yaml --out flood',
      ),
    ),
  )
    .option('--hydrograph <file>', 'a table of times, and of the inflow of each dam that gets water')
    .option('--unit <unit>', 'the unit of the hydrograph, if its headers do not state it')
    .option('--sheet <name>', 'the worksheet, if the hydrograph is in a workbook with several')
    .option('--scale <factors>', 'factors on it (default: 1)')
    .option('--once-in <years>', 'instead of a hydrograph: return periods, from a daily record, as 100,500')
    .option('--days <n>', 'the flood duration in days (default: the critical duration)', wholeNumber(1, 60))
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/flood.js')).flood(file, flags));

  withDraws(
    withLimits(
      command(
        'appraise',
        "compare the system's alternatives, and say which is worth its cost",
        'system.yaml --demand city --out appraisal',
        'system.yaml --combine --rules rules.yaml --scale 1,0.9,0.8',
      ),
    ),
    'the number of synthetic years (default: 2000)',
    2000,
    1,
  )
    .option('--combine', 'also study each combination that does not set one key twice')
    .option('--demand <id>', 'a demand whose yield is to be found under each')
    .option('--rules <file>', 'rule curves to follow, in place of optimizing each')
    .addOption(
      new Option('--rule <name>', 'a simple rule to follow')
        .choices(['minimum', 'maximum', 'demand'])
        .conflicts('rules'),
    )
    .option('--scale <factors>', 'the climates, as factors on the inflows (default: 1,0.8)')
    .option('--out <dir>', 'the folder for the results')
    .action(async (file, flags) => (await import('./commands/appraise.js')).appraise(file, flags));
}
