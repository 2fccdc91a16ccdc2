import { InputError } from '@tailrace/model';
import { decodeText } from './decode.js';
import type { Folder } from './folder.js';
import { LIMITS } from './limits.js';

export async function readPolicyWith<T>(parse: (input: unknown) => T, folder: Folder, file: string): Promise<T> {
  const text = decodeText(file, await folder.read(file, LIMITS.policyBytes));
  try {
    return parse(JSON.parse(text));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.problems.map((problem) => ({ ...problem, file })));
    if (!(error instanceof SyntaxError)) throw error;
    const cure = 'Give the policy.json that the study "run" or "optimize" writes.';
    throw new InputError({ file, message: 'this is not a policy file, or it is cut short', cure });
  }
}
