import type { Survey, SurveyedSeries } from '@tailrace/io/internal';
import { formatMonth } from '@tailrace/model';
import { unitSize } from '@tailrace/model/internal/quantities';
import { figure } from '@tailrace/report/internal';
import { type ReactNode, useMemo, useState } from 'react';
import { useForm } from '../forms/form.js';
import { Select } from '../forms/inputs.js';
import { prettyUnit } from '../forms/units.js';
import { DAMS, elementsOf } from '../project/elements.js';
import { Table } from '../ui/parts.js';
import { TimeCharts } from '../ui/time-charts.js';

const DAY_MS = 86_400_000;

const dayOf = (month: number): number => new Date(0).setUTCFullYear(Math.floor(month / 12), month % 12) / DAY_MS;
const dayAt = ({ start, isDaily }: SurveyedSeries, k: number): number =>
  isDaily ? dayOf(start) + k : dayOf(start + k);

function SeriesChart({ series, title }: { series: SurveyedSeries; title: string }): ReactNode {
  const days = useMemo(() => series.values.map((_, k) => dayAt(series, k)), [series]);
  const panels = useMemo(() => [{ title, lines: [{ name: 'Value', values: series.values }] }], [series, title]);
  return <TimeCharts days={days} panels={panels} />;
}

/** The series as they were read, and the file's first rows as they stand. */
export function Understood({ survey: { series, rows }, unit }: { survey: Survey; unit: string }): ReactNode {
  const { root, units } = useForm();
  const [chosen, setChosen] = useState('');
  const nameOf = (dam: string): string => elementsOf(root, DAMS).find(({ id }) => id === dam)?.name ?? dam;
  const shown = series.find(({ dam }) => dam === chosen) ?? series[0];
  const lines = series.map((one) => [
    nameOf(one.dam),
    one.isDaily ? 'Daily' : 'Monthly',
    formatMonth(one.start),
    new Date(dayAt(one, one.values.length - 1) * DAY_MS).toISOString().slice(0, 7),
    String(one.values.filter(Number.isNaN).length),
    one.yearlyMean === undefined ? '–' : figure(one.yearlyMean / (unitSize('volume', units.volume) ?? 1)),
  ]);
  const width = Math.max(0, ...rows.map((row) => row.length));
  return (
    <>
      {shown && (
        <>
          <h3>As it was understood</h3>
          <Table
            caption="Series"
            head={['Dam', 'Values', 'From', 'To', 'Gaps', `Annual mean (${prettyUnit(units.volume)})`]}
            rows={lines}
            texts={4}
          />
          {series.length > 1 && (
            <Select
              className="fit"
              aria-label="Series to chart"
              value={shown.dam}
              offer={series.map(({ dam }) => [dam, nameOf(dam)])}
              onChange={setChosen}
            />
          )}
          <SeriesChart series={shown} title={`${nameOf(shown.dam)} (${prettyUnit(unit)})`} />
        </>
      )}
      {width > 0 && (
        <details open={!shown}>
          <summary>The first rows of the file</summary>
          <Table
            caption="First rows"
            head={Array.from({ length: width }, (_, c) => String.fromCharCode(65 + c))}
            rows={rows}
            texts={width}
          />
        </details>
      )}
    </>
  );
}
