import { type Content, type Html, html } from './html.js';

export interface Section {
  id: string;
  title: string;
  body: Content;
}

/** The first `labels` columns are text, and the rest are figures. */
export function table(head: Content[], rows: Content[][], labels = 1): Html {
  const align = (column: number): Content => column >= labels && html` class="number"`;
  return html`<div class="scroll" tabindex="0"><table>
<thead><tr>${head.map((cell, k) => html`<th scope="col"${align(k)}>${cell}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell, k) => html`<td${align(k)}>${cell}</td>`)}</tr>`)}</tbody>
</table></div>`;
}

export type Card = [label: string, value: string, unit: string];

export function cards(figures: (Card | false | undefined)[]): Html {
  return html`<dl class="cards">${figures
    .filter((figure) => figure !== undefined && figure !== false)
    .map(([label, value, unit]) => html`<div><dt>${label}</dt><dd><strong>${value}</strong> ${unit}</dd></div>`)}</dl>`;
}

const MOST_WARNINGS = 4;

export function warningBox(warnings: string[]): Content {
  const list = (some: string[]): Html => html`<ul>${some.map((warning) => html`<li>${warning}</li>`)}</ul>`;
  const rest = warnings.slice(MOST_WARNINGS);
  return (
    warnings.length > 0 &&
    html`<div class="warnings"><h3>Warnings</h3>${list(warnings.slice(0, MOST_WARNINGS))}${rest.length > 0 && folded(`${rest.length} more`, list(rest))}</div>`
  );
}

/** Figures side by side, as many as fit. */
export function gallery(size: 'small' | 'third' | 'half', figures: Content[]): Html {
  return html`<div class="gallery ${size}">${figures}</div>`;
}

/** Detail that opens on a click. */
export function folded(summary: Content, body: Content): Html {
  return html`<details><summary>${summary}</summary>${body}</details>`;
}

/** A table's first rows, with the rest folded away. `what` is what one row is of. */
export function shortTable(head: Content[], rows: Content[][], shown: number, what: string, labels = 1): Html {
  const rest = rows.slice(shown);
  return html`${table(head, rows.slice(0, shown), labels)}${rest.length > 0 && folded(rest.length > 1 ? `The other ${rest.length} ${what}s` : `The other ${what}`, table(head, rest, labels))}`;
}

type Swatch = 'area' | 'line' | 'dashed' | 'up' | 'down' | 'dot' | 'ring' | 'diamond';

export function legend(entries: ([swatch: Swatch, colour: string, label: string] | false)[], title?: string): Html {
  const draw = (swatch: Swatch, colour: string): Html =>
    ({
      area: html`<rect width="18" height="12" fill="${colour}"/>`,
      line: html`<path d="M0 6h18" stroke="${colour}" stroke-width="2.5"/>`,
      dashed: html`<path d="M0 6h18" stroke="${colour}" stroke-width="2" stroke-dasharray="4 3"/>`,
      up: html`<path d="M4 11h10L9 2z" fill="${colour}"/>`,
      down: html`<path d="M4 2h10L9 11z" fill="${colour}"/>`,
      dot: html`<circle cx="9" cy="6" r="5" fill="${colour}"/>`,
      diamond: html`<path d="M9 1l4 5-4 5-4-5z" fill="${colour}"/>`,
      ring: html`<circle cx="9" cy="6" r="4" fill="none" stroke="${colour}" stroke-width="1.5"/>`,
    })[swatch];
  const items = entries
    .filter((entry) => entry !== false)
    .map(
      ([swatch, colour, label]) =>
        html`<span><svg width="18" height="12" aria-hidden="true">${draw(swatch, colour)}</svg>${label}</span>`,
    );
  return html`<p class="legend">${title && html`<b>${title}</b>`}${items}</p>`;
}
