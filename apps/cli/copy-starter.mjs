// `tailrace init` hands out the repository's own example, so that the two cannot drift apart.
import { cpSync } from 'node:fs';

for (const file of ['system.yaml', 'inflows-synthetic.csv']) {
  cpSync(new URL(`../../examples/grijalva/${file}`, import.meta.url), new URL(`dist/starter/${file}`, import.meta.url));
}
