// A project and its results as one folder of files, and back.
import { LIMITS } from '@tailrace/io/internal';
import { InputError } from '@tailrace/model';
import type * as z from 'zod';
import { bytesOf, type Files, notesSchema, type Project, readYaml, textOf } from './project.js';
import { aboutSchema, type Result, type Results } from './results.js';
import { isEntry } from './values.js';
import { jsonIn } from './yaml-sync.js';

export interface Work {
  project: Project;
  results: Results;
}

const [NOTES, ABOUT, RESULTS] = ['workbench.json', 'about.json', 'workbench-results'];
const VERSION = 1;

const json = (value: object): Uint8Array => bytesOf(`${JSON.stringify(value, null, 2)}\n`);

export function folderOf({ project, results }: Work): Files {
  const ofResults = [...results].flatMap(([kind, { files, ...about }]) =>
    [...files, [ABOUT, json(about)] as const].map(([name, bytes]) => [`${RESULTS}/${kind}/${name}`, bytes] as const),
  );
  return new Map([...project.files, [NOTES, json({ version: VERSION, ...project.notes })], ...ofResults]);
}

export const within = (files: Files, folder: string): Files =>
  new Map([...files].flatMap(([path, bytes]) => (path.startsWith(folder) ? [[path.slice(folder.length), bytes]] : [])));

/** What a YAML or JSON file is for, by its shape. One that does not parse is taken for a system if it reads like one. */
export function roleOf(files: Files, path: string): 'system' | 'rules' | undefined {
  const isCandidate = /\.(ya?ml|json)$/i.test(path) && !/(^|[/.])(policy|summary|schema)\.json$/.test(path);
  if (!isCandidate || (files.get(path)?.length ?? 0) > LIMITS.systemBytes) return undefined;
  const { text, value } = readYaml(files, path);
  if (!value) return /reservoirs/.test(text) ? 'system' : undefined;
  if (Array.isArray(value.reservoirs) || value.inflows) return 'system';
  return isEntry(value.reservoirs) || value.groups ? 'rules' : undefined;
}

/** The usual name first, and then the one nearest the top. */
function firstWith(files: Files, role: 'system' | 'rules'): string | undefined {
  const rank = (path: string): number =>
    path.split('/').length + (new RegExp(`(^|/)${role}\\.\\w+$`).test(path) ? 0 : 100);
  return [...files.keys()]
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
    .find((path) => roleOf(files, path) === role);
}

function read<Value>(files: Files, file: string, schema: z.ZodType<Value>): Value {
  const given = jsonIn(textOf(files.get(file)));
  if (isEntry(given) && Number(given.version) > VERSION)
    throw new InputError({ file, message: 'a later workbench saved this project', cure: 'Open it in that one.' });
  const { data } = schema.safeParse(given);
  if (data) return data;
  throw new InputError({
    file,
    message: 'this file is damaged',
    cure: 'Open the project without it. The river does not need it.',
  });
}

/** Undefined if none of the files is a system. */
export function workIn(folder: Files): Work | undefined {
  const files = new Map([...folder].filter(([path]) => path !== NOTES && !path.startsWith(`${RESULTS}/`)));
  const noted = folder.has(NOTES) ? read(folder, NOTES, notesSchema) : undefined;
  const system = noted && files.has(noted.system) ? noted.system : firstWith(files, 'system');
  if (system === undefined) return undefined;

  const results = [...folder.keys()].flatMap((path): [string, Result][] => {
    const [top, kind, name] = path.split('/');
    if (top !== RESULTS || name !== ABOUT) return [];
    const own = [...within(folder, `${top}/${kind}/`)].filter(([other]) => other !== ABOUT);
    return [[kind, { ...read(folder, path, aboutSchema), files: new Map(own) }]];
  });
  const notes = { ...(noted ?? { forms: {}, rules: firstWith(files, 'rules') }), system };
  return { project: { files, notes }, results: new Map(results) };
}
