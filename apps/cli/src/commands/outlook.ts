import { unitSize } from '@tailrace/model/internal/quantities';
import { outlook as lookAhead } from '@tailrace/study/any';
import type { OperatorFlags, SolverFlags, StateFlags } from '../flags.js';
import { blamePolicy, loadOperator } from '../load.js';
import { outlookText } from '../print/outlook.js';
import { warn } from '../print/text.js';
import { saveStudy } from '../save.js';
import { blameState, stateOf } from '../state.js';
import { conclude, conduct } from './conduct.js';

export async function outlook(
  file: string,
  flags: SolverFlags & OperatorFlags & StateFlags & { months?: number },
): Promise<void> {
  const study = await conduct('outlook', file, flags, async (system, options) => {
    const under = await loadOperator(flags, system);
    const { forecast, ...state } = await stateOf(flags, system.dams);
    if (Object.keys(forecast).length > 0)
      warn([`${flags.state}: its inflows are passed over, as an outlook takes those of the record.`]);
    if (unitSize('volume', system.volumeUnit) !== 1 && Object.keys(state.storages).length > 0) {
      warn([`Storages with no unit of their own are read as hm³ here, not as the system file's ${system.volumeUnit}.`]);
    }
    return lookAhead(system, under, { ...state, months: flags.months }, options)
      .catch((error) => blameState(flags, error))
      .catch((error) => blamePolicy(flags, error));
  });
  conclude(study, flags, outlookText(study), await saveStudy(study, flags.out));
}
