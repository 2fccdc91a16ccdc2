import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { blocksCsv, type Files, loadCsv, replayTables, writeFiles } from '@tailrace/io';
import { InputError, type ReplaySeries, type System } from '@tailrace/model';
import type { AnyStudy } from '@tailrace/study/any';
import { interruptible } from './exit.js';
import { checkNotInputs } from './inputs.js';
import { VERSION } from './package-files.js';
import { warn } from './print/text.js';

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

/** What a study writes between its report and its summary, by file name. */
export type Writers<Study> = Record<string, (study: Study) => Files[string]>;

export const OF_A_REPLAY: Writers<{ system: System; replay: ReplaySeries }> = {
  'simulation.csv': ({ replay }) => replayTables(replay)['simulation.csv'],
  'demands.csv': ({ replay }) => replayTables(replay)['demands.csv'],
  'canals.csv': ({ replay }) => replayTables(replay)['canals.csv'],
  'load.csv': ({ system, replay }) => loadCsv(system, replay),
  'blocks.csv': ({ replay }) => blocksCsv(replay),
};

function tablesOf(writers: Writers<never>, system?: System): string[] {
  const empty = [
    !system?.demands?.length && 'demands.csv',
    !system?.canals?.length && 'canals.csv',
    !system?.load && 'load.csv',
    !system?.load?.blocks && 'blocks.csv',
  ];
  return Object.keys(writers).filter((name) => !empty.includes(name));
}

/** Refuses a folder that a study could not be saved in. */
export function checkStudyFolder(folder: string | undefined, writers: Writers<never>, system: System): void {
  checkFolder(folder);
  if (folder !== undefined)
    checkNotInputs(['report.html', ...tablesOf(writers, system), 'summary.json'].map((name) => join(folder, name)));
}

/** Writes a study's report and tables into a folder, and gives their paths. */
export async function saveStudy<Study extends AnyStudy>(
  study: Study,
  folder: string | undefined,
  writers: Writers<Study> = {},
): Promise<string[]> {
  if (folder === undefined) return [];
  const { renderReport } = await import('@tailrace/report');
  const tables = tablesOf(writers, 'system' in study ? study.system : undefined);
  const written = await save({
    [join(folder, 'report.html')]: renderReport(study, { version: VERSION }),
    ...Object.fromEntries(tables.map((name) => [join(folder, name), writers[name](study)])),
    [join(folder, 'summary.json')]: `${JSON.stringify(study.summary, null, 2)}\n`,
  });
  const stale = Object.keys(writers).filter((name) => !tables.includes(name) && existsSync(join(folder, name)));
  warn(stale.map((name) => `${join(folder, name)} is not from this run.`));
  return written;
}
