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

/** Input that cannot be used. Any other error from Tailrace is a fault of its own. */
export class InputError extends Error {
  override name = 'InputError';
  readonly problems: Problem[];

  constructor(problems: Problem | Problem[]) {
    const all = [problems].flat();
    const lines = all.slice(0, MOST_SHOWN).map(describe);
    if (all.length > MOST_SHOWN) lines.push(`… and ${all.length - MOST_SHOWN} more.`);
    super(lines.join('\n'));
    this.problems = all;
  }
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}
