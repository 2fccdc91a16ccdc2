#!/usr/bin/env node
import type { Server } from 'node:http';
import { serve } from '@hono/node-server';
import { embeddedJobs, redisJobs } from '@tailrace/jobs';
import { createApp } from './app.js';
import { parseFlags } from './flags.js';
import { isLoopback } from './guards.js';

const GRACE_MS = 2000;

function refuse(message: string): never {
  console.error(`error: ${message}`);
  process.exit(2);
}

const { port, host, redis, concurrency, limits } = parseFlags();
const token = process.env.TAILRACE_API_TOKEN?.trim();
if (!token && !isLoopback(host)) {
  refuse(`Other machines could reach ${host}, so a token is required. Set TAILRACE_API_TOKEN to a long random text.`);
}

const jobs = redis
  ? await redisJobs(redis, { limits }).catch((error: Error) => refuse(error.message))
  : embeddedJobs({ limits, concurrency, heap: limits.memory, onError: console.error });
const app = createApp({ jobs, token, limits });

const server = serve({ fetch: app.fetch, port, hostname: host }, (address) => {
  console.log(`listening on http://${host.includes(':') ? `[${host}]` : host}:${address.port}`);
}) as Server;
server.on('error', ({ code }: NodeJS.ErrnoException) =>
  refuse(`Cannot listen on ${host}:${port} (${code}). Choose another --port or --host.`),
);

function shutDown(): void {
  server.close(() => app.close().finally(() => process.exit(0)));
  // Requests under way get a moment to finish. An event stream would go on for as long as its job.
  setTimeout(() => server.closeAllConnections(), GRACE_MS);
}
process.once('SIGTERM', shutDown).once('SIGINT', shutDown);
