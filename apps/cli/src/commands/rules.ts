import { ruleCurves } from '@tailrace/study/any';
import type { SolverFlags } from '../flags.js';
import { loadRules } from '../load.js';
import { rulesText } from '../print/rules.js';
import { checkStudyFolder, saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface RulesFlags extends SolverFlags {
  curves?: number;
  rules?: string;
  seed?: number;
  folds?: number;
  drawn?: number;
}

export async function rules(file: string, flags: RulesFlags): Promise<void> {
  const { curves, seed, folds, drawn, out } = flags;
  const study = await conduct('rules', file, flags, async (system, options) => {
    const from = await loadRules(flags.rules, system);
    // The rules to start from may lie in the very folder that is to be written.
    checkStudyFolder(out, 'rules', system);
    return ruleCurves(system, { ...options, curves, seed, folds, drawn, rules: from });
  });
  const next = out === undefined ? ['Add --out DIR to keep the rules and get their chart.'] : [];
  conclude(study, flags, [...rulesText(study), ...next], await saveStudy(study, out));
}
