import { rulesCsv, rulesYaml } from '@tailrace/io';
import { rulesJsonSchema } from '@tailrace/model';
import { type RulesStudy, ruleCurves } from '@tailrace/study/any';
import type { SolverFlags } from '../flags.js';
import { loadRules } from '../load.js';
import { rulesText } from '../print/rules.js';
import { checkStudyFolder, OF_A_REPLAY, saveStudy, type Writers } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface RulesFlags extends SolverFlags {
  curves?: number;
  rules?: string;
  seed?: number;
  folds?: number;
  drawn?: number;
}

const TABLES: Writers<RulesStudy> = {
  'rules.yaml': ({ system, summary }) =>
    `# yaml-language-server: $schema=./rules.schema.json\n${rulesYaml(system, summary.rules)}`,
  'rules.schema.json': () => `${JSON.stringify(rulesJsonSchema(), null, 2)}\n`,
  'rules.csv': ({ system, summary }) => rulesCsv(system, summary.rules),
  ...OF_A_REPLAY,
};

export async function rules(file: string, flags: RulesFlags): Promise<void> {
  const { curves, seed, folds, drawn, out } = flags;
  const study = await conduct(TABLES, file, flags, async (system, options) => {
    const from = await loadRules(flags.rules, system);
    // The rules to start from may lie in the very folder that is to be written.
    checkStudyFolder(out, TABLES, system);
    return ruleCurves(system, { ...options, curves, seed, folds, drawn, rules: from });
  });
  const next = out === undefined ? ['Add --out DIR to keep the rules and get their chart.'] : [];
  conclude(study, flags, [...rulesText(study), ...next], await saveStudy(study, out, TABLES));
}
