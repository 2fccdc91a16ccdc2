// A project is the folder that the command reads, held in memory. It is never changed: an edit makes a new one.
import { parseYaml, pathBeside, yamlTextOf } from '@tailrace/io/internal';
import { InputError, type Problem } from '@tailrace/model';
import * as z from 'zod';
import { type Entry, isEntry } from './values.js';
import { jsonIn, withValue } from './yaml-sync.js';

/** By path, with forward slashes. */
export type Files = ReadonlyMap<string, Uint8Array>;

const entry = z.record(z.string(), z.unknown());

/** What the page remembers that the command has no file for. */
export const notesSchema = z.object({
  /** The path of the system file. */
  system: z.string(),
  /** The path of the rule curves in force. */
  rules: z.string().optional(),
  /** The rule curves being edited, where they are not those in force. */
  draft: entry.optional(),
  /** By kind of study, and under `today`: the form as it was filled in. */
  forms: z.record(z.string(), entry).default({}),
});

export type Notes = z.output<typeof notesSchema>;

export interface Project {
  files: Files;
  notes: Notes;
}

/** A YAML file. It has no `value` if it does not parse. */
export interface YamlReading {
  text: string;
  value?: Entry;
  problems: Problem[];
}

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);
export const textOf = (bytes?: Uint8Array): string => new TextDecoder().decode(bytes);

const NO_BYTES = new Uint8Array();
const readings = new WeakMap<Uint8Array, YamlReading>();

function parsed(file: string, bytes: Uint8Array): YamlReading {
  let text = textOf(bytes);
  try {
    if (text.trim() === '') return { text, value: {}, problems: [] };
    text = yamlTextOf(file, bytes);
    const value = jsonIn(text) ?? parseYaml(text, { file }).value ?? {};
    if (isEntry(value)) return { text, value, problems: [] };
    throw new InputError({ file, message: 'this file has no keys', cure: 'Write each key as in "name: My river".' });
  } catch (error) {
    if (error instanceof InputError) return { text, problems: error.problems };
    throw error;
  }
}

export function readYaml(files: Files, path: string): YamlReading {
  const bytes = files.get(path) ?? NO_BYTES;
  const reading = readings.get(bytes) ?? parsed(path, bytes);
  readings.set(bytes, reading);
  return reading;
}

export const systemFileOf = ({ files, notes }: Project): YamlReading => readYaml(files, notes.system);

export const rulesInForce = ({ files, notes }: Project): Entry | undefined =>
  notes.rules !== undefined && files.has(notes.rules) ? readYaml(files, notes.rules).value : undefined;

export function withFile(project: Project, path: string, bytes?: Uint8Array): Project {
  const files = new Map(project.files);
  if (bytes) files.set(path, bytes);
  else files.delete(path);
  return { ...project, files };
}

export const withNotes = (project: Project, notes: Partial<Notes>): Project => ({
  ...project,
  notes: { ...project.notes, ...notes },
});

export const withForm = (project: Project, name: string, form: Entry): Project =>
  withNotes(project, { forms: { ...project.notes.forms, [name]: form } });

/** Changes what a YAML file says, and keeps its comments. A file that does not parse is left as it is. */
export function withYaml(project: Project, path: string, change: (value: Entry) => Entry): Project {
  const { text, value } = readYaml(project.files, path);
  const changed = value && withValue(text, value, change(value));
  return changed === undefined || changed === text ? project : withFile(project, path, bytesOf(changed));
}

/** The path in the project of a file that the system names. */
export const pathOf = ({ notes }: Project, name: string): string => pathBeside(notes.system, name);

/** The name by which the system can refer to a file of the project. */
export function nameOf({ notes }: Project, path: string): string {
  const [from, to] = [notes.system.split('/').slice(0, -1), path.split('/')];
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

export const baseName = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;

export const newProject = (): Project => ({
  files: new Map([['system.yaml', bytesOf('version: 1\nname: New river\n')]]),
  notes: { system: 'system.yaml', forms: {} },
});
