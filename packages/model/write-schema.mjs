import { writeFileSync } from 'node:fs';
import { systemJsonSchema } from './dist/index.js';

writeFileSync(new URL('dist/system.schema.json', import.meta.url), `${JSON.stringify(systemJsonSchema(), null, 2)}\n`);
