// A study's report, its replay and its files.
import { type ReactNode, useMemo, useState } from 'react';
import { Select } from '../forms/inputs.js';
import { textOf } from '../project/project.js';
import { CHART, changeSince, type Result } from '../project/results.js';
import { type Entry, isSame } from '../project/values.js';
import { download } from '../saving/files.js';
import { useApp, useSession } from '../ui/app.js';
import { Notice, Segments, Table } from '../ui/parts.js';
import { TimeCharts } from '../ui/time-charts.js';

/** It may have come from a colleague, so the frame runs no script. */
function Report({ bytes }: { bytes?: Uint8Array }): ReactNode {
  const page = useMemo(() => textOf(bytes).replaceAll('<a href="#', '<a href="about:srcdoc#'), [bytes]);
  return <iframe className="report" title="Report" sandbox="allow-same-origin" srcDoc={page} />;
}

function Replay({ result: { panels, files } }: { result: Result }): ReactNode {
  const subjects = [...new Set(panels.map(({ subject }) => subject))];
  const [chosen, setChosen] = useState('');
  const subject = subjects.includes(chosen) ? chosen : subjects[0];
  const chart = useMemo(() => {
    const { buffer, byteOffset, length } = files.get(CHART) ?? new Uint8Array();
    const steps = length / 4 / panels.reduce((count, { lines }) => count + lines.length, 1);
    let taken = 0;
    const next = (): Float32Array => new Float32Array(buffer, byteOffset + 4 * steps * taken++, steps);
    const days = next();
    const all = panels.map((panel) => ({ ...panel, lines: panel.lines.map((name) => ({ name, values: next() })) }));
    return { days, panels: all.filter((panel) => panel.subject === subject) };
  }, [files, panels, subject]);
  return (
    <div className="page">
      <Select
        className="fit"
        aria-label="Element to chart"
        value={subject}
        offer={subjects.map((name) => [name, name])}
        onChange={setChosen}
      />
      <TimeCharts {...chart} />
    </div>
  );
}

function Downloads({ kind, result: { files } }: { kind: string; result: Result }): ReactNode {
  const { engine, attempt } = useApp();
  const tables = new Map([...files].filter(([name]) => name.endsWith('.csv')));
  const rows = [...files]
    .filter(([name]) => name !== CHART)
    .map(([name, bytes]) => [
      <button type="button" key={name} className="link" onClick={() => download(name, bytes)}>
        {name}
      </button>,
      Math.ceil(bytes.length / 1000).toLocaleString('en-US'),
    ]);
  const asWorkbook = (): Promise<void> =>
    attempt('Writing the workbook…', async () => download(`${kind}.xlsx`, await engine.ask('workbook', tables)));
  return (
    <div className="page narrow">
      <p className="meaning">
        These are the files that the tailrace command writes. The header of each column names its unit.
      </p>
      <Table caption="Files of the result" head={['Download', 'Size (kB)']} rows={rows} />
      {tables.size > 0 && (
        <button type="button" className="fit" onClick={asWorkbook}>
          Download the tables as one workbook
        </button>
      )}
    </div>
  );
}

const CHANGES = {
  river: 'The river or its data have changed since this study ran.',
  rules: 'The rule curves have changed since this study ran.',
  form: 'The settings have changed since this study ran.',
};

type View = 'report' | 'replay' | 'files';

/** `form` is what the study would be asked now. */
export function ResultView({ kind, result, form }: { kind: string; result: Result; form?: Entry }): ReactNode {
  const { project, alternative } = useSession();
  const [chosen, setChosen] = useState<View>('report');
  const hasReplay = result.panels.length > 0;
  const view = chosen === 'replay' && !hasReplay ? 'report' : chosen;
  const options: [View, string][] = [
    ['report', 'Report'],
    ...(hasReplay ? [['replay', 'Time series'] as [View, string]] : []),
    ['files', 'Downloads'],
  ];
  const change =
    changeSince(result, kind, project, alternative) ?? (form && !isSame(form, result.form) ? 'form' : undefined);
  const isOfAnother = change === 'river' && kind !== 'appraise' && result.alternative !== alternative;
  const subject = result.alternative === undefined ? 'the base' : `the alternative "${result.alternative}"`;
  const when = new Date(result.finished).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div className="result" data-kind={kind} data-finished={result.finished}>
      <div className="toolbar">
        <Segments label="View of the result" options={options} value={view} onChange={setChosen} />
        <span className="meaning">
          Finished {when}, in {result.seconds.toFixed(1)} s
        </span>
      </div>
      {change && (
        <Notice tone="warning">
          <strong>Outdated.</strong> {isOfAnother ? `This result is for ${subject}.` : CHANGES[change]}
        </Notice>
      )}
      {view === 'report' ? (
        <Report bytes={result.files.get('report.html')} />
      ) : view === 'replay' ? (
        <Replay result={result} />
      ) : (
        <Downloads kind={kind} result={result} />
      )}
    </div>
  );
}
