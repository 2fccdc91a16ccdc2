// Turns the kernel that was just compiled into a module, which loads the same way in Node, in a bundle and in a browser.
// Usage: node embed-kernel.mjs, from the package. src/kernel-bytes.d.ts declares what it writes.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

const base64 = readFileSync('dist/kernel.wasm').toString('base64');
writeFileSync(
  'dist/kernel-bytes.js',
  `export const kernelBytes = () => Uint8Array.from(atob('${base64}'), (character) => character.charCodeAt(0));\n`,
);
rmSync('dist/kernel.wasm');
