import * as Plot from '@observablehq/plot';
import { MONTH_NAMES } from '@tailrace/model/internal/quantities';
import { parseHTML } from 'linkedom';
import { figure, tick } from './format.js';
import { type Content, Html, html } from './html.js';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
export const COLOURS = {
  blue: '#0072b2',
  orange: '#e69f00',
  red: '#d55e00',
  pale: '#d5e8f5',
  mid: '#9cc7e6',
  green: '#009e73',
  grey: '#6b7780',
};

/** Viridis, from light to dark, so that order survives colour blindness and grey print. */
export const RAMP = ['#fde725', '#90d743', '#35b779', '#21918c', '#31688e', '#443983', '#440154'];

const SIZES = {
  small: { width: 200, height: 170, marginLeft: 38, marginRight: 14, marginTop: 22, marginBottom: 34 },
  third: { width: 340, height: 230, marginLeft: 46, marginRight: 14, marginTop: 26, marginBottom: 38 },
  half: { width: 420, height: 250, marginLeft: 48, marginRight: 18, marginTop: 26, marginBottom: 38 },
  wide: { width: 1040, height: 240, marginLeft: 48, marginRight: 18, marginTop: 26, marginBottom: 38 },
};

export type Size = Exclude<keyof typeof SIZES, 'wide'>;

const { document } = parseHTML('<html></html>');

export const MONTH_AXIS: Plot.ScaleOptions = {
  label: 'Month',
  domain: [0, 11],
  ticks: [...MONTH_NAMES.keys()],
  tickFormat: (month: number) => MONTH_NAMES[month].slice(0, 3),
};

/** The same, for a narrow chart. */
export const INITIALS_AXIS: Plot.ScaleOptions = { ...MONTH_AXIS, tickFormat: (month: number) => MONTH_NAMES[month][0] };

export const YEAR_AXIS: Plot.ScaleOptions = {
  label: 'Year',
  tickFormat: (year: number) => (Number.isInteger(year) ? String(year) : ''),
};
export const TIME_AXIS: Plot.ScaleOptions = { type: 'utc', label: 'Year', tickFormat: undefined };

export const ITERATIONS: Plot.ScaleOptions = { ...YEAR_AXIS, label: 'Iteration (years)' };

/** Money is in thousands, where a tick of 400k would mislead. */
function inMillions(label?: string | null, domain: Iterable<number> = []): Plot.ScaleOptions | undefined {
  if (!label?.includes('(thousand ') || Math.max(...[...domain].map(Math.abs)) < 1e4) return undefined;
  return { label: label.replace('(thousand ', '(million '), tickFormat: (value: number) => figure(value / 1000) };
}

export function svg(size: keyof typeof SIZES, description: string, options: Plot.PlotOptions): Html {
  const axis = { tickFormat: tick, labelArrow: false, ...(size === 'small' && { ticks: 3, tickSize: 3 }) };
  const draw = (x?: Plot.ScaleOptions, y?: Plot.ScaleOptions) =>
    Plot.plot({
      document,
      className: 'plot',
      ...SIZES[size],
      ...options,
      x: { ...axis, labelAnchor: 'center', ...options.x, ...x },
      y: { ...axis, grid: size !== 'small', ...options.y, ...y },
    });
  const first = draw();
  const [x, y] = (['x', 'y'] as const).map((key) => inMillions(options[key]?.label, first.scale(key)?.domain));
  const node = x || y ? draw(x, y) : first;
  node.querySelector('style')?.remove();
  // A tenth of a pixel is all that shows, and it halves the page.
  const compact = node.outerHTML.replace(/ (d|transform|x[12]?|y[12]?|c[xy]|width|height)="[^"<>]*"/g, (attribute) =>
    attribute.replace(/(\.\d)\d+(?![\de])/g, '$1'),
  );
  return html`<svg role="img" aria-label="${description}"${new Html(compact.slice('<svg'.length))}`;
}

export function chart(size: Size, caption: string, options: Plot.PlotOptions, key?: Content): Html {
  return html`<figure><figcaption>${caption}</figcaption>${svg(size, caption, options)}${key}</figure>`;
}

/** A chart across the page. It is drawn twice, as the wide one's text would be too small to read on a phone. */
export function wideChart(caption: string, options: Plot.PlotOptions, key?: Content): Html {
  return html`<figure><figcaption>${caption}</figcaption>
<div class="on-wide">${svg('wide', caption, options)}</div><div class="on-narrow">${svg('half', caption, options)}</div>${key}</figure>`;
}
