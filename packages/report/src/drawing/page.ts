import { STYLE_HASH } from '../constants.js';
import type { Section } from './blocks.js';
import { Html, html } from './html.js';
import { STYLE } from './style.js';

/** The policy that a report carries, and that a server should send with it: its own style sheet, and nothing else. */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'none'",
  `style-src 'sha256-${STYLE_HASH}'`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The first section is the answer, and comes before the table of contents. */
export function page(name: string, subtitle: string, [answer, ...sections]: Section[]): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">
<title>${name} · Tailrace</title>
<style>${new Html(STYLE)}</style>
</head>
<body>
<header><h1>${name}</h1><p>${subtitle}</p></header>
<main>
<section id="${answer.id}" aria-label="${answer.title}">${answer.body}</section>
<nav aria-label="Contents">${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>
${sections.map(({ id, title, body }) => html`<section id="${id}"><h2>${title}</h2>${body}</section>\n`)}
</main>
</body>
</html>
`.markup;
}
