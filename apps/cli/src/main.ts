#!/usr/bin/env node
import { runCommand } from './run-command.js';
import { watchStreams } from './stdout.js';

watchStreams();
await runCommand(process.argv.slice(2));
// By then all is written. Node's own shutdown takes longer.
process.once('beforeExit', () => process.exit());
