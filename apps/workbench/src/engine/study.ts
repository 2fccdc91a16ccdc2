import { loadWithAlternatives } from '@tailrace/io';
import { type AnyPolicy, InputError, reservoirsOf, type System } from '@tailrace/model';
import { renderReport } from '@tailrace/report';
import { outputsOf } from '@tailrace/report/internal';
import { optimize, perform, type Study, type StudyRequest } from '@tailrace/study/any';
import { bytesOf, pathOf, textOf } from '../project/project.js';
import { CHART, type Result, rulesAsked, subjectOf } from '../project/results.js';
import { asText, type Entry } from '../project/values.js';
import { chartOf } from './chart.js';
import { openView, type View } from './loading.js';
import type { Progress } from './messages.js';
import { blameForm, storagesIn } from './state.js';

export interface StudyQuestion extends View {
  kind: string;
  /** The request's settings, with `under` for its operator, `state` for its storages, and `file` for its hydrograph. */
  form: Entry;
  /** The `policy.json` to operate under. Without one, the study finds the policy first. */
  policy?: Uint8Array;
  threads?: number;
}

type Report = (progress: Progress) => void;

async function operatorOf(
  system: System,
  { project, form, policy }: StudyQuestion,
  onProgress: Report,
): Promise<Entry> {
  const { under } = form;
  if (under === 'policy')
    return { policy: policy ? JSON.parse(textOf(policy)) : (await optimize(system, { onProgress })).policy };
  if (under !== 'rules' && under !== 'draft') return under ? { rule: under } : {};
  const rules = rulesAsked(project, form);
  if (rules) return { rules };
  throw new InputError({
    path: 'under',
    message: 'this project has no rule curves',
    cure: 'Draw or fit them under Rule curves.',
  });
}

/** An outlook starts from the initial storage of each reservoir that it is not told about. */
function stateOf(system: System, { kind, form }: StudyQuestion): Entry {
  if (kind !== 'outlook' && form.state === undefined) return {};
  const { storages, levels } = storagesIn(system, form.state);
  const untold = reservoirsOf(system).filter(({ id }) => kind === 'outlook' && !Object.hasOwn(levels, id));
  return {
    storages: { ...Object.fromEntries(untold.map(({ id, storage }) => [id, storage.initial])), ...storages },
    levels,
  };
}

const aboutPolicy = (policy: AnyPolicy): Result['policy'] => ({
  classes: policy.inflowModel.classes,
  takesInflows: 'dams' in policy,
  takesHistory: 'wetness' in policy && policy.wetness !== undefined,
});

function filesOf(found: Study): Map<string, Uint8Array> {
  const writers = Object.entries(outputsOf(found.kind, 'system' in found ? found.system : undefined));
  const outputs = writers.map(([name, write]) => {
    const text = write(found);
    return [name, bytesOf(typeof text === 'string' ? text : [...text].join(''))] as const;
  });
  return new Map([['report.html', bytesOf(renderReport(found))], ...outputs]);
}

export async function study(question: StudyQuestion, onProgress: Report): Promise<Result> {
  const { project, alternative, kind, form, threads } = question;
  const { under, state, file: flood, unit, sheet, ...given } = form;
  const [started, subject] = [performance.now(), subjectOf(project, alternative, kind, form)];
  const { readers, file, settings } = await openView(
    { project, alternative: subject.alternative },
    flood === undefined,
  );
  const { system, bundle } = await (kind === 'appraise' ? loadWithAlternatives(file) : file.load(settings));

  const reading = { unit: unit as string | undefined, sheet: sheet as string | undefined };
  const read =
    flood === undefined
      ? undefined
      : await readers.readHydrograph(pathOf(project, asText(flood)), system.dams, reading);
  const warnings = [...(read?.warnings ?? []), ...system.warnings];
  const request = {
    ...given,
    ...stateOf(system, question),
    ...(await operatorOf(system, question, onProgress)),
    ...(read && { hydrograph: read.hydrograph }),
    kind,
    system: bundle,
  };
  const load = async (more: Entry): Promise<System> =>
    Object.keys(more).length > 0 ? (await file.load({ ...settings, ...more })).system : { ...system, warnings };
  const found = await perform(request as StudyRequest, { onProgress, threads, load }).catch(blameForm);

  const files = filesOf(
    kind === 'appraise' ? { ...found, warnings: [...new Set([...warnings, ...found.warnings])] } : found,
  );
  const chart = 'replay' in found && found.replay ? chartOf(found.system, found.replay) : undefined;
  return {
    ...subject,
    form,
    finished: new Date().toISOString(),
    seconds: (performance.now() - started) / 1000,
    panels: chart?.panels ?? [],
    policy: files.has('policy.json') && 'policy' in found && found.policy ? aboutPolicy(found.policy) : undefined,
    files: chart ? files.set(CHART, chart.bytes) : files,
  };
}
