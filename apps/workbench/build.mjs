// Builds dist/workbench.html: one script for the page and its workers, HiGHS, the examples, and a place for a project.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { gzipSync, zipSync } from 'fflate';
import { parse } from 'yaml';
import { licencesOf } from '../../scripts/licences.mjs';

const EXAMPLES = '../../examples';
/** So that the same sources give the same file. */
const mtime = new Date(2000, 0);

const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const asText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function exampleOf(id) {
  // The paper's own set-ups are nothing to start from.
  const names = readdirSync(`${EXAMPLES}/${id}`).filter((name) => !name.startsWith('paper'));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(`${EXAMPLES}/${id}/${name}`)]));
  const text = files['system.yaml'].toString();
  return {
    id,
    name: parse(text).name,
    about: /^# (.*?\.)(\s|$)/.exec(text)[1],
    zip: base64(zipSync(files, { mtime })),
  };
}

const { outputFiles, metafile } = await build({
  entryPoints: ['src/main.ts', 'src/style/index.css'],
  outdir: 'dist',
  write: false,
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  legalComments: 'none',
  metafile: true,
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': '""' },
  // HiGHS names these, and loads them only in Node.
  external: ['node:*'],
});
const [code, style] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
// Either would change where the HTML parser ends the script. Both occur only in strings and patterns.
const script = code.replace(/<(?=!--|\/?script)/gi, '\\x3C');

const policy = [
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'wasm-unsafe-eval'`,
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
const highs = gzipSync(readFileSync(createRequire(import.meta.url).resolve('highs/runtime')), { mtime });
// The simplest first.
const examples = readdirSync(EXAMPLES, { withFileTypes: true })
  .flatMap((entry) => (entry.isDirectory() ? exampleOf(entry.name) : []))
  .sort((a, b) => a.zip.length - b.zip.length);

mkdirSync('dist', { recursive: true });
writeFileSync(
  'dist/workbench.html',
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tailrace workbench</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="root"><p class="empty">The workbench is starting. It needs JavaScript, and a browser from 2023 or later.</p></div>
<template id="licences">${asText(`${readFileSync('LICENSE', 'utf8')}\n\n${licencesOf(metafile)}`)}</template>
<script type="application/gzip" id="highs">${base64(highs)}</script>
<script type="application/json" id="examples">${JSON.stringify(examples).replaceAll('<', '\\u003c')}</script>
<script id="script">${script}</script>
<script type="application/zip" id="project"></script>
</body>
</html>
`,
);
