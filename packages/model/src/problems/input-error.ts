/** One thing that is wrong with the input: where, what, and what would do. */
export interface Problem {
  file?: string;
  /** Counted from 1. In a workbook it is the row. */
  line?: number;
  /** A dotted key, with dams by id: `reservoirs.upper.storage.min`. */
  path?: string;
  message: string;
  cure: string;
}

const MOST_SHOWN = 30;

function describe({ file, line, path, message, cure }: Problem): string {
  const position = file && line ? `${file}:${line}` : file;
  return `${[position, path, message].filter(Boolean).join(': ')}. ${cure}`;
}

/** The same slip all through a list, such as twelve flows with no unit, is told once. */
function linesOf(problems: Problem[]): string[] {
  const kindOf = (problem?: Problem): string | undefined =>
    problem?.path?.match(/\.\d+$/) ? `${problem.path.replace(/\d+$/, '')} ${problem.cure}` : undefined;
  const runs: Problem[][] = [];
  problems.forEach((problem, k) => {
    if (kindOf(problem) && kindOf(problem) === kindOf(problems[k - 1])) runs[runs.length - 1].push(problem);
    else runs.push([problem]);
  });
  return runs.map(
    (run) => describe(run[0]) + (run.length > 1 ? ` So too for ${run.length - 1} more in this list.` : ''),
  );
}

/** Input that cannot be used. Any other error from Tailrace is a fault of its own. */
export class InputError extends Error {
  override name = 'InputError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    const lines = linesOf(all);
    if (lines.length > MOST_SHOWN) lines.splice(MOST_SHOWN, Infinity, `… and ${lines.length - MOST_SHOWN} more.`);
    super(lines.join('\n'));
    this.problems = all;
  }
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
