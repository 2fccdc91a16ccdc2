import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Files, writeFiles } from '@tailrace/io';
import { InputError, type System } from '@tailrace/model';
import { outputsOf } from '@tailrace/report/internal';
import type { Study } from '@tailrace/study/any';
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

/** Refuses a folder that a study could not be saved in. */
export function checkStudyFolder(folder: string | undefined, kind: Study['kind'], system: System): void {
  checkFolder(folder);
  if (folder !== undefined)
    checkNotInputs(['report.html', ...Object.keys(outputsOf(kind, system))].map((name) => join(folder, name)));
}

/** Writes a study's report and tables into a folder, and gives their paths. */
export async function saveStudy(study: Study, folder: string | undefined): Promise<string[]> {
  if (folder === undefined) return [];
  const { renderReport } = await import('@tailrace/report');
  const writers = outputsOf(study.kind, 'system' in study ? study.system : undefined);
  const written = await save({
    [join(folder, 'report.html')]: renderReport(study, { version: VERSION }),
    ...Object.fromEntries(Object.entries(writers).map(([name, write]) => [join(folder, name), write(study)])),
  });
  const stale = Object.keys(outputsOf(study.kind)).filter(
    (name) => !(name in writers) && existsSync(join(folder, name)),
  );
  warn(stale.map((name) => `${join(folder, name)} is not from this run.`));
  return written;
}
