// Where a rising or falling share crosses each of some levels. It knows nothing of rivers.

/** Remembers what it has tried, so that the search for one level narrows that for the next. */
export class Threshold {
  readonly #tried = new Map<number, number>();

  constructor(private readonly shareAt: (x: number) => Promise<number>) {}

  async reaches(x: number, level: number): Promise<boolean> {
    const share = this.#tried.get(x) ?? (await this.shareAt(x));
    this.#tried.set(x, share);
    return share >= level - 1e-12;
  }

  /** Bisects between an `x` that reaches the level and one that fails to, and gives the last that reached it. */
  async between(reaching: number, failing: number, level: number, tolerance: number): Promise<number> {
    const least = 1e-6 * Math.abs(reaching - failing) * tolerance;
    let [good, bad] = [reaching, failing];
    while (Math.abs(good - bad) > Math.max(least, tolerance * Math.abs(good))) {
      const middle = (good + bad) / 2;
      if (await this.reaches(middle, level)) good = middle;
      else bad = middle;
    }
    return good;
  }
}
