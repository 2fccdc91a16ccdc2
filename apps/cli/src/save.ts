import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { demandsCsv, type Files, policyCsv, simulationCsv, waterValuesCsv, writeFiles } from '@tailrace/io';
import { InputError } from '@tailrace/model';
import type { Study } from '@tailrace/study';
import { interruptible } from './exit.js';
import { VERSION } from './package-files.js';

/** Fails before the work is done, not after it, if a folder cannot be written. */
export function checkFolder(folder: string | undefined): void {
  if (folder === undefined) return;
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  const cure = 'Give --out a place that you may write to.';
  if (!statSync(existing).isDirectory())
    throw new InputError({ file: existing, message: 'this is not a folder', cure });
  try {
    accessSync(existing, constants.W_OK);
  } catch {
    throw new InputError({ file: existing, message: 'this folder cannot be written', cure });
  }
}

export async function save(files: Files): Promise<string[]> {
  await interruptible((signal) => writeFiles(files, { signal }));
  return Object.keys(files);
}

/** Writes a study's report and tables into a folder, and gives their paths. */
export async function saveStudy(study: Study, folder: string | undefined, more: Files = {}): Promise<string[]> {
  if (folder === undefined) return [];
  const { renderReport } = await import('@tailrace/report');
  const files: Files = {
    'report.html': renderReport(study, { version: VERSION }),
    ...(study.kind === 'run' && {
      'policy.json': JSON.stringify(study.policy),
      'policy.csv': policyCsv(study.policy),
      'water-values.csv': waterValuesCsv(study.policy),
    }),
    ...((study.kind === 'run' || study.kind === 'simulate') && { 'simulation.csv': simulationCsv(study.replay) }),
    ...((study.kind === 'run' || study.kind === 'simulate') &&
      study.system.demands?.length && { 'demands.csv': demandsCsv(study.replay) }),
    ...more,
    'summary.json': `${JSON.stringify(study.summary, null, 2)}\n`,
  };
  return save(Object.fromEntries(Object.entries(files).map(([name, content]) => [join(folder, name), content])));
}
