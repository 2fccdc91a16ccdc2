import { InputError } from '@tailrace/model';

/** As `Promise.all`, but bad input in several places makes one error that lists them all. */
export async function allOrProblems<T extends readonly unknown[] | []>(
  work: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  const errors = (await Promise.allSettled(work)).flatMap((result) =>
    result.status === 'rejected' ? [result.reason] : [],
  );
  if (errors.length === 0) return Promise.all(work);
  throw (
    errors.find((error) => !(error instanceof InputError)) ?? new InputError(errors.flatMap((error) => error.problems))
  );
}
