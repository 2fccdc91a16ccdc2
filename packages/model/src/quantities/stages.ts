import { commonDays, MONTH_NAMES, monthNamed } from './calendar.js';

/** A run of consecutive months for which the policy makes one plan. */
export interface Stage {
  /** As in `Jan-May`. */
  name: string;
  /** In order, with January as 0. They may wrap the new year. */
  months: number[];
}

const short = (month: number): string => MONTH_NAMES[month].slice(0, 3);

function stageOf(first: number, last: number): Stage {
  const months = Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, k) => (first + k) % 12);
  return { name: first === last ? short(first) : `${short(first)}-${short(last)}`, months };
}

/** Reads `jan-may` or `August`. */
export function parseStage(text: string): Stage | undefined {
  const ends = text.split(/[-–—]/).map(monthNamed);
  return ends.length > 2 || ends.includes(-1) ? undefined : stageOf(ends[0], ends[ends.length - 1]);
}

/** The stages as they follow each other through the year, beginning with the first one listed. */
export function parseStages(texts: string[] | undefined): Stage[] {
  const stages = texts?.flatMap((text) => parseStage(text) ?? []) ?? MONTH_NAMES.map((_, m) => stageOf(m, m));
  const place = (stage: Stage): number => (stage.months[0] - stages[0].months[0] + 12) % 12;
  return stages.toSorted((a, b) => place(a) - place(b));
}

/** What keeps the stages from covering each month exactly once, if anything. */
export function coverageFaults(stages: Stage[]): string[] {
  const owners = MONTH_NAMES.map((_, month) => stages.filter((stage) => stage.months.includes(month)));
  const left = MONTH_NAMES.filter((_, month) => owners[month].length === 0);
  const overlaps = owners.flatMap((found, month) =>
    found.length > 1 ? [`${found.map((stage) => stage.name).join(' and ')} overlap in ${MONTH_NAMES[month]}`] : [],
  );
  return left.length > 0 ? [...overlaps, `the stages leave out ${left.join(', ')}`] : overlaps;
}

/** The index of the stage that a month (0 to 11) is in. */
export function stageOfMonth(stages: readonly Stage[], month: number): number {
  return stages.findIndex(({ months }) => months.includes(month));
}

/** Days in a stage of a 365-day year. */
export function stageDays(stage: Stage): number {
  return stage.months.reduce((days, month) => days + commonDays(month), 0);
}
