/** A calendar date as `YYYY-MM-DD`, with no time zone. Days sort and compare as text. */
export type Day = string & { readonly brand: "Day" };

/** Both ends belong to the period. */
export interface Period {
  from: Day;
  to: Day;
}

export interface DateParts {
  year: number;
  month: number;
  day: number;
}

/** A month, with the day where it is known. */
export type MonthOrDay = Omit<DateParts, "day"> & { day?: number };

const MILLISECONDS_A_DAY = 86_400_000;

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Undefined where the calendar has no such day. */
export function dayFrom({ year, month, day }: DateParts): Day | undefined {
  const exists = year >= 1900 && year <= 2999 && month >= 1 && month <= 12 && day >= 1;
  return exists && day <= daysInMonth(year, month) ? fromTime(Date.UTC(year, month - 1, day)) : undefined;
}

/** For dates written in the source code. Users' dates go through `parseDate`. */
export function day(iso: string): Day {
  if (dayFrom(partsOf(iso as Day)) !== iso) throw new RangeError(`${iso} is not a date`);
  return iso as Day;
}

export function partsOf(date: Day): DateParts {
  return { year: yearOf(date), month: Number(date.slice(5, 7)), day: Number(date.slice(8, 10)) };
}

export function yearOf(date: Day): number {
  return Number(date.slice(0, 4));
}

export function endOfYear(year: number): Day {
  return `${String(year).padStart(4, "0")}-12-31` as Day;
}

export function addDays(date: Day, days: number): Day {
  return fromTime(Date.parse(date) + days * MILLISECONDS_A_DAY);
}

/** The corresponding day, or the last of the month where there is none (Civil Code, Art. 202). */
export function addMonths(date: Day, months: number): Day {
  const { year, month, day } = partsOf(date);
  return fromTime(Date.UTC(year, month + months - 1, Math.min(day, daysInMonth(year, month + months))));
}

/** 0 for the same day, negative where `to` is earlier. */
export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / MILLISECONDS_A_DAY;
}

export function isWeekend(date: Day): boolean {
  return new Date(date).getUTCDay() % 6 === 0;
}

export function isWithin(date: Day, { from, to }: Period): boolean {
  return from <= date && date <= to;
}

export function compareDays(a: Day, b: Day): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function earliest(dates: readonly (Day | undefined)[]): Day | undefined {
  return dates.filter((date) => date !== undefined).sort()[0];
}

export function latest(dates: readonly (Day | undefined)[]): Day | undefined {
  return dates
    .filter((date) => date !== undefined)
    .sort()
    .at(-1);
}

function fromTime(time: number): Day {
  return new Date(time).toISOString().slice(0, 10) as Day;
}
