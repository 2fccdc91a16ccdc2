// Edits of the river's dams, canals and demands, each of which leaves no reference dangling.
import { differenceOf } from '@tailrace/model/internal/document';
import type { Key } from '@tailrace/model/internal/problems';
import { alternativesOf, under, withRiver } from './alternatives.js';
import { type Project, rulesInForce, withNotes, withYaml } from './project.js';
import {
  asText,
  type Entry,
  entriesOf,
  entryOf,
  freeName,
  getIn,
  isEntry,
  listOf,
  setIn,
  slugOf,
  withKeyRenamed,
} from './values.js';

export const LISTS = {
  reservoirs: 'Reservoir',
  runOfRiver: 'Run-of-river dam',
  demands: 'Demand',
  canals: 'Canal',
};

export type List = keyof typeof LISTS;
export type Place = [list: List, position: number];

export interface Element {
  place: Place;
  id: string;
  name: string;
  entry: Entry;
}

const ALL = Object.keys(LISTS) as List[];
export const DAMS: List[] = ['reservoirs', 'runOfRiver'];

export const elementsOf = (river: Entry | undefined, lists = ALL): Element[] =>
  lists.flatMap((list) =>
    entriesOf(river?.[list]).map((entry, position): Element => {
      const id = asText(entry.id);
      return { place: [list, position], id, name: asText(entry.name) || id, entry };
    }),
  );

/** `inflows` and `observed` each hold one source or a list of them. */
export function sourcesOf(river: Entry | undefined, key: string): { keys: Key[]; source: Entry }[] {
  const given = river?.[key];
  return isEntry(given)
    ? [{ keys: [key], source: given }]
    : entriesOf(given).map((source, k) => ({ keys: [key, k], source }));
}

export function withSource(river: Entry, key: string, source: Entry): Entry {
  const others = sourcesOf(river, key).map((one) => one.source);
  return { ...river, [key]: others.length > 0 ? [...others, source] : source };
}

export function withoutSource(river: Entry, keys: Key[]): Entry {
  const changed = setIn(river, keys, undefined);
  return sourcesOf(changed, String(keys[0])).length > 0 ? changed : setIn(changed, [keys[0]], undefined);
}

export const freeId = (river: Entry, name: string): string =>
  freeName(
    slugOf(name) || 'element',
    elementsOf(river).map(({ id }) => id),
  );

/** Adds it at the end of its list. Figures are left for the user to give: a made-up one could pass for a fact. */
export function withElement(river: Entry, list: List, given: Entry = {}): Entry {
  const name = asText(given.name) || `${LISTS[list]} ${listOf(river[list]).length + 1}`;
  const entry = { id: freeId(river, name), name, ...(list === 'reservoirs' && { storage: {}, release: {} }) };
  return { ...river, [list]: [...listOf(river[list]), { ...entry, ...given, id: entry.id }] };
}

export const withCopy = (river: Entry, { place: [list], name, entry }: Element): Entry =>
  withElement(river, list, { ...entry, name: `${name} copy` });

const NAMING: [List, string][] = [
  ['reservoirs', 'downstream'],
  ['runOfRiver', 'downstream'],
  ['demands', 'at'],
  ['canals', 'from'],
  ['canals', 'to'],
];

/** The keys whose value is a dam's id. */
const namings = (river: Entry, id: string): Key[][] =>
  NAMING.flatMap(([list, key]) =>
    elementsOf(river, [list]).flatMap(({ place, entry }) => (entry[key] === id ? [[...place, key]] : [])),
  );

/** Without a new id, the dam's series are dropped. */
function withSeriesRenamed(river: Entry, from: string, to?: string): Entry {
  const sources = ['inflows', 'observed'].flatMap((key) => sourcesOf(river, key)).reverse();
  return sources.reduce((changed, { keys, source }) => {
    if (source.dam === from) return to ? setIn(changed, [...keys, 'dam'], to) : withoutSource(changed, keys);
    return ['columns', 'series', 'days']
      .filter((key) => isEntry(source[key]))
      .reduce((all, key) => setIn(all, [...keys, key], withKeyRenamed(entryOf(source[key]), from, to)), changed);
  }, river);
}

/** A dam takes its demands and canals with it, and what flowed into it flows on to the next. */
export function withoutElement(river: Entry, { place, id, entry }: Element): Entry {
  let changed = setIn(river, place, undefined);
  if (DAMS.includes(place[0])) {
    changed = withSeriesRenamed(changed, id);
    for (let [keys] = namings(changed, id); keys; [keys] = namings(changed, id))
      changed =
        keys[2] === 'downstream'
          ? setIn(changed, keys, entry.downstream === id ? undefined : entry.downstream)
          : setIn(changed, keys.slice(0, 2), undefined);
  }
  const emptied = ALL.filter((list) => listOf(changed[list]).length === 0);
  return emptied.reduce((all, list) => setIn(all, [list], undefined), changed);
}

function riverRenamed(river: Entry, list: List, from: string, to: string): Entry {
  const element = elementsOf(river, [list]).find(({ id }) => id === from);
  const changed = element ? setIn(river, [...element.place, 'id'], to) : river;
  if (!DAMS.includes(list)) return changed;
  return namings(changed, from).reduce((all, keys) => setIn(all, keys, to), withSeriesRenamed(changed, from, to));
}

function rulesRenamed(value: unknown, from: string, to: string, key = ''): unknown {
  if (Array.isArray(value))
    return value.map((item) => (key === 'of' && item === from ? to : rulesRenamed(item, from, to)));
  if (!isEntry(value)) return value;
  const entry = key === 'reservoirs' || key === 'allow' ? withKeyRenamed(value, from, to) : value;
  return Object.fromEntries(Object.entries(entry).map(([name, inner]) => [name, rulesRenamed(inner, from, to, name)]));
}

/** Gives an element another id in the river, its alternatives and its rule curves. */
export function withId(project: Project, alternative: string | undefined, { place, id }: Element, to: string): Project {
  const rename = (river: Entry): Entry =>
    getIn(river, [...place, 'id']) === undefined
      ? setIn(river, [...place, 'id'], to)
      : riverRenamed(river, place[0], id, to);
  if (alternative !== undefined) return withRiver(project, alternative, rename);
  const renamed = withYaml(project, project.notes.system, (base) =>
    alternativesOf(base).reduce((changed, { set }, k) => {
      const river = JSON.stringify(set ?? {}).includes(id) && under(base, entryOf(set));
      return river ? setIn(changed, ['alternatives', k, 'set'], differenceOf(rename(base), rename(river))) : changed;
    }, rename(base)),
  );
  const inRules = (rules: Entry): Entry => entryOf(rulesRenamed(rules, id, to));
  const { rules, draft } = project.notes;
  const ruled = rules && rulesInForce(project) ? withYaml(renamed, rules, inRules) : renamed;
  return withNotes(ruled, { draft: draft && inRules(draft) });
}
