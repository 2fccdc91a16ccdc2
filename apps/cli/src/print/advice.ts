import type { AnyPolicy } from '@tailrace/model';
import { adviceInParts } from '@tailrace/report/internal';
import type { ReleaseAdvice } from '@tailrace/study/any';
import { figure, percent, table } from './text.js';

export function adviceText(policy: AnyPolicy, advice: ReleaseAdvice): string[] {
  const { title, parts, notes } = adviceInParts(policy, advice, { figure, percent });
  const body = parts.map((part) => (typeof part === 'string' ? part : table(part.head, part.rows)));
  return [title, ...body, notes.join('\n')].filter(Boolean);
}
