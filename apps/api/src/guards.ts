import { createHash, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { problem } from './problem.js';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

// Hashing first gives both sides one length, so that not even the token's length shows in the time taken.
const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export function requireToken(token: string): MiddlewareHandler {
  const expected = digest(token);
  return async (c, next) => {
    const [, given = ''] = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '') ?? [];
    if (timingSafeEqual(digest(given), expected)) return next();
    return problem(401, 'Send the token as "Authorization: Bearer TOKEN".', [], { 'www-authenticate': 'Bearer' });
  };
}

/** A web page can point its own name at 127.0.0.1, but it cannot change the name that the browser sends. */
export const requireLoopbackHost: MiddlewareHandler = async (c, next) => {
  const hosts = [new URL(c.req.url).host, c.req.header('host') ?? 'localhost'];
  if (hosts.every((host) => isLoopback(host.replace(/:\d+$/, '')))) return next();
  return problem(403, 'Without a token, this server answers only to localhost, 127.0.0.1 and [::1].');
};

/** A page on another site can post a form or plain text without asking first, but never JSON. */
export const requireJson: MiddlewareHandler = async (c, next) => {
  if (c.req.method !== 'POST' || /^application\/json\s*(;|$)/i.test(c.req.header('content-type') ?? '')) return next();
  return problem(415, 'Send a JSON body, with "Content-Type: application/json".');
};
