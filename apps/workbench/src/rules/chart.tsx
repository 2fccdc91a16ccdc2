// Zones through the year, over the storages that they give. A floor can be dragged, or moved with the arrow keys.
import type { Zone } from '@tailrace/model';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { figure, type Seasons, type ZoneScale, zoneFill } from '@tailrace/report/internal';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { useSize } from '../ui/use-size.js';

export interface ChartProps {
  zones: Zone[];
  /** What is done in each. */
  orders: string[];
  scale: ZoneScale;
  storages?: Seasons['storages'][number];
  chosen: number;
  onChoose(z: number): void;
  /** By month. A month without a storage stays as it is. */
  onMove(z: number, storages: (number | undefined)[]): void;
  onRelease(): void;
}

const MARGIN = { left: 58, right: 14, top: 24, bottom: 24 };
const ON_PAPER = { width: 960, height: 420 };
/** A floor holds at its month's end, so December's also begins the year. */
const ACROSS = [11, ...MONTH_NAMES.keys()];
/** As shares of the axis. */
const KEY_STEPS: Record<string, number> = { ArrowUp: 0.01, ArrowDown: -0.01, PageUp: 0.1, PageDown: -0.1 };

function ticksOf([low, high]: number[]): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 6 || 1));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (power * factor) <= 8) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) =>
    Number(((first + k) * step).toPrecision(12)),
  );
}

interface Frame {
  x(position: number): number;
  y(value: number): number;
  /** The points of a line through twelve month ends. */
  line(values: number[], months?: number[]): string[];
}

function Storages({
  storages: { band, drought, flood },
  frame,
  scale,
}: {
  storages: NonNullable<ChartProps['storages']>;
  frame: Frame;
  scale: ZoneScale;
}): ReactNode {
  const line = (storages: number[], months?: number[]): string[] =>
    frame.line(
      storages.map((storage) => (Number.isFinite(storage) ? scale.of(storage) : NaN)),
      months,
    );
  const between = (low: number[], high: number[]): string => [...line(low), ...line(high).reverse()].join(' ');
  const ofYear = [NaN, ...MONTH_NAMES.keys()];
  return (
    <g className="storages">
      <polygon className="range" points={between(band[0], band[4])} />
      <polygon className="usual" points={between(band[1], band[3])} />
      <polyline className="median" points={line(band[2]).join(' ')} />
      <polyline className="flood" points={line(flood, ofYear).join(' ')} />
      <polyline className="drought" points={line(drought, ofYear).join(' ')} />
    </g>
  );
}

function Floor({
  z,
  frame,
  zones,
  scale,
  chosen,
  onChoose,
  onMove,
  onRelease,
}: ChartProps & { z: number; frame: Frame }): ReactNode {
  const values = (zones[z].floor ?? []).map(scale.of);
  const [low, high] = scale.domain;
  const [month, setMonth] = useState(0);
  const drag = useRef<{ values: number[]; y: number; only?: number; isMoving?: boolean }>(undefined);
  const shift = (from: number[], by: number, only?: number): void =>
    onMove(
      z,
      from.map((value, m) => (only === undefined || m === only ? scale.storageAt(value + by) : undefined)),
    );

  const grip =
    (only?: number) =>
    (event: PointerEvent<SVGElement>): void => {
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { values, y: event.clientY, only };
      if (only !== undefined) setMonth(only);
    };
  function follow({ clientY }: PointerEvent): void {
    const held = drag.current;
    // A click must not round the figures.
    if (!held || (!held.isMoving && Math.abs(clientY - held.y) < 2)) return;
    held.isMoving = true;
    shift(held.values, ((held.y - clientY) * (high - low)) / (frame.y(low) - frame.y(high)), held.only);
  }
  function release(): void {
    drag.current = undefined;
    onRelease();
  }
  function press(event: KeyboardEvent): void {
    const [step, turn] = [KEY_STEPS[event.key], { ArrowLeft: 11, ArrowRight: 1 }[event.key]];
    if (step) shift(values, step * (high - low), event.shiftKey ? undefined : month);
    if (turn) setMonth((month + turn) % 12);
    if (step || turn) event.preventDefault();
  }
  const points = frame.line(values).join(' ');
  return (
    <g
      className={z === chosen ? 'floor chosen' : 'floor'}
      role="slider"
      tabIndex={0}
      aria-label={`Floor of ${zones[z].name}`}
      aria-orientation="vertical"
      aria-valuemin={low}
      aria-valuemax={high}
      aria-valuenow={values[month]}
      aria-valuetext={`${MONTH_NAMES[month]}: ${figure(values[month])}`}
      onFocus={() => onChoose(z)}
      onKeyDown={press}
      onPointerMove={follow}
      onLostPointerCapture={release}
    >
      <polyline points={points} />
      <polyline className="grip" points={points} onPointerDown={grip()} />
      {MONTH_NAMES.map((name, m) => (
        <circle
          key={name}
          className={m === month ? 'current' : undefined}
          cx={frame.x(m + 1)}
          cy={frame.y(values[m])}
          r={4.5}
          onPointerDown={grip(m)}
        />
      ))}
      <text x={frame.x(12)} y={13} textAnchor="end">
        {`Floor of ${zones[z].name} at the end of ${MONTH_NAMES[month]}: ${Number(values[month].toPrecision(6)).toLocaleString('en-US', { maximumFractionDigits: 2 })}`}
      </text>
    </g>
  );
}

export function Chart(props: ChartProps): ReactNode {
  const { zones, orders, scale, storages, chosen } = props;
  const [holder, { width, height } = ON_PAPER] = useSize<HTMLDivElement>();
  const [low, high] = scale.domain;
  const x = (position: number): number => MARGIN.left + (position / 12) * (width - MARGIN.left - MARGIN.right);
  const y = (value: number): number =>
    MARGIN.top + ((high - value) / (high - low || 1)) * (height - MARGIN.top - MARGIN.bottom);
  const line: Frame['line'] = (values, months = ACROSS) =>
    months.flatMap((month, position) =>
      Number.isFinite(values[month]) ? `${x(position).toFixed(1)},${y(values[month]).toFixed(1)}` : [],
    );
  const frame = { x, y, line };
  const edges = [
    MONTH_NAMES.map(() => high),
    ...zones.map(({ floor }) => floor?.map(scale.of) ?? MONTH_NAMES.map(() => low)),
  ];

  /** Where the zone is deepest, if there is room for a line of text. */
  function labelOf(z: number): ReactNode {
    const span = (m: number): number[] => [
      Math.max(...edges[z].slice(m - 1, m + 2).map(y)),
      Math.min(...edges[z + 1].slice(m - 1, m + 2).map(y)),
    ];
    const depth = (m: number): number => span(m)[1] - span(m)[0];
    const m = [5, 4, 6, 3, 7, 2, 8].reduce((best, other) => (depth(other) > depth(best) + 1 ? other : best));
    return (
      depth(m) > 12 && (
        <text key={z} className="zone-name" x={x(m + 1)} y={(span(m)[0] + span(m)[1]) / 2 + 4}>
          {`${zones[z].name}: ${orders[z]}`.slice(0, 80)}
        </text>
      )
    );
  }
  const floors = [...zones.keys()].slice(0, -1);
  return (
    <div className="rule-chart" ref={holder} translate="no">
      {/* biome-ignore lint/a11y/useSemanticElements: an SVG has no fieldset */}
      <svg viewBox={`0 0 ${width} ${height}`} role="group" aria-label="Rule curves through the year">
        {[...zones.keys()].map((z) => (
          <polygon
            key={z}
            className="zone"
            fill={zoneFill(z, zones.length)}
            points={[...line(edges[z]), ...line(edges[z + 1]).reverse()].join(' ')}
          />
        ))}
        <g className="axes">
          <text x={4} y={13}>
            {scale.label}
          </text>
          {ticksOf(scale.domain).map((tick) => (
            <text key={tick} x={MARGIN.left - 8} y={y(tick) + 4} textAnchor="end">
              {tick.toLocaleString('en-US')}
            </text>
          ))}
          {MONTH_NAMES.map((name, m) => (
            <text key={name} x={x(m + 0.5)} y={height - 7} textAnchor="middle">
              {name.slice(0, 3)}
            </text>
          ))}
          <path
            d={[
              ...ticksOf(scale.domain).map((tick) => `M${x(0)} ${y(tick)}H${x(12)}`),
              ...ACROSS.map((_, k) => `M${x(k)} ${y(low)}V${y(high)}`),
            ].join('')}
          />
        </g>
        {storages && <Storages {...{ storages, frame, scale }} />}
        <g>{[...zones.keys()].map(labelOf)}</g>
        {floors.map((z) => (
          <Floor key={z} {...props} {...{ z, frame, chosen }} />
        ))}
      </svg>
    </div>
  );
}
