import { InputError, parseRules, type RulesDocument, type System } from '@tailrace/model';
import type { Folder } from './folder.js';
import { readYaml } from './yaml-document.js';

export async function readRules(folder: Folder, file: string, system: System): Promise<RulesDocument> {
  const { value, lineOf } = await readYaml(folder, file);
  if (
    typeof value !== 'object' ||
    value === null ||
    Array.isArray(value) ||
    Array.isArray((value as RulesDocument).reservoirs)
  ) {
    const cure = "Give a YAML or JSON file with each reservoir's zones under its id, or fit rule curves to get one.";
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
