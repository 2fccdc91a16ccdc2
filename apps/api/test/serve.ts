import { expect } from 'vitest';
import { API, eventually, start } from '../../../test/support/processes.js';

export async function serve(flags = [], env = {}) {
  const server = start(process.execPath, [API, '--port', '0', ...flags], env);
  const [, base] = await server.prints(/listening on (http:\/\/127\.0\.0\.1:\d+)/);
  function call(method, path, body, headers = {}) {
    const text = typeof body === 'object' ? JSON.stringify(body) : body;
    return fetch(base + path, { method, body: text, headers: { 'content-type': 'application/json', ...headers } });
  }
  const get = async (path) => (await call('GET', path)).json();
  const reaches = (job, status) => eventually(async () => expect((await get(job)).status).toBe(status));
  async function submit(body, headers = {}) {
    const response = await call('POST', '/v1/jobs', body, headers);
    expect(response.status).toBe(202);
    return response.headers.get('location');
  }
  return { ...server, base, call, get, reaches, submit };
}
