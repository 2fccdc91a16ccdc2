// Where the lakes are now, from flags and from a file.
import { readState } from '@tailrace/io';
import { daysInMonth, InputError } from '@tailrace/model';
import { storageAtShare } from '@tailrace/model/internal/document';
import { monthNamed, parsePercent, sizeInMonth, splitQuantity, unitSize } from '@tailrace/model/internal/quantities';
import type { StateFlags } from './flags.js';
import { noteInputs } from './inputs.js';
import { warn } from './print/text.js';

const MEASURES = {
  volume: { unit: 'hm3', cure: 'Give a number of hm³, or one with its unit, as in 730kaf.' },
  length: { unit: 'm', cure: 'Give a number of m, or one with its unit, as in 3560ft.' },
};

type Measure = keyof typeof MEASURES;

/** With a `month`, from 1, a flow stands for the volume that it brings in that month, or in some of its `days`. */
export function quantity(flag: string, text: string, measure: Measure, month?: number, days?: number): number {
  const { unit: usual, cure } = MEASURES[measure];
  const found = splitQuantity(text);
  const unit = found?.unit || usual;
  const size = month ? sizeInMonth(unit, month - 1, days) : unitSize(measure, unit);
  if (!found || !size) throw new InputError({ path: flag, message: `found "${text}"`, cure });
  return found.amount * size;
}

interface Dam {
  id: string;
  name: string;
  storage?: { min: number; max: number };
}

/** A volume, or a share of the lake's usable storage. An unknown lake is left for the study to name. */
function storageOf(flag: string, text: string, dam?: Dam): number {
  const share = parsePercent(text);
  return share === undefined
    ? quantity(flag, text, 'volume')
    : storageAtShare(dam?.storage ?? { min: 0, max: 0 }, share);
}

function byDam(
  flag: string,
  texts: string[] | undefined,
  read: (place: string, text: string, id: string) => number,
): Record<string, number> {
  const found = new Map<string, number>();
  for (const text of texts ?? []) {
    const [, id, value] = /^(.+)=([^=]*)$/.exec(text) ?? [];
    if (id === undefined || found.has(id)) {
      throw new InputError({
        path: flag,
        message: `found "${text}"`,
        cure: `Give each dam once, as in ${flag} upper=900.`,
      });
    }
    found.set(id, read(`${flag} ${id}`, value, id));
  }
  return Object.fromEntries(found);
}

function dateOf(text: string): { month: number; day: number } {
  const [year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(12 * year + month - 1)) return { month, day };
  throw new InputError({
    path: '--date',
    message: `found "${text}"`,
    cure: 'Give a day that exists, as in 2027-01-14.',
  });
}

export function monthOf(text?: string): number {
  if (text === undefined)
    throw new InputError({ path: '--month', message: 'missing', cure: "Give 1 to 12, or a month's name." });
  const named = monthNamed(text);
  if (named >= 0 || /^(0?[1-9]|1[0-2])$/.test(text)) return named + 1 || Number(text);
  throw new InputError({ path: '--month', message: `found "${text}"`, cure: "Give 1 to 12, or a month's name." });
}

export interface State extends Record<'storages' | 'levels' | 'forecast', Record<string, number>> {
  month: number;
  class?: number;
  before?: number[];
  day?: number;
  yesterday?: Record<string, number>;
}

type Flags = StateFlags & { forecast?: string[]; yesterday?: string[] };

/** A flag takes the place of what the file says of its dam. */
export async function stateOf(flags: Flags, dams: Dam[]): Promise<State> {
  const { month, day } =
    flags.date === undefined ? { month: monthOf(flags.month), day: undefined } : dateOf(flags.date);
  const days = day && 1;
  const storages = byDam('--storage', flags.storage, (place, text, id) =>
    storageOf(
      place,
      text,
      dams.find((dam) => dam.id === id),
    ),
  );
  const levels = byDam('--level', flags.level, (place, text) => quantity(place, text, 'length'));
  const state = {
    month,
    ...(day && { day }),
    class: flags.class,
    before: flags.before?.split(',').map((text) => quantity('--before', text, 'volume')),
    storages,
    levels,
    forecast: byDam('--forecast', flags.forecast, (place, text) => quantity(place, text, 'volume', month, days)),
    yesterday: byDam('--yesterday', flags.yesterday, (place, text) => quantity(place, text, 'volume', month, 1)),
  };
  if (flags.state === undefined) return state;

  noteInputs(flags.state);
  const file = await readState(flags.state, dams, month, flags.decimal, days);
  warn(file.warnings);
  const unflagged = (values: Record<string, number>): Record<string, number> =>
    Object.fromEntries(
      Object.entries(values).filter(([id]) => !Object.hasOwn(storages, id) && !Object.hasOwn(levels, id)),
    );
  return {
    ...state,
    storages: { ...unflagged(file.storages), ...storages },
    levels: { ...unflagged(file.levels), ...levels },
    forecast: { ...file.forecast, ...state.forecast },
    // A file may serve for months too, which have no yesterday.
    yesterday: { ...(day && file.yesterday), ...state.yesterday },
  };
}

/** Rethrows the problems of a query with the flag, or the file, that each came from. */
export function blameState(flags: Flags, error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const given = [flags.storage, flags.level, flags.forecast, flags.yesterday].flatMap((texts) => texts ?? []);
  const problems = error.problems.map((problem) => {
    if (problem.path === 'soFar') return { ...problem, path: '--so-far' };
    const [, key, id] =
      /^(storage|level|forecast|class|inflow|months|before|yesterday)s?(?:\.(.*))?$/s.exec(problem.path ?? '') ?? [];
    if (!key || problem.path?.startsWith('inflows')) return problem;
    const cure = problem.cure.replace(/(to [\d.]+ (hm³|m))\.$/, '$1, or add its unit, as in 730kaf or 3560ft.');
    const isInFile = flags.state !== undefined && id !== undefined && !given.some((text) => text.startsWith(`${id}=`));
    return {
      ...problem,
      cure,
      ...(isInFile ? { file: flags.state, path: id } : { path: `--${key}${id ? ` ${id}` : ''}` }),
    };
  });
  throw new InputError(problems);
}
