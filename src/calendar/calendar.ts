import { addDays, type Day, isWeekend, yearOf } from "../values/day.ts";
import { CLOSURES, EXPECTED_CLOSURES } from "./closures.ts";

function daysIn(closures: typeof CLOSURES): string[] {
  return Object.entries(closures).flatMap(([year, days]) => days.split(" ").map((day) => `${year}-${day}`));
}

/**
 * The exchanges' trading days. In a year whose closures are not known, every weekday is taken to be one, except the
 * public holidays where those are known.
 */
export class Calendar {
  readonly #further: readonly Day[];
  readonly #closed: ReadonlySet<string>;
  readonly #expected: ReadonlySet<string>;
  readonly #years: ReadonlySet<number>;

  /** A year counts as known once any closure in it is given, and its expected closures are then dropped. */
  constructor(furtherClosures: readonly Day[] = [], expected = EXPECTED_CLOSURES) {
    this.#further = furtherClosures;
    this.#closed = new Set([...daysIn(CLOSURES), ...furtherClosures]);
    this.#expected = new Set(daysIn(expected));
    this.#years = new Set([...Object.keys(CLOSURES).map(Number), ...furtherClosures.map(yearOf)]);
  }

  /** The calendar that a failure may rest on. */
  withoutExpectedClosures(): Calendar {
    return new Calendar(this.#further, {});
  }

  knows(date: Day): boolean {
    return this.#years.has(yearOf(date));
  }

  /** A public holiday on which the exchanges will very likely close, though they have not said so. */
  expectsClosure(date: Day): boolean {
    return this.#expected.has(date) && !this.knows(date);
  }

  isTradingDay(date: Day): boolean {
    return !isWeekend(date) && !this.#closed.has(date) && !this.expectsClosure(date);
  }

  onOrAfter(date: Day): Day {
    return this.isTradingDay(date) ? date : this.onOrAfter(addDays(date, 1));
  }

  onOrBefore(date: Day): Day {
    return this.isTradingDay(date) ? date : this.onOrBefore(addDays(date, -1));
  }

  addTradingDays(date: Day, count: number): Day {
    if (count < 0) return this.addTradingDays(this.onOrBefore(addDays(date, -1)), count + 1);
    return count === 0 ? date : this.addTradingDays(this.onOrAfter(addDays(date, 1)), count - 1);
  }
}
