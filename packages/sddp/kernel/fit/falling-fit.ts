import { Arena, Doubles, Ints } from '@tailrace/lp/kernel/arrays';

/** The weighted fit of one falling function to some samples, by pooling adjacent violators. */
@unmanaged
export class FallingFit {
  /** By sample: the function's value there. */
  fitted: Doubles;
  private samples: i32;
  /** The samples by rising argument, and their arguments in that order. */
  private order: Ints;
  private at: Doubles;
  /** By run of samples with one argument: its weight, and where in the order it ends. */
  private tieWeights: Doubles;
  private tieEnds: Ints;
  private ties: i32;
  /** The same by block of pooled samples, with the weighted sum of its values. */
  private blockSums: Doubles;
  private blockWeights: Doubles;
  private blockEnds: Ints;
  private blocks: i32;

  /** `at` and `weights` are by sample. */
  static within(arena: Arena, samples: i32, at: Doubles, weights: Doubles): FallingFit {
    const fit = arena.record<FallingFit>();
    fit.samples = samples;
    fit.fitted = arena.doubles(samples);
    fit.order = arena.ints(samples);
    fit.at = arena.doubles(samples);
    fit.tieWeights = arena.doubles(samples);
    fit.tieEnds = arena.ints(samples);
    fit.blockSums = arena.doubles(samples);
    fit.blockWeights = arena.doubles(samples);
    fit.blockEnds = arena.ints(samples);
    fit.sort(at);
    fit.findTies(weights);
    return fit;
  }

  /** Becomes a polyline of `size` numbers. */
  read(line: Doubles, size: i32): void {
    for (let k = 0, next = 0; k < this.samples; k++) {
      const x = this.at[k];
      while (next < size && line[next] <= x) next += 2;
      this.fitted[this.order[k]] =
        next === 0 || next === size
          ? line[max(1, next - 1)]
          : line[next - 1] + ((line[next + 1] - line[next - 1]) * (x - line[next - 2])) / (line[next] - line[next - 2]);
    }
  }

  /** `pulls` are the samples' values times their weights. */
  fit(pulls: Doubles): void {
    const order = this.order;
    const tieEnds = this.tieEnds;
    const tieWeights = this.tieWeights;
    const sums = this.blockSums;
    const weights = this.blockWeights;
    const ends = this.blockEnds;
    let blocks = 0;
    for (let tie = 0, k = 0, ties = this.ties; tie < ties; tie++) {
      let sum = 0.0;
      let weight = tieWeights[tie];
      for (const end = tieEnds[tie]; k < end; k++) sum += pulls[order[k]];
      for (; blocks > 0 && sums[blocks - 1] * weight <= sum * weights[blocks - 1]; blocks--) {
        sum += sums[blocks - 1];
        weight += weights[blocks - 1];
      }
      sums[blocks] = sum;
      weights[blocks] = weight;
      ends[blocks++] = k;
    }
    this.blocks = blocks;
    for (let block = 0, k = 0, fitted = this.fitted; block < blocks; block++)
      for (const level = sums[block] / weights[block], end = ends[block]; k < end; k++) fitted[order[k]] = level;
  }

  /** Writes the last fit as a polyline, of up to a point for each sample. Gives how many numbers that took. */
  write(line: Doubles): i32 {
    let size = 0;
    for (let block = 0, first = 0; block < this.blocks; first = this.blockEnds[block++]) {
      const last = this.blockEnds[block] - 1;
      const level = this.fitted[this.order[first]];
      line[size++] = this.at[first];
      line[size++] = level;
      if (last === first) continue;
      line[size++] = this.at[last];
      line[size++] = level;
    }
    return size;
  }

  /** Samples are few, and come roughly in order. */
  private sort(unsorted: Doubles): void {
    const order = this.order;
    const at = this.at;
    for (let n = 0; n < this.samples; n++) {
      const x = unsorted[n];
      let place = n;
      for (; place > 0 && at[place - 1] > x; place--) {
        at[place] = at[place - 1];
        order[place] = order[place - 1];
      }
      at[place] = x;
      order[place] = n;
    }
  }

  private findTies(weights: Doubles): void {
    for (let k = 0; k < this.samples; k++) {
      this.tieWeights[this.ties] += weights[this.order[k]];
      if (k + 1 === this.samples || this.at[k + 1] !== this.at[k]) this.tieEnds[this.ties++] = k + 1;
    }
  }
}
