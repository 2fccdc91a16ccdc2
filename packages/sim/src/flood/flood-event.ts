// A flood's inflows, and the calendar that it runs on.
import { daysInMonth, type MonthIndex } from '@tailrace/model';
import { interpolate } from '@tailrace/model/internal/numerics';
import { HM3_PER_CUMEC_DAY } from '@tailrace/model/internal/quantities';

const MS_IN_A_DAY = 86_400_000;
/** A flood that is only given a month is put in this year. */
const ANY_YEAR = 2001;

export class FloodEvent {
  /** By dam and reading: the hm³ that have come by then. */
  readonly #volumes: number[][];

  /**
   * @param hours from 0. Two readings at one time are a jump
   * @param flows by dam and reading, in m³/s
   * @param when the time of hour 0, or a month (0 to 11) at whose end all curves are held
   */
  constructor(
    readonly hours: readonly number[],
    readonly flows: readonly (readonly number[])[],
    readonly when: Date | number,
  ) {
    this.#volumes = flows.map((own) => {
      let total = 0;
      return own.map((flow, k) => {
        if (k > 0) total += ((own[k - 1] + flow) * (hours[k] - hours[k - 1]) * HM3_PER_CUMEC_DAY) / 48;
        return total;
      });
    });
  }

  get length(): number {
    return this.hours[this.hours.length - 1];
  }

  times(factor: number): FloodEvent {
    return new FloodEvent(
      this.hours,
      this.flows.map((own) => own.map((flow) => factor * flow)),
      this.when,
    );
  }

  /** By dam, in m³/s. */
  flowsAt(hour: number): number[] {
    return this.flows.map((own) => interpolate(this.hours, own, hour));
  }

  /** By dam: the hm³ that come between two hours. Before and after the readings, the nearest flow holds. */
  volumesIn(from: number, to: number): number[] {
    const [before, after] = [this.#volumesBy(from), this.#volumesBy(to)];
    return after.map((volume, i) => volume - before[i]);
  }

  /** The month, and the day in it from 1, with its fraction. */
  dateAt(hour: number): { month: MonthIndex; day: number } {
    const { when } = this;
    const start = typeof when === 'number' ? Date.UTC(ANY_YEAR, when) : when.getTime();
    const ms = start + (hour / 24) * MS_IN_A_DAY;
    const date = new Date(ms);
    const fraction = ms / MS_IN_A_DAY - Math.floor(ms / MS_IN_A_DAY);
    return { month: 12 * date.getUTCFullYear() + date.getUTCMonth(), day: date.getUTCDate() + fraction };
  }

  /** The same, as rule curves and limits see it. */
  seasonAt(hour: number): { month: MonthIndex; day: number } {
    if (typeof this.when !== 'number') return this.dateAt(hour);
    const month = 12 * ANY_YEAR + this.when;
    return { month, day: daysInMonth(month) + 1 };
  }

  #volumesBy(hour: number): number[] {
    const { hours } = this;
    let [low, high] = [0, hours.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (hours[middle] <= hour) low = middle;
      else high = middle;
    }
    const time = hour - hours[low];
    return this.flows.map((own, i) => {
      const slope = time > 0 && high < hours.length ? (own[high] - own[low]) / (hours[high] - hours[low]) : 0;
      return this.#volumes[i][low] + ((own[low] + (slope * time) / 2) * time * HM3_PER_CUMEC_DAY) / 24;
    });
  }
}
