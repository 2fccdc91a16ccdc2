import * as z from 'zod';
import { InputError, type Problem, throwIfAny } from '../problems/input-error.js';
import { child, idOf } from '../problems/key-path.js';
import { suggest } from '../problems/suggest.js';
import { validate } from '../problems/validate.js';
import { formatMonth, type MonthRange, parseMonth } from '../quantities/calendar.js';
import { canalProblems, cascadeProblems } from '../river/cascade.js';
import { alternativeProblems } from './alternatives.js';
import { twelve } from './fields.js';
import { marketProblems } from './market-schema.js';
import { reservoirProblems } from './reservoir-checks.js';
import { reservoirSchema } from './river-schema.js';
import {
  anySystemSchema,
  type CheckedDocument,
  type InflowSource,
  MAX_DAMS,
  MAX_DEMANDS,
  type ObservedSource,
  unitsSchema,
} from './schema.js';
import { scaleOf } from './storages.js';

/** A source, with its dotted key and the months that `from` and `to` keep. */
export interface PlacedSource<Source = InflowSource> {
  source: Source;
  path: string;
  keep: MonthRange;
}

function placed<Source extends InflowSource | ObservedSource>(
  key: string,
  given: Source | Source[],
): PlacedSource<Source>[] {
  return (Array.isArray(given) ? given : [given]).map((source, index) => ({
    source,
    path: Array.isArray(given) ? `${key}.${index}` : key,
    keep: {
      from: source.from === undefined ? -Infinity : parseMonth(source.from),
      to: source.to === undefined ? Infinity : parseMonth(source.to, 11),
    },
  }));
}

/** @throws InputError if the sources, as they are written under a key, do not fit the schema */
export function placeSources(
  key: 'inflows' | 'observed',
  written: unknown[],
): PlacedSource<InflowSource | ObservedSource>[] {
  const schema = z.object({ [key]: anySystemSchema.shape[key] });
  return placed<InflowSource | ObservedSource>(key, validate(schema, { [key]: written })[key] ?? []);
}

/** A document's inflow sources, whether it has one or a list. */
export const inflowSources = ({ inflows }: CheckedDocument): PlacedSource[] => placed('inflows', inflows);

export const observedSources = ({ observed = [] }: CheckedDocument): PlacedSource<ObservedSource>[] =>
  placed('observed', observed);

function* sourceProblems(
  { source, path, keep }: PlacedSource<InflowSource | ObservedSource>,
  dams: { id: string; ownInflow?: boolean }[],
): Generator<Problem> {
  const inline = [source.start, source.series ?? source.days].filter((value) => value !== undefined).length;
  if (inline !== (source.file === undefined ? 2 : 0)) {
    yield { path, message: 'it is not clear where the values are', cure: 'Give either file, or start and series.' };
  }
  if (keep.from > keep.to) {
    const message = `from (${formatMonth(keep.from)}) is after to (${formatMonth(keep.to)})`;
    yield { path: `${path}.from`, message, cure: 'Swap them.' };
  }
  const named = {
    dam: source.dam === undefined ? [] : [source.dam],
    columns: Object.keys(source.columns ?? {}),
    series: Object.keys(source.series ?? {}),
    days: Object.keys(source.days ?? {}),
  };
  const ids = dams.map(({ id }) => id);
  for (const [key, given] of Object.entries(named)) {
    for (const { id } of dams.filter((dam) => dam.ownInflow === false && given.includes(dam.id))) {
      yield {
        path: `${path}.${key}`,
        message: `"${id}" has ownInflow: false`,
        cure: 'Remove that key, or this series.',
      };
    }
    for (const id of given.filter((dam) => !ids.includes(dam)).slice(0, MAX_DAMS)) {
      yield { path: `${path}.${key}`, message: `unknown dam "${id}"`, cure: suggest(id, ids) };
    }
  }
}

/** Results and rules name demands and canals side by side, so no two of them may share an id. */
function repeatedIds(lists: Record<'demands' | 'canals', unknown[]>): Problem[] {
  const all = Object.entries(lists).flatMap(([key, list]) => list.map((entry, k) => ({ key, k, id: idOf(entry) })));
  return all.flatMap((entry) => {
    const first = all.find(({ id }) => id === entry.id) ?? entry;
    if (entry.id === undefined || first === entry) return [];
    const message = `${first.key === entry.key ? `two ${entry.key}` : 'a demand and a canal'} have the id "${entry.id}"`;
    return { path: `${entry.key}.${entry.k}.id`, message, cure: 'Give each its own id.' };
  });
}

function* demandProblems(demand: unknown, k: number, dams: string[]): Generator<Problem> {
  const [path, at] = [`demands.${idOf(demand) ?? k}`, child(demand, 'at')];
  if (typeof at === 'string' && !dams.includes(at))
    yield { path: `${path}.at`, message: `unknown dam "${at}"`, cure: suggest(at, dams) };
  const [first, whole] = ['firstPenalty', 'penalty'].map((key) => twelve(child(demand, key)).map(Number));
  if (first.some((penalty, month) => penalty > whole[month])) {
    const cure = 'It is a part of the penalty: lower it, or raise penalty.';
    yield { path: `${path}.firstPenalty`, message: 'the first hm³ short costs more than the penalty', cure };
  }
}

/** A plant's head is given in just one way. */
function headProblems({ reservoirs, runOfRiver }: CheckedDocument): Problem[] {
  const problem = (path: string, ways: Record<string, unknown>): Problem[] => {
    const [keys, given] = [Object.keys(ways), Object.keys(ways).filter((key) => ways[key] !== undefined)];
    const cure = `Give one of ${keys.join(', ')}.`;
    if (given.length === 0) return [{ path: `${path}.${keys[0]}`, message: 'missing', cure }];
    return given.length > 1
      ? [{ path: `${path}.${given[1]}`, message: `${given.join(' and ')} are both given`, cure }]
      : [];
  };
  return [
    ...reservoirs.flatMap(({ id, plant }) =>
      plant
        ? problem(`reservoirs.${id}.plant`, {
            tailwater: plant.tailwater,
            head: plant.head,
            specificPower: plant.specificPower,
          })
        : [],
    ),
    ...runOfRiver.flatMap(({ id, head, specificPower }) => problem(`runOfRiver.${id}`, { head, specificPower })),
  ];
}

const tolerant = reservoirSchema.loose();

/** Looks at whatever is well formed, so that a slip in one place does not hide the faults elsewhere. */
function riverProblems(document: unknown): Problem[] {
  const listed = (key: string, most = MAX_DAMS): unknown[] => {
    const list = child(document, key);
    return Array.isArray(list) && list.length <= most ? list : [];
  };
  const links = ['reservoirs', 'runOfRiver'].flatMap((key) =>
    listed(key).flatMap((dam) => {
      const [id, next] = [idOf(dam), child(dam, 'downstream')];
      return id ? [{ id, downstream: typeof next === 'string' ? next : undefined, path: `${key}.${id}` }] : [];
    }),
  );
  const reservoirs = listed('reservoirs').flatMap((dam) => tolerant.safeParse(dam, { jitless: true }).data ?? []);
  const ids = links.map(({ id }) => id);
  const scale = scaleOf(unitsSchema.safeParse(child(document, 'units')).data ?? { volume: 'hm3', length: 'm' });
  const [demands, canals] = [listed('demands', MAX_DEMANDS), listed('canals')];
  const crossings = canals.flatMap((canal) => {
    const [id, from, to] = [idOf(canal), child(canal, 'from'), child(canal, 'to')];
    return id && typeof from === 'string' && typeof to === 'string' ? { id, from, to } : [];
  });
  return [
    ...cascadeProblems(links),
    ...canalProblems(links, crossings),
    ...reservoirs.flatMap((reservoir) => reservoirProblems(reservoir, scale)),
    ...repeatedIds({ demands, canals }),
    ...demands.flatMap((demand, k) => [...demandProblems(demand, k, ids)]),
  ];
}

/** Its months would be spread evenly, and its floods lost. */
export function droppedDayProblems({
  inflows,
  simulation,
}: Pick<CheckedDocument, 'inflows' | 'simulation'>): Problem[] {
  if (simulation.step !== 'day' || ![inflows].flat().some(({ daysDropped }) => daysDropped)) return [];
  const cure = 'Make the bundle with --set simulation.step=day, which keeps them.';
  return [{ path: 'simulation.step', message: 'this bundle has dropped its days', cure }];
}

/** Checks all of a system document that needs no other file, and fills in its defaults. */
export function checkDocument(document: unknown): CheckedDocument {
  const problems = riverProblems(document);
  let checked: CheckedDocument;
  try {
    checked = validate(anySystemSchema, document);
  } catch (error) {
    throw error instanceof InputError ? new InputError([...error.problems, ...problems]) : error;
  }
  if (checked.load && child(document, 'price') == null) checked.price = 0;
  const dams = [...checked.reservoirs, ...checked.runOfRiver];
  const lakes = checked.reservoirs.map(({ id }) => ({ id }));
  throwIfAny([
    ...problems,
    ...marketProblems(checked),
    ...alternativeProblems(checked.alternatives),
    ...droppedDayProblems(checked),
    ...headProblems(checked),
    ...inflowSources(checked).flatMap((source) => [...sourceProblems(source, dams)]),
    ...observedSources(checked).flatMap((source) => [...sourceProblems(source, lakes)]),
  ]);
  return checked;
}
