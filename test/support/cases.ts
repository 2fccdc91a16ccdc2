/** How many of a test's seeded cases to run: the first third, or in CI all of them. */
export const cases = (all) => (process.env.TAILRACE_ALL_CASES ? all : Math.ceil(all / 3));
