// Pictures of what a table beside them says, to catch a slip of the finger.
import { figure } from '@tailrace/report/internal';
import type { ReactNode } from 'react';

export function Bars({ values }: { values: number[] }): ReactNode {
  const most = Math.max(...values.filter(Number.isFinite).map(Math.abs)) || 1;
  return (
    <svg className="bars" viewBox="0 0 120 30" preserveAspectRatio="none" aria-hidden="true">
      {[...values.entries()].map(([m, value]) => {
        const height = Math.max((30 * Math.abs(value || 0)) / most || 0, 0.5);
        return <rect key={m} x={10 * m + 0.5} y={30 - height} width={9} height={height} />;
      })}
    </svg>
  );
}

export function Curve({ x, y, across, up }: { x: number[]; y: number[]; across: string; up: string }): ReactNode {
  const points = x.map((value, k) => [value, y[k]]).filter((point) => point.every(Number.isFinite));
  if (points.length < 2) return null;
  const [[left, right], [low, high]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const drawn = points.map(
    ([a, b]) => `${50 + (300 * (a - left)) / (right - left || 1)},${92 - (84 * (b - low)) / (high - low || 1)}`,
  );
  return (
    <svg className="curve" viewBox="0 0 360 112" role="img" aria-label={`${up} against ${across}`}>
      <path className="axis" d="M50 4V92H354" />
      <polyline points={drawn.join(' ')} />
      <g textAnchor="end">
        <text x="45" y="13">
          {figure(high)}
        </text>
        <text x="45" y="94">
          {figure(low)}
        </text>
        <text x="354" y="107">
          {figure(right)}
        </text>
      </g>
      <text x="50" y="107">
        {figure(left)}
      </text>
      <text x="200" y="107" textAnchor="middle">{`${up} against ${across.toLowerCase()}`}</text>
    </svg>
  );
}
