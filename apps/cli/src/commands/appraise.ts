import { drawsInWords } from '@tailrace/model/internal/wording';
import { appraisalTable, verdictInWords } from '@tailrace/report/internal';
import { type AppraisalQuery, appraise as compareAlternatives } from '@tailrace/study/any';
import type { SolverFlags } from '../flags.js';
import { blameFlags, loadRules, numbersIn } from '../load.js';
import { figure, table } from '../print/text.js';
import { saveStudy } from '../save.js';
import { conclude, conduct } from './conduct.js';

interface AppraiseFlags extends SolverFlags, Omit<AppraisalQuery, 'rules' | 'scale'> {
  rules?: string;
  scale?: string;
}

const closely = (value: number): string => figure(value, 2);

export async function appraise(file: string, flags: AppraiseFlags): Promise<void> {
  const { combine, demand, rule, drawn, seed } = flags;
  const query = { combine, demand, rule, drawn, seed, scale: numbersIn(flags.scale) };
  const study = await conduct(
    'appraise',
    file,
    { ...flags, checksAlternatives: true },
    async (system, options, bundle) => {
      const rules = await loadRules(flags.rules, system);
      const found = await compareAlternatives(bundle, { ...query, rules }, options).catch(
        blameFlags(...Object.keys(query)),
      );
      return { ...found, warnings: [...new Set([...system.warnings, ...found.warnings])] };
    },
  );
  const { alternatives, draws } = study.summary;
  const { head, rows } = appraisalTable(study, closely);
  const text = [
    verdictInWords(study, closely).join('\n'),
    `In a mean year:\n${table(head, rows)}`,
    ...alternatives.flatMap(({ name, note }) => (note ? `${name}: ${note}` : [])),
    ...(draws ? [drawsInWords(draws)] : []),
  ];
  conclude(study, flags, text, await saveStudy(study, flags.out));
}
