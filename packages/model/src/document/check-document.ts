import { InputError, type Problem, throwIfAny } from '../problems/input-error.js';
import { child, idOf } from '../problems/key-path.js';
import { suggest } from '../problems/suggest.js';
import { validate } from '../problems/validate.js';
import { formatMonth, type MonthRange, parseMonth } from '../quantities/calendar.js';
import { cascadeProblems } from '../river/cascade.js';
import { reservoirProblems } from './reservoir-checks.js';
import { type CheckedDocument, type InflowSource, MAX_DAMS, reservoirSchema, systemSchema } from './schema.js';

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

const tolerant = reservoirSchema.loose();

/** Looks at whatever is well formed, so that a slip in one place does not hide the faults elsewhere. */
function damProblems(document: unknown): Problem[] {
  const listed = (key: string): unknown[] => {
    const list = child(document, key);
    return Array.isArray(list) && list.length <= MAX_DAMS ? list : [];
  };
  const links = ['reservoirs', 'runOfRiver'].flatMap((key) =>
    listed(key).flatMap((dam) => {
      const [id, next] = [idOf(dam), child(dam, 'downstream')];
      return id ? [{ id, downstream: typeof next === 'string' ? next : undefined, path: `${key}.${id}` }] : [];
    }),
  );
  const reservoirs = listed('reservoirs').flatMap((dam) => tolerant.safeParse(dam, { jitless: true }).data ?? []);
  return [...cascadeProblems(links), ...reservoirs.flatMap(reservoirProblems)];
}

/** Checks all of a system document that needs no other file, and fills in its defaults. */
export function checkDocument(document: unknown): CheckedDocument {
  const problems = damProblems(document);
  let checked: CheckedDocument;
  try {
    checked = validate(systemSchema, document);
  } catch (error) {
    throw error instanceof InputError ? new InputError([...error.problems, ...problems]) : error;
  }
  const ids = [...checked.reservoirs, ...checked.runOfRiver].map((dam) => dam.id);
  throwIfAny([...problems, ...inflowSources(checked).flatMap((source) => [...sourceProblems(source, ids)])]);
  return checked;
}
