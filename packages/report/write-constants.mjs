// What a report needs to know of its own build, written as a module so that it needs neither files nor node:crypto.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { STYLE } from './dist/drawing/style.js';

const constants = {
  VERSION: JSON.parse(readFileSync('package.json', 'utf8')).version,
  STYLE_HASH: createHash('sha256').update(STYLE).digest('base64'),
};
const lines = Object.entries(constants).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
writeFileSync('dist/constants.js', lines.join(''));
