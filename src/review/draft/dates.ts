import { type Day, dayFrom } from "../../values/day.ts";
import type { Spot } from "./model.ts";
import { wholeNumber } from "./numerals.ts";
import { matchesIn } from "./spots.ts";

export interface PrintedDay extends Spot {
  day: Day;
}

const FULL_DATE =
  /([〇零一二三四五六七八九\d]{4})年([一二三四五六七八九十\d]{1,2})月([一二三四五六七八九十\d]{1,3})日/g;

export function datesWithin({ passage, start, end }: Spot): PrintedDay[] {
  return matchesIn([passage], FULL_DATE).flatMap(({ groups, ...spot }) => {
    const [year = 0, month = 0, date = 0] = groups.map((part = "") => wholeNumber(part));
    const day = dayFrom({ year, month, day: date });
    return day && spot.start >= start && spot.start < end ? [{ ...spot, day }] : [];
  });
}
