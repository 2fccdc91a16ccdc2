import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, systemJsonSchema } from '@tailrace/model';
import { EXAMPLE_FOLDERS, EXAMPLES } from '../package-files.js';
import { show } from '../print/text.js';
import { save } from '../save.js';

export async function init(folder: string, flags: { example: keyof typeof EXAMPLES; json?: boolean }): Promise<void> {
  const example = new URL(`${flags.example}/`, EXAMPLE_FOLDERS);
  const read = (name: string): string => readFileSync(new URL(name, example), 'utf8');
  const system = join(folder, 'system.yaml');
  // The paper's own set-ups are nothing to start from.
  const others = readdirSync(example).filter((name) => name !== 'system.yaml' && !name.startsWith('paper'));
  const files = {
    [system]: `# yaml-language-server: $schema=./system.schema.json\n${read('system.yaml')}`,
    ...Object.fromEntries(others.map((name) => [join(folder, name), read(name)])),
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
  show(flags, { files: written }, () => [`This is ${EXAMPLES[flags.example]}. Edit it, or try:\n  ${next}`], written);
}
