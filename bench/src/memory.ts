// Runs each study through the command at ten times the usual size, and sets its peak memory beside its estimate.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnySystemDocument } from '@tailrace/model';
import { basin, supplyBasin } from './rivers.js';
import { header, MACHINE, row, whole } from './table.js';

const COMMAND = fileURLToPath(new URL('../../apps/cli/bin/tailrace.js', import.meta.url));
const PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Each with the studies that take no more than minutes on it. */
const SYSTEMS: [name: string, system: AnySystemDocument, studies?: RegExp][] = [
  ['5 lakes, 60 years', basin(5)],
  ['200 lakes, 20 years', basin(200, 20)],
  ['1 lake, 5,000 years', supplyBasin(1, 1, 5000)],
  ['100 demands, 60 years', supplyBasin(1, 100)],
  ['1,000 demands, 500 years', supplyBasin(1, 1000, 500), /simulate|outlook/],
];

function studiesOf({ reservoirs }: AnySystemDocument): Record<string, string[]> {
  const state = ['--month', 'jan', ...reservoirs.flatMap(({ id }) => ['--storage', `${id}=50`])];
  const brief = ['--set', 'optimization.stop.maxIterations=3'];
  return {
    simulate: ['simulate', '--rule', 'demand'],
    hindsight: ['simulate', '--rule', 'hindsight'],
    outlook: ['outlook', '--rule', 'demand', ...state],
    run: ['run', ...brief],
    evaluate: ['evaluate', '--folds', '2', ...brief],
    rules: ['rules', '--folds', '2', ...brief],
    yield: ['yield', '--demand', 'farms-5'],
    risk: ['risk', '--rule', 'demand'],
  };
}

const tailrace = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', PEAK, COMMAND, ...args, '--max-memory', '8000'], { encoding: 'utf8' });

const only = new RegExp(process.argv[2] ?? '');
const folder = mkdtempSync(join(tmpdir(), 'tailrace-bench-'));
console.log(`${MACHINE}\n`);
header(['System', 'Study', 'Peak (MB)', 'Estimate (MB)', 'Time (s)']);
for (const [name, system, studies = /./] of SYSTEMS) {
  const file = join(folder, 'system.json');
  writeFileSync(file, JSON.stringify(system));
  const estimates: Record<string, number> = JSON.parse(tailrace('check', file, '--json').stdout).memory;
  for (const [study, [command, ...flags]] of Object.entries(studiesOf(system))) {
    if (!studies.test(study) || !only.test(`${name} ${study}`)) continue;
    const began = performance.now();
    const { status, stderr } = tailrace(command, file, ...flags, '--out', join(folder, study));
    // 3 is a run that was cut short, as `brief` asks.
    if (status !== 0 && status !== 3) throw new Error(stderr);
    const peak = Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024;
    row([name, study, whole(peak), whole(estimates[study]), whole((performance.now() - began) / 1000)]);
    if (!(peak <= estimates[study])) process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
