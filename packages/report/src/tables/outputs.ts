// What a study's folder holds beside its report.
import { rulesYaml } from '@tailrace/io';
import { rulesJsonSchema, type System } from '@tailrace/model';
import type { Study } from '@tailrace/study/any';
import type { StudyOf } from '../studies/subject.js';
import { tablesOf, type Writers } from './index.js';

const OF_A_POLICY: Writers<StudyOf<'run' | 'optimize'>> = { 'policy.json': ({ policy }) => JSON.stringify(policy) };

const OTHER_FILES: { [Kind in Study['kind']]?: Writers<StudyOf<Kind>> } = {
  run: OF_A_POLICY,
  optimize: OF_A_POLICY,
  rules: {
    'rules.yaml': ({ system, summary }) =>
      `# yaml-language-server: $schema=./rules.schema.json\n${rulesYaml(system, summary.rules)}`,
    'rules.schema.json': () => `${JSON.stringify(rulesJsonSchema(), null, 2)}\n`,
  },
};

/** Given a system, only the files that have something to say of it. */
export const outputsOf = (kind: Study['kind'], system?: System): Writers<Study> => ({
  ...(OTHER_FILES[kind] as Writers<Study>),
  ...tablesOf(kind, system),
  'summary.json': ({ summary }) => `${JSON.stringify(summary, null, 2)}\n`,
});
