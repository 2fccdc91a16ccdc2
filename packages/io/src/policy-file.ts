import { type AnyPolicy, InputError, type Policy, parseAnyPolicy, parsePolicy } from '@tailrace/model';
import { decodeText } from './decode.js';
import { LIMITS } from './limits.js';
import { readBytes } from './read-file.js';

async function readWith<T>(parse: (input: unknown) => T, file: string): Promise<T> {
  const text = await decodeText(file, await readBytes(file, LIMITS.policyBytes));
  try {
    return parse(JSON.parse(text));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.problems.map((problem) => ({ ...problem, file })));
    if (!(error instanceof SyntaxError)) throw error;
    const cure = 'Give the policy.json that `tailrace run` or `tailrace optimize --out` writes.';
    throw new InputError({ file, message: 'this is not a policy file, or it is cut short', cure });
  }
}

/**
 * Reads a `policy.json` of either method.
 * @throws InputError if it is not one
 */
export function readAnyPolicy(file: string): Promise<AnyPolicy> {
  return readWith(parseAnyPolicy, file);
}

/**
 * Reads a `policy.json` of the grid.
 * @throws InputError if it is not one
 */
export function readPolicy(file: string): Promise<Policy> {
  return readWith(parsePolicy, file);
}
