// Long series, one chart above another, that zoom together.
import { figure } from '@tailrace/report/internal';
import { type ReactNode, useEffect, useRef } from 'react';
import UPlot from 'uplot';

export interface TimePanel {
  title: string;
  lines: { name: string; values: ArrayLike<number> }[];
}

const COLOURS = ['#0065a0', '#c2571a', '#2e7d4f', '#7a4fa3', '#8a6d00', '#55626c'];
const [DAY, HEIGHT] = [86_400, 170];
const AXIS = {
  stroke: '#55626c',
  font: '12px system-ui, sans-serif',
  grid: { stroke: '#e8edf0', width: 1 },
  ticks: { show: false },
};

const dateOf = (seconds: number | null): string =>
  seconds === null ? '–' : new Date(1000 * seconds).toISOString().slice(0, 10);

/** As much of each date as tells it from its neighbours. */
const dateTicks: UPlot.Axis.DynamicValues = (_, ticks, __, ___, step) =>
  ticks.map((tick) => dateOf(tick).slice(0, step > 360 * DAY ? 4 : step > 27 * DAY ? 7 : 10));

function optionsOf(
  { title, lines }: TimePanel,
  width: number,
  onZoom: (min: number, max: number) => void,
): UPlot.Options {
  const shown = (_: UPlot, value: number | null): string => (value === null ? '–' : figure(value));
  return {
    title,
    width,
    height: HEIGHT,
    tzDate: (seconds) => UPlot.tzDate(new Date(1000 * seconds), 'Etc/UTC'),
    cursor: { y: false, sync: { key: 'time' } },
    axes: [
      { ...AXIS, size: 28, space: 90, values: dateTicks },
      { ...AXIS, size: 64 },
    ],
    series: [
      { label: 'Date', value: (_, seconds) => dateOf(seconds) },
      ...lines.map(({ name }, k) => ({ label: name, stroke: COLOURS[k % COLOURS.length], width: 1, value: shown })),
    ],
    hooks: { setScale: [({ scales: { x } }, key) => key === 'x' && onZoom(x.min ?? 0, x.max ?? 0)] },
  };
}

/** `days` count from 1970, and NaN is a gap. Both arguments must keep their identity, or the zoom is lost. */
export function TimeCharts({ days, panels }: { days: ArrayLike<number>; panels: TimePanel[] }): ReactNode {
  const [holder, charts] = [useRef<HTMLDivElement>(null), useRef<UPlot[]>([])];
  const [first, last] = [days[0] * DAY, days[days.length - 1] * DAY];

  useEffect(() => {
    const element = holder.current as HTMLDivElement;
    const times = Array.from(days, (day) => day * DAY);
    function follow(min: number, max: number): void {
      element.dataset.span = `${dateOf(min)} ${dateOf(max)}`;
      for (const chart of charts.current)
        if (chart.scales.x.min !== min || chart.scales.x.max !== max) chart.setScale('x', { min, max });
    }
    charts.current = panels.map((panel) => {
      const lines = panel.lines.map(({ values }) =>
        Array.from(values, (value) => (Number.isNaN(value) ? null : value)),
      );
      return new UPlot(optionsOf(panel, element.clientWidth, follow), [times, ...lines], element);
    });
    const watcher = new ResizeObserver(() => {
      for (const chart of charts.current)
        if (chart.width !== element.clientWidth) chart.setSize({ width: element.clientWidth, height: HEIGHT });
    });
    watcher.observe(element);
    return () => {
      watcher.disconnect();
      for (const chart of charts.current.splice(0)) chart.destroy();
    };
  }, [days, panels, holder, charts]);

  function move(factor: number, shift: number): void {
    const { min = first, max = last } = charts.current[0]?.scales.x ?? {};
    const span = Math.min(Math.max((max - min) * factor, 4 * DAY), last - first);
    const start = Math.min(Math.max((min + max - span) / 2 + shift * span, first), last - span);
    charts.current[0]?.setScale('x', { min: start, max: start + span });
  }
  const moves: [string, number, number][] = [
    ['Zoom in', 0.25, 0],
    ['Zoom out', 4, 0],
    ['Earlier', 1, -0.75],
    ['Later', 1, 0.75],
    ['Whole record', Infinity, 0],
  ];
  return (
    <div className="time-charts">
      <div className="actions">
        <div className="segments">
          {moves.map(([name, factor, shift]) => (
            <button type="button" key={name} onClick={() => move(factor, shift)}>
              {name}
            </button>
          ))}
        </div>
        <span className="meaning">Drag across a chart to zoom in on a period.</span>
      </div>
      <div ref={holder} translate="no" />
    </div>
  );
}
