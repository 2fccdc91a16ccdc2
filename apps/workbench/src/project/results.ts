// What a study left, and whether it still answers for the river as it now is.
import CRC32 from 'crc-32';
import * as z from 'zod';
import { riverOf } from './alternatives.js';
import { namedFiles, namedPaths } from './named-files.js';
import { type Files, type Project, pathOf, rulesInForce, textOf } from './project.js';
import type { Entry } from './values.js';

const panelSchema = z.object({ subject: z.string(), title: z.string(), lines: z.array(z.string()) });

/** One chart of a replay. Its lines follow those of the panel before it in the file `CHART`. */
export type Panel = z.output<typeof panelSchema>;

/** Single-precision columns of equal length: the days since 1970, and then each line. */
export const CHART = 'chart.bin';

export const aboutSchema = z.object({
  /** Of the river that was studied. */
  river: z.string(),
  /** Of the rule curves that it used, if any. */
  rules: z.string().optional(),
  alternative: z.string().optional(),
  form: z.record(z.string(), z.unknown()),
  finished: z.iso.datetime(),
  seconds: z.number(),
  panels: z.array(panelSchema).default([]),
  /** What the policy in `policy.json` can be told of the inflows. */
  policy: z
    .object({ classes: z.int().min(1).max(1000), takesInflows: z.boolean(), takesHistory: z.boolean() })
    .optional(),
});

export interface Result extends z.output<typeof aboutSchema> {
  /** Those that the command writes with `--out`, and the chart. */
  files: Files;
}

/** By kind of study. */
export type Results = ReadonlyMap<string, Result>;

const sums = new WeakMap<Uint8Array, number>();
const fingerprints = new WeakMap<Files, Map<string, string>>();

function sumOf(bytes?: Uint8Array): number {
  if (bytes && !sums.has(bytes)) sums.set(bytes, CRC32.buf(bytes));
  return (bytes && sums.get(bytes)) ?? 0;
}

export const fingerprintOf = (value: unknown): string => (CRC32.str(JSON.stringify(value ?? null)) >>> 0).toString(16);

/** Changes with what the river says and with its files, but not with comments, nor with alternatives unless asked. */
export function riverFingerprint(project: Project, alternative?: string, withAlternatives = false): string {
  const known = fingerprints.get(project.files) ?? new Map<string, string>();
  const key = JSON.stringify([project.notes.system, alternative, withAlternatives]);
  if (!known.has(key)) {
    const { alternatives, ...river } = riverOf(project, alternative) ?? {};
    const paths = withAlternatives ? namedPaths(project) : namedFiles(river).map(({ name }) => pathOf(project, name));
    const contents = paths.map((path) => sumOf(project.files.get(path)));
    fingerprints.set(project.files, known.set(key, fingerprintOf([river, withAlternatives && alternatives, contents])));
  }
  return known.get(key) as string;
}

/** The rule curves that a study's form asks for. */
export const rulesAsked = (project: Project, { under }: Entry): Entry | undefined =>
  under === 'draft'
    ? (project.notes.draft ?? rulesInForce(project))
    : under === 'rules'
      ? rulesInForce(project)
      : undefined;

/** What a study of this kind, with this form, would now be about. */
export function subjectOf(
  project: Project,
  alternative: string | undefined,
  kind: string,
  form: Entry,
): Pick<Result, 'river' | 'rules' | 'alternative'> {
  const isOfAll = kind === 'appraise';
  const [view, rules] = [isOfAll ? undefined : alternative, rulesAsked(project, form)];
  const hydrograph = typeof form.file === 'string' ? `-${sumOf(project.files.get(pathOf(project, form.file)))}` : '';
  return {
    river: riverFingerprint(project, view, isOfAll) + hydrograph,
    rules: rules && fingerprintOf(rules),
    alternative: view,
  };
}

/** What has changed since, if anything. */
export function changeSince(
  result: Result,
  kind: string,
  project: Project,
  alternative?: string,
): 'river' | 'rules' | undefined {
  const now = subjectOf(project, alternative, kind, result.form);
  if (now.river !== result.river) return 'river';
  // A fit starts from the curves and then replaces them, which does not outdate it.
  return kind !== 'rules' && now.rules !== result.rules ? 'rules' : undefined;
}

/** The latest result that holds a policy, and among those one for this river if there is any. */
export function policyResult(results: Results, river: string): Result | undefined {
  const all = [...results.values()].filter(({ policy }) => policy).sort((a, b) => b.finished.localeCompare(a.finished));
  return all.find((one) => one.river === river) ?? all[0];
}

const summaries = new WeakMap<Result, unknown>();

export function summaryOf<Summary>(result: Result): Summary {
  if (!summaries.has(result)) summaries.set(result, JSON.parse(textOf(result.files.get('summary.json'))));
  return summaries.get(result) as Summary;
}
