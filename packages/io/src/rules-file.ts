import { InputError, parseRules, type RulesDocument, type System } from '@tailrace/model';
import { readYaml } from './yaml-document.js';

/**
 * Reads a YAML or JSON file of rule curves, and checks it against a system.
 * @throws InputError with the line of every problem found
 */
export async function readRules(file: string, system: System): Promise<RulesDocument> {
  const { value, lineOf } = await readYaml(file);
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    Array.isArray((value as RulesDocument).reservoirs)
  ) {
    const cure = "Give a YAML or JSON file with each reservoir's zones under its id; `tailrace rules` writes one.";
    throw new InputError({ file, message: 'this is not a rules file', cure });
  }
  try {
    parseRules(system, value);
    return { ...value, reservoirs: (value as RulesDocument).reservoirs ?? {} };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, file, line: lineOf(problem.path ?? '') })));
  }
}
