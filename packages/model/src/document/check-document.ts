import { InputError, type Problem, throwIfAny } from '../problems/input-error.js';
import { child, idOf } from '../problems/key-path.js';
import { suggest } from '../problems/suggest.js';
import { validate } from '../problems/validate.js';
import { formatMonth, type MonthRange, parseMonth } from '../quantities/calendar.js';
import { cascadeProblems } from '../river/cascade.js';
import { reservoirProblems } from './reservoir-checks.js';
import { reservoirSchema } from './river-schema.js';
import { anySystemSchema, type CheckedDocument, type InflowSource, MAX_DAMS, MAX_DEMANDS } from './schema.js';

/** An inflow source, with its dotted key and the months that `from` and `to` keep. */
export interface PlacedSource {
  source: InflowSource;
  path: string;
  keep: MonthRange;
}

/** A document's inflow sources, whether it has one or a list. */
export function inflowSources({ inflows }: CheckedDocument): PlacedSource[] {
  return [inflows].flat().map((source, index) => ({
    source,
    path: Array.isArray(inflows) ? `inflows.${index}` : 'inflows',
    keep: {
      from: source.from === undefined ? -Infinity : parseMonth(source.from),
      to: source.to === undefined ? Infinity : parseMonth(source.to, 11),
    },
  }));
}

function* sourceProblems({ source, path, keep }: PlacedSource, ids: string[]): Generator<Problem> {
  const inline = [source.start, source.series].filter((value) => value !== undefined).length;
  if (inline !== (source.file === undefined ? 2 : 0)) {
    yield { path, message: 'it is not clear where the inflows are', cure: 'Give either file, or start and series.' };
  }
  if (keep.from > keep.to) {
    const message = `from (${formatMonth(keep.from)}) is after to (${formatMonth(keep.to)})`;
    yield { path: `${path}.from`, message, cure: 'Swap them.' };
  }
  const named = {
    dam: source.dam === undefined ? [] : [source.dam],
    columns: Object.keys(source.columns ?? {}),
    series: Object.keys(source.series ?? {}),
  };
  for (const [key, dams] of Object.entries(named)) {
    for (const id of dams.filter((dam) => !ids.includes(dam)).slice(0, MAX_DAMS)) {
      yield { path: `${path}.${key}`, message: `unknown dam "${id}"`, cure: suggest(id, ids) };
    }
  }
}

/** Repeated ids, and dams that do not exist. */
function demandProblems(demands: unknown[], dams: string[]): Problem[] {
  const ids = demands.map(idOf);
  return demands.flatMap((demand, k): Problem[] => {
    const [id, at] = [ids[k], child(demand, 'at')];
    if (id !== undefined && ids.indexOf(id) < k) {
      return [{ path: `demands.${k}.id`, message: `two demands have the id "${id}"`, cure: 'Give each its own id.' }];
    }
    if (typeof at !== 'string' || dams.includes(at)) return [];
    return [{ path: `demands.${id ?? k}.at`, message: `unknown dam "${at}"`, cure: suggest(at, dams) }];
  });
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
  return [
    ...cascadeProblems(links),
    ...reservoirs.flatMap(reservoirProblems),
    ...demandProblems(listed('demands', MAX_DEMANDS), ids),
  ];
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
  const ids = [...checked.reservoirs, ...checked.runOfRiver].map((dam) => dam.id);
  throwIfAny([...problems, ...inflowSources(checked).flatMap((source) => [...sourceProblems(source, ids)])]);
  return checked;
}
