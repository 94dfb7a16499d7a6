import { addDays, type Day, isWeekend, yearOf } from "../values/day.ts";
import { CLOSURES } from "./closures.ts";

/** The exchanges' trading days. In a year whose closures are not known, every weekday is taken to be one. */
export class Calendar {
  readonly #closed: ReadonlySet<string>;
  readonly #years: ReadonlySet<number>;

  /** A year counts as known once any closure in it is given. */
  constructor(furtherClosures: readonly Day[] = []) {
    const shipped = Object.entries(CLOSURES).flatMap(([year, days]) => days.split(" ").map((day) => `${year}-${day}`));
    this.#closed = new Set([...shipped, ...furtherClosures]);
    this.#years = new Set([...Object.keys(CLOSURES).map(Number), ...furtherClosures.map(yearOf)]);
  }

  knows(date: Day): boolean {
    return this.#years.has(yearOf(date));
  }

  isTradingDay(date: Day): boolean {
    return !isWeekend(date) && !this.#closed.has(date);
  }

  onOrAfter(date: Day): Day {
    return this.isTradingDay(date) ? date : this.onOrAfter(addDays(date, 1));
  }

  onOrBefore(date: Day): Day {
    return this.isTradingDay(date) ? date : this.onOrBefore(addDays(date, -1));
  }

  addTradingDays(date: Day, count: number): Day {
    return count === 0 ? date : this.addTradingDays(this.onOrAfter(addDays(date, 1)), count - 1);
  }
}
