import type { Instrument } from "../plan/model.ts";
import type { Balances } from "./account.ts";

interface InstrumentWords {
  /** What a holder does with what has been earned. */
  act: string;
  /** What becomes of a right that is lost, where nothing has to be paid back. */
  lapse: string;
  balances: Record<keyof Balances, string>;
}

function wordsFor(act: string, lapse: string, forfeited: string, cancelled = `已${lapse}`): InstrumentWords {
  const balances = { granted: "获授", unvested: "待考核", vested: `已考核待${act}`, exercised: `已${act}` };
  return { act, lapse, balances: { ...balances, forfeited, cancelled } };
}

/** The ledger's states and changes, as each instrument's own papers call them. */
export const INSTRUMENT_WORDS: Record<Instrument, InstrumentWords> = {
  option: wordsFor("行权", "注销", "待注销"),
  "restricted-stock": wordsFor("解除限售", "注销", "待回购", "已回购或注销"),
  "restricted-stock-2": wordsFor("归属", "作废", "待作废"),
  esop: wordsFor("解锁", "取消", "已收回待处置", "已处置或取消"),
};
