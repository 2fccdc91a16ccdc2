import { ProgramError } from '@tailrace/lp';
import { InputError } from '@tailrace/model';

const CURE = 'Look for a penalty, a limit or an inflow that is many powers of ten out of scale with the rest.';

/** A basin's programs always have an optimum, so one that cannot be solved is a fault of the basin's figures. */
export function blameScale(error: unknown): never {
  if (!(error instanceof ProgramError)) throw error;
  throw Object.assign(new InputError({ message: error.message, cure: CURE }), { cause: error });
}

/** The same function, which reports such a program as bad input. */
export const blamingScale =
  <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
  (...args: Args): Result => {
    try {
      return work(...args);
    } catch (error) {
      return blameScale(error);
    }
  };
