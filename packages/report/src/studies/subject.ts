import { formatMonth, type System } from '@tailrace/model';
import type { Study } from '@tailrace/study/any';

export type StudyOf<Kind> = Extract<Study, { kind: Kind }>;

export function operatorName({ rule, rules }: { rule?: string; rules?: object }): string {
  if (rule === 'observed') return 'The dams as they were run';
  return rule ? `The ${rule} rule` : rules ? 'Rule curves' : 'A saved policy';
}

export const recordOf = ({ inflows: { start, months } }: System): string =>
  `the inflows of ${formatMonth(start)} to ${formatMonth(start + months - 1)}`;
