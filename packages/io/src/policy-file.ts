import { InputError, type Policy, parsePolicy } from '@tailrace/model';
import { decodeText } from './decode.js';
import { LIMITS } from './limits.js';
import { readBytes } from './read-file.js';

/**
 * Reads a `policy.json`.
 * @throws InputError if it is not one
 */
export async function readPolicy(file: string): Promise<Policy> {
  const text = await decodeText(file, await readBytes(file, LIMITS.policyBytes));
  try {
    return parsePolicy(JSON.parse(text));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.problems.map((problem) => ({ ...problem, file })));
    if (!(error instanceof SyntaxError)) throw error;
    const cure = 'Give the policy.json that `tailrace run` or `tailrace optimize --out` writes.';
    throw new InputError({ file, message: 'this is not a policy file, or it is cut short', cure });
  }
}
