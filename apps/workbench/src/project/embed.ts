// The page with a project inside. The command and the page itself both make it.
import { applySettings, InputError, type Settings } from '@tailrace/model';
import { breather } from '@tailrace/model/internal/solving';
import { zipOf } from './archive.js';
import { folderOf, type Work } from './folder.js';
import { withFilesRenamed } from './named-files.js';
import { type Files, withYaml } from './project.js';
import type { Entry } from './values.js';

/** Written in two parts, or the page's own script would hold a second one. */
const OPENING = ['<script type="application/zip"', 'id="project">'].join(' ');
/** A multiple of three, so that the pieces of base64 can be joined. */
const PIECE = 3 << 13;

async function base64Of(bytes: Uint8Array): Promise<string> {
  const [pieces, breathe] = [[] as string[], breather()];
  for (let at = 0; at < bytes.length; at += PIECE) {
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE))));
    await breathe();
  }
  return pieces.join('');
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}

/** The project that a page holds, as a zip. Undefined if it is no workbench, or an empty one. */
export function zipInPage(file: string, page: string): Uint8Array | undefined {
  const start = page.lastIndexOf(OPENING) + OPENING.length;
  const text = start < OPENING.length ? '' : page.slice(start, page.indexOf('<', start));
  try {
    return text ? fromBase64(text) : undefined;
  } catch {
    throw new InputError({ file, message: 'the project in this page is damaged', cure: 'Ask for the file again.' });
  }
}

export async function pageWith(page: string, work: Work): Promise<string> {
  const start = page.lastIndexOf(OPENING) + OPENING.length;
  return page.slice(0, start) + (await base64Of(await zipOf(folderOf(work)))) + page.slice(page.indexOf('<', start));
}

export interface RiverFiles {
  files: Files;
  system: string;
  rules?: string;
  settings: Settings;
  /** The name that a file must have in the project, given the one that the system has for it. */
  rename(name: string): string;
}

/** For the command: the page with a river from the disk. */
export function pageWithRiver(page: string, { files, system, rules, settings, rename }: RiverFiles): Promise<string> {
  const given = { files, notes: { system, rules, forms: {} } };
  const project = withYaml(given, system, (river) => applySettings(river, settings) as Entry);
  return pageWith(page, { project: withFilesRenamed(project, rename), results: new Map() });
}
