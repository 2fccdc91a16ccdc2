import { InputError } from '@tailrace/model';
import { validate } from '@tailrace/model/internal/problems';
import type { z } from 'zod';

/** A policy, the deepest thing that a request has, needs 9. */
const MOST_NESTING = 32;

/** Goes by the text, since everything that follows a parsed value down takes time or stack for each level. */
function checkNesting(text: string): void {
  for (let k = 0, depth = 0, quoted = false; k < text.length; k++) {
    const character = text[k];
    if (character === '"') quoted = !quoted;
    else if (quoted) k += Number(character === '\\');
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MOST_NESTING) {
      throw new InputError({
        message: `the body is nested over the limit of ${MOST_NESTING} levels deep`,
        cure: 'Send only values that a system file can have.',
      });
    }
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError({ message: 'the body is not JSON', cure: 'Send one JSON object.' });
  }
}

/** A system goes on as it came: some of its defaults depend on its other keys, so the schema must not fill them in. */
export function parseBody<T extends object>(schema: z.ZodType<T>, text: string): T {
  checkNesting(text);
  const body = parseJson(text);
  // The schemas would drop this key in silence.
  if (/"__proto__"\s*:/.test(text)) throw new InputError({ message: '"__proto__" is not a key', cure: 'Remove it.' });
  const checked = validate(schema, body);
  return 'system' in checked ? { ...checked, system: (body as { system: unknown }).system } : checked;
}
