import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, systemJsonSchema } from '@tailrace/model';
import { STARTER } from '../package-files.js';
import { show } from '../print/text.js';
import { save } from '../save.js';

export async function init(folder: string, flags: { json?: boolean }): Promise<void> {
  const starter = (name: string): string => readFileSync(new URL(name, STARTER), 'utf8');
  const system = join(folder, 'system.yaml');
  const files = {
    [system]: `# yaml-language-server: $schema=./system.schema.json\n${starter('system.yaml')}`,
    [join(folder, 'inflows-synthetic.csv')]: starter('inflows-synthetic.csv'),
    [join(folder, 'system.schema.json')]: `${JSON.stringify(systemJsonSchema(), null, 2)}\n`,
  };
  const taken = Object.keys(files).filter(existsSync);
  if (taken.length > 0) {
    throw new InputError(
      taken.map((file) => ({ file, message: 'this file exists already', cure: 'Name another folder, or move it.' })),
    );
  }
  const written = await save(files);
  const next = `tailrace run ${/\s/.test(system) ? `"${system}"` : system} --out results`;
  show(
    flags,
    { files: written },
    () => [`This is the Grijalva cascade, with synthetic inflows. Edit it, or try:\n  ${next}`],
    written,
  );
}
