import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Files, policyCsv, replayTables, rulesCsv, rulesYaml, waterValuesCsv, writeFiles } from '@tailrace/io';
import { InputError, type ReplaySeries, rulesJsonSchema, type System } from '@tailrace/model';
import type { AnyStudy } from '@tailrace/study/any';
import { interruptible } from './exit.js';
import { checkNotInputs } from './inputs.js';
import { VERSION } from './package-files.js';
import { outlookCsv } from './print/outlook.js';
import { sweepCsv } from './print/sweep.js';
import { warn } from './print/text.js';
import { yieldCsv } from './print/yield.js';

/** Fails before the work is done, not after it, if a folder cannot be written. */
export function checkFolder(folder: string | undefined): void {
  if (folder === undefined) return;
  const refuse = (file: string, message: string): InputError =>
    new InputError({ file, message, cure: 'Give --out a place that you may write to.' });
  let existing = resolve(folder);
  while (!existsSync(existing)) {
    // A drive or a share that is not there is its own parent.
    if (dirname(existing) === existing) throw refuse(existing, 'there is no such drive');
    existing = dirname(existing);
  }
  if (!statSync(existing).isDirectory()) throw refuse(existing, 'this is not a folder');
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw refuse(existing, 'this folder cannot be written');
  }
}

export async function save(files: Files): Promise<string[]> {
  checkNotInputs(Object.keys(files));
  await interruptible((signal) => writeFiles(files, { signal }));
  return Object.keys(files);
}

type Kind = AnyStudy['kind'];
type Writers<Study> = Record<string, (study: Study) => Files[string]>;

const OF_A_REPLAY: Writers<{ replay: ReplaySeries }> = {
  'simulation.csv': ({ replay }) => replayTables(replay)['simulation.csv'],
  'demands.csv': ({ replay }) => replayTables(replay)['demands.csv'],
  'canals.csv': ({ replay }) => replayTables(replay)['canals.csv'],
};

/** What each study writes between its report and its summary. */
const TABLES: { [K in Kind]?: Writers<Extract<AnyStudy, { kind: K }>> } = {
  run: {
    'policy.json': ({ policy }) => JSON.stringify(policy),
    'policy.csv': ({ policy }) => policyCsv(policy),
    'water-values.csv': ({ policy }) => waterValuesCsv(policy),
    ...OF_A_REPLAY,
  },
  simulate: OF_A_REPLAY,
  rules: {
    'rules.yaml': ({ system, summary }) =>
      `# yaml-language-server: $schema=./rules.schema.json\n${rulesYaml(system, summary.rules)}`,
    'rules.schema.json': () => `${JSON.stringify(rulesJsonSchema(), null, 2)}\n`,
    'rules.csv': ({ system, summary }) => rulesCsv(system, summary.rules),
    ...OF_A_REPLAY,
  },
  yield: { 'yield.csv': yieldCsv },
  sweep: { 'sweep.csv': sweepCsv },
  outlook: { 'outlook.csv': outlookCsv },
};

function tablesOf(kind: Kind, system?: System): string[] {
  const empty = [!system?.demands?.length && 'demands.csv', !system?.canals?.length && 'canals.csv'];
  return Object.keys(TABLES[kind] ?? {}).filter((name) => !empty.includes(name));
}

/** Refuses a folder that a study could not be saved in. */
export function checkStudyFolder(folder: string | undefined, kind: Kind, system: System): void {
  checkFolder(folder);
  if (folder !== undefined)
    checkNotInputs(['report.html', ...tablesOf(kind, system), 'summary.json'].map((name) => join(folder, name)));
}

/** Writes a study's report and tables into a folder, and gives their paths. */
export async function saveStudy(study: AnyStudy, folder: string | undefined): Promise<string[]> {
  if (folder === undefined) return [];
  const { renderReport } = await import('@tailrace/report');
  const writers = TABLES[study.kind] as Writers<AnyStudy>;
  const tables = tablesOf(study.kind, 'system' in study ? study.system : undefined);
  const written = await save({
    [join(folder, 'report.html')]: renderReport(study, { version: VERSION }),
    ...Object.fromEntries(tables.map((name) => [join(folder, name), writers[name](study)])),
    [join(folder, 'summary.json')]: `${JSON.stringify(study.summary, null, 2)}\n`,
  });
  const stale = Object.keys(writers ?? {}).filter((name) => !tables.includes(name) && existsSync(join(folder, name)));
  warn(stale.map((name) => `${join(folder, name)} is not from this run.`));
  return written;
}
