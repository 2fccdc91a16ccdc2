import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFiles } from '@tailrace/io';
import type { AnyPolicy } from '@tailrace/model';
import type { RunSummary } from '@tailrace/study/any';
import { VERSION } from './package-files.js';
import { checkFolder } from './save.js';

type Summary = RunSummary<AnyPolicy>;

/** A sweep's finished runs. Each is filed under a hash of all that went into it, so a changed input finds nothing. */
export class SavedRuns {
  reused = 0;
  /** Why a run could not be saved. Its result still counts. */
  failure?: string;

  constructor(private readonly folder: string | undefined) {
    checkFolder(folder && join(folder, 'runs'));
  }

  async get(inputs: unknown, compute: () => Promise<Summary>): Promise<Summary> {
    if (this.folder === undefined) return compute();
    const hash = createHash('sha256')
      .update(JSON.stringify([VERSION, inputs]))
      .digest('hex');
    const file = join(this.folder, 'runs', `${hash}.json`);
    // A file that is missing or damaged only means that the run is done again.
    const saved: Partial<Summary> | undefined = await readFile(file, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (saved?.optimization && saved.simulation) {
      this.reused++;
      return saved as Summary;
    }
    const summary = await compute();
    await writeFiles({ [file]: JSON.stringify(summary) }).catch((error: Error) => {
      this.failure ??= error.message;
    });
    return summary;
  }
}
