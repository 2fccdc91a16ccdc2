import { createHash, timingSafeEqual } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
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

/** How much of a body that is over the limit is still read, in MB and in seconds. */
const DRAIN = { megabytes: 256, seconds: 10 };

/**
 * Refuses a body over the limit. Most clients read no answer until they have sent all, and would only see the
 * connection break, so the rest is read and dropped first.
 */
export function limitBody(megabytes: number): MiddlewareHandler {
  return async (c, next) => {
    const { body } = c.req.raw;
    if (c.req.method !== 'POST' || !body) return next();
    const [most, mostDrained] = [megabytes * 2 ** 20, (megabytes + DRAIN.megabytes) * 2 ** 20];
    const tooLarge = (): Response =>
      problem(413, `The body is over the limit of ${megabytes} MB.`, [], { connection: 'close' });
    const declared = Number(c.req.header('content-length') ?? 0);
    if (declared > mostDrained) return tooLarge();

    const reader = body.getReader();
    const chunks: Uint8Array[] = [];
    let size = 0;
    while (size <= most && declared <= most) {
      const read = await reader.read().catch(() => undefined);
      if (!read) return problem(400, 'The connection broke before the whole body had come.');
      const { done, value } = read;
      if (done) {
        c.req.raw = new Request(c.req.url, { method: 'POST', headers: c.req.raw.headers, body: Buffer.concat(chunks) });
        return next();
      }
      size += value.length;
      chunks.push(value);
    }
    chunks.length = 0;
    const drain = async (): Promise<void> => {
      for (let read = await reader.read(); !read.done && size <= mostDrained; read = await reader.read())
        size += read.value.length;
    };
    await Promise.race([drain().catch(() => {}), sleep(1000 * DRAIN.seconds, undefined, { ref: false })]);
    return tooLarge();
  };
}
