import { readdirSync, readFileSync } from 'node:fs';
import { inRepository } from '../../../test/support/processes.js';
import { opened } from '../src/project/opening.js';
import { Session } from '../src/project/session.js';

export function filesOf(example) {
  const folder = inRepository(`examples/${example}`);
  return new Map(readdirSync(folder).map((name) => [name, new Uint8Array(readFileSync(`${folder}/${name}`))]));
}

export function sessionOf(example) {
  const session = new Session();
  session.open(opened(filesOf(example)));
  return session;
}
