/**
 * Runs jobs one at a time, and of those that come meanwhile only the last. So answers arrive in the order of their
 * questions, and a slow worker falls behind by one question at most.
 */
export function latestOnly(): (job: () => Promise<void>) => void {
  let next: (() => Promise<void>) | undefined;
  let isBusy = false;
  function advance(): void {
    const job = next;
    [next, isBusy] = [undefined, job !== undefined];
    job?.().then(advance, advance);
  }
  return (job) => {
    next = job;
    if (!isBusy) advance();
  };
}
