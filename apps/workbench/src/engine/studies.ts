// Runs one study at a time, and tells the session how it goes.
import { policyResult, type Result, riverFingerprint } from '../project/results.js';
import type { Session } from '../project/session.js';
import type { Entry } from '../project/values.js';
import { Cancelled, type Engine, problemsOf } from './engine.js';

export class Studies {
  readonly #session: Session;
  readonly #engine: Engine;

  constructor(session: Session, engine: Engine) {
    this.#session = session;
    this.#engine = engine;
  }

  /**
   * Undefined if it failed or was cancelled. The result before it is then kept.
   * @param policy to operate under. By default, the one that was found for this very river
   */
  async run(kind: string, form: Entry, policy?: Result): Promise<Result | undefined> {
    const session = this.#session;
    const { project, alternative, results, running } = session.state();
    if (running) return undefined;
    const river = riverFingerprint(project, alternative);
    const found = policyResult(results, river);
    const under = form.under === 'policy' ? (policy ?? (found?.river === river ? found : undefined)) : undefined;
    session.update({ running: { kind, task: 'Reading the files', fraction: 0 }, failure: undefined });
    try {
      const question = { project, alternative, kind, form, policy: under?.files.get('policy.json') };
      const result = await this.#engine.ask('study', question, (progress) =>
        session.update({ running: { kind, ...progress } }),
      );
      session.keep(kind, result);
      return result;
    } catch (error) {
      if (!(error instanceof Cancelled)) session.update({ failure: { kind, problems: problemsOf(error) } });
      return undefined;
    } finally {
      session.update({ running: undefined });
    }
  }

  cancel(): void {
    this.#engine.cancel();
  }
}
