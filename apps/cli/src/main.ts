#!/usr/bin/env node
import { runCommand } from './run-command.js';
import { watchStreams } from './stdout.js';

watchStreams();
await runCommand(process.argv.slice(2));
// By then all is written. Left to itself, Node would first free its heap, page by page.
process.once('beforeExit', () => process.exit());
