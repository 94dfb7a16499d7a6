/** When insiders may not deal. The start dates of the three eras are recalled. */
import { type Law, law, since } from "./provision.ts";
import { dealingRules, dealingRules2025, securitiesLaw, shortSwingRules } from "./sources.ts";

/** Calendar days before each kind of report, and trading days after a material event is disclosed. */
export interface BlackoutDays {
  annual: number;
  quarterly: number;
  forecast: number;
  afterEvent: number;
}

const SINCE_2024: BlackoutDays = { annual: 15, quarterly: 5, forecast: 5, afterEvent: 0 };

export const BLACKOUT_DAYS: Law<BlackoutDays> = law(
  "敏感期天数（年报和半年报／季报／预告和快报／重大事件披露后）",
  "Blackout days (annual and half-year / quarterly / forecast and flash / after an event)",
  since("2007-04-05", { annual: 30, quarterly: 30, forecast: 10, afterEvent: 2 }, dealingRules("13")),
  since("2022-01-05", { annual: 30, quarterly: 10, forecast: 10, afterEvent: 0 }, dealingRules("12")),
  since("2024-05-24", SINCE_2024, dealingRules("13")),
  since("2025-03-27", SINCE_2024, dealingRules2025("13")),
);

/** 0 once incentive grants became exempt. The exemption does not name ESOPs. */
export const SHORT_SWING_MONTHS = law(
  "减持后推迟授予的月数",
  "Months to defer a grant after a sale",
  since("2006-01-01", 6, securitiesLaw(null, "recalled")),
  since("2020-03-01", 6, securitiesLaw("44")),
  since("2026-04-07", 0, shortSwingRules("6")),
);
