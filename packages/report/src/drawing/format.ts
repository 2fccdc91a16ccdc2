import { unitSize } from '@tailrace/model/internal/quantities';

const formats = [0, 1, 2, 3].map((digits) => new Intl.NumberFormat('en-US', { maximumFractionDigits: digits }));
const precise = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 2 });

/** About four digits, with no exponent. */
export function figure(value: number): string {
  const size = Math.abs(value);
  return size < 5e-4 ? '0' : formats[size >= 1000 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3].format(value);
}

export function percent(share: number | null): string {
  if (share === null) return '–';
  // Nearly always must not read as always.
  return share > 0.9995 && share < 1 - 1e-9 ? '>99.9%' : `${(100 * share).toFixed(1)}%`;
}

/** A share that may be tiny. */
export function gapPercent(gap: number): string {
  return gap > 0 && gap < 1e-6 ? '<0.0001%' : `${precise.format(100 * gap)}%`;
}

/** The largest tick decides, so that one axis never mixes 8000 with 10k. */
export function tick(value: number, _index: number, all: number[] = [value]): string {
  const size = Math.max(...all.map(Math.abs));
  if (size < 1e4 || value === 0) return String(Number(value.toPrecision(6)));
  return size >= 1e6 ? `${formats[3].format(value / 1e6)}M` : `${formats[3].format(value / 1e3)}k`;
}

export function rough(value: number): string {
  return figure(Number(value.toPrecision(3)));
}

export function shorten(text: string, most: number): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

/** A level in m, in a system's own unit. It needs its decimals, however high the lake lies. */
export function level({ lengthUnit = 'm' }: { lengthUnit?: string }, metres?: number): string {
  return metres === undefined ? '–' : formats[2].format(metres / (unitSize('length', lengthUnit) ?? 1));
}
