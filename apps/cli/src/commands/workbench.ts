import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { openSystemFile } from '@tailrace/io';
import { InputError } from '@tailrace/model';
import { pageWithRiver } from '@tailrace/workbench/embed';
import type { SystemFlags } from '../flags.js';
import { loadFrom, loadRules, settingsOf } from '../load.js';
import { WORKBENCH } from '../package-files.js';
import { show } from '../print/text.js';
import { checkFolder, save } from '../save.js';

interface WorkbenchFlags extends SystemFlags {
  out: string;
  rules?: string;
}

const isUnder = (folder: string, path: string): boolean =>
  relative(folder, path).split(sep)[0] !== '..' && !isAbsolute(relative(folder, path));

/** Paths in the project, from the deepest folder that holds them all. Nothing above it is given away. */
function placesOf(paths: string[]): (path: string) => string {
  let top = dirname(paths[0]);
  while (top !== dirname(top) && !paths.every((path) => isUnder(top, path))) top = dirname(top);
  return (path) => (isUnder(top, path) ? relative(top, path).replaceAll(sep, '/') : basename(path));
}

async function withRiver(page: string, path: string, flags: WorkbenchFlags): Promise<string> {
  if (path === '-')
    throw new InputError({
      message: 'the workbench takes a system from a file',
      cure: 'Save the bundle, and give its name.',
    });
  const file = await openSystemFile(path, { needsInflows: false });
  const settings = await settingsOf(file, flags);
  const { system, files = [] } = await loadFrom(file, settings, true);
  await loadRules(flags.rules, system);
  const paths = [path, ...files, ...(flags.rules ? [flags.rules] : [])].map((one) => resolve(one));
  const placeOf = placesOf(paths);
  const [from, up] = [dirname(paths[0]), '../'.repeat(placeOf(paths[0]).split('/').length - 1)];
  return pageWithRiver(page, {
    files: new Map(paths.map((one) => [placeOf(one), readFileSync(one)])),
    system: placeOf(paths[0]),
    rules: flags.rules && placeOf(resolve(flags.rules)),
    settings,
    // A name that is absolute, or that climbs out of the project and back, would lead nowhere in the page.
    rename: (name) => (isAbsolute(name) || name.includes('..') ? up + placeOf(resolve(from, name)) : name),
  });
}

export async function workbench(system: string | undefined, flags: WorkbenchFlags): Promise<void> {
  if (system === undefined && (flags.rules || flags.set || flags.alternative))
    throw new InputError({
      message: 'these flags are about a system, and none is given',
      cure: 'Name the system file.',
    });
  checkFolder(dirname(flags.out));
  const page = readFileSync(WORKBENCH, 'utf8');
  const written = await save({ [flags.out]: system === undefined ? page : await withRiver(page, system, flags) });
  show(flags, { files: written }, () => ['Open the page in a browser. It works offline.'], written);
}
