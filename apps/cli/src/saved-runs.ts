import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFiles } from '@tailrace/io';
import type { RunSummary } from '@tailrace/study';
import { VERSION } from './package-files.js';

/** A sweep's finished runs. Each is filed under a hash of all that went into it, so a changed input finds nothing. */
export class SavedRuns {
  reused = 0;

  constructor(private readonly folder: string | undefined) {}

  async get(inputs: unknown, compute: () => Promise<RunSummary>): Promise<RunSummary> {
    if (this.folder === undefined) return compute();
    const hash = createHash('sha256')
      .update(JSON.stringify([VERSION, inputs]))
      .digest('hex');
    const file = join(this.folder, 'runs', `${hash}.json`);
    // A file that is missing or damaged only means that the run is done again.
    const saved: Partial<RunSummary> | undefined = await readFile(file, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (saved?.optimization && saved.simulation) {
      this.reused++;
      return { optimization: saved.optimization, simulation: saved.simulation };
    }
    const summary = await compute();
    await writeFiles({ [file]: JSON.stringify(summary) });
    return summary;
  }
}
