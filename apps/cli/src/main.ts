#!/usr/bin/env node
import { runCommand } from './run-command.js';
import { watchStreams } from './stdout.js';

watchStreams();
await runCommand(process.argv.slice(2));
