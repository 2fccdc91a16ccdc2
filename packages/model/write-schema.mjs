import { writeFileSync } from 'node:fs';
import { rulesJsonSchema, systemJsonSchema } from './dist/index.js';

for (const [name, schema] of Object.entries({ system: systemJsonSchema(), rules: rulesJsonSchema() }))
  writeFileSync(new URL(`dist/${name}.schema.json`, import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
