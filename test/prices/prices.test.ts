import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { prices } from "../../src/index.ts";
import { printableAverage } from "../../src/prices/averages.ts";
import { Exact } from "../../src/values/exact.ts";
import { equiplan } from "../support/command.ts";
import { examplePath, refusal } from "../support/plans.ts";
import { BEFORE, lines, plainFile, tradingDays } from "../support/prices.ts";

const DAYS = tradingDays();
const ALL = { 1: "10.0000", 20: "10.3000", 60: "10.3000", 120: "10.3000" };
const SHORT = { 1: "10.0000", 20: "10.3000" };
/** 2025-05-12 to 06-10 has 21 closes, and so 20 returns of ±ln 1.04: ln 1.04 × √(20/19 × 250). */
const ONE_MONTH = (Math.log(1.04) * Math.sqrt((20 / 19) * 250)).toFixed(6);

const read = (content, options = {}) =>
  prices({ file: "p.csv", bytes: Buffer.from(content) }, { before: BEFORE, months: [1], ...options });
const changed = (back, change) => DAYS.with(-back - 1, { ...DAYS.at(-back - 1), ...change });
const withPrevious = (days) =>
  lines("date,close,preclose,volume,amount", days, (d) => [d.date, d.close, d.previous, d.shares, d.yuan].join());

function workbook(rows) {
  const book = utils.book_new(utils.aoa_to_sheet(rows), "日线");
  return write(book, { type: "buffer", bookType: "xlsx" });
}

describe("exports", () => {
  const usDate = (date) => date.replace(/(\d+)-(\d+)-(\d+)/, "$2/$3/$1");
  test.each(
    Object.entries({
      akshare: lines(
        "日期,股票代码,收盘,成交量,成交额,涨跌幅",
        DAYS,
        (d) => `${d.date},1,${d.close},${d.shares / 100},${d.yuan}.0,4`,
      ),
      tushare: lines(",ts_code,trade_date,close,pre_close,vol,amount", DAYS.toReversed(), (d, n) =>
        [n, "000001.SZ", d.date.replaceAll("-", ""), d.close, d.previous, d.shares / 100, d.yuan / 1000].join(),
      ),
      baostock: lines(
        "date,code,close,volume,amount,adjustflag,tradestatus",
        DAYS,
        (d) => `${d.date},sz.000001,${d.close},${d.shares},${d.yuan},3,1`,
      ),
      同花顺: lines(
        "时间\t收盘\t总手\t金额",
        DAYS,
        (d) => `${d.date},三\t${d.close}\t${d.shares.toLocaleString("en")}\t${d.yuan}`,
      ),
      通达信: `${lines("000001 示例股份 日线 前复权\n      日期\t    收盘\t    成交量\t    成交额", DAYS, (d) => [usDate(d.date), d.close, d.shares, d.yuan].join())}\n数据来源:通达信\n`,
      Wind: workbook([
        ["代码", "日期", "收盘价(元)", "成交额(百万)", "成交量(股)"],
        ...DAYS.map((d) => [
          "000001.SZ",
          { t: "n", z: "yyyy-mm-dd", v: Date.parse(d.date) / 864e5 + 25569 },
          d.close,
          d.yuan / 1e6,
          d.shares,
        ]),
        [],
        ["数据来源：Wind"],
      ]),
      "万元, unstated, with closes adjusted for a later bonus issue": plainFile(
        DAYS.map((d) => ({ ...d, close: d.close / 2, yuan: d.yuan / 1e4 })),
      ),
    }),
  )("%s", async (_, content) => {
    expect(await read(content)).toMatchObject({ averages: ALL, volatility: { 1: ONE_MONTH } });
  });

  test("Yahoo gives volatility from its adjusted close, and no averages", async () => {
    const result = await read(
      lines(
        "Date,Close,Adj Close,Volume",
        DAYS,
        (d) => `${d.date} 00:00:00+08:00,${d.date < "2025-06" ? d.close * 2 : d.close},${d.close},5`,
      ),
    );
    expect([result.averages, result.volatility]).toEqual([{}, { 1: ONE_MONTH }]);
    expect(result.absent.averages[20]).toContain("lacks a column");
  });

  test.each([
    ["819", "000819"],
    ["2,930", "002930"],
    ["609,999", "609999"],
    ["1.609999", "609999"],
    ["sh.609999", "609999"],
  ])("the code %s is %s", async (typed, code) => {
    const file = lines("日期,代码,收盘", DAYS, (d) => `${d.date},"${typed}",${d.close}`);
    expect(await read(file)).toMatchObject({ code });
  });

  test.each([
    ["two securities", "日期,代码,收盘\n2025-06-09,600001,1\n2025-06-10,600002,1", "600001, 600002"],
    ["two rows for a day", "日期,收盘\n2025-06-10,1\n2025-06-10,2", "two rows that differ"],
    ["a word for a number", "日期,收盘\n2025-06-10,十元", "is not an amount"],
    ["an unquoted comma", "日期,成交量\n2025-06-10,1,000", "more cells"],
    ["an unclear date", "日期,收盘\n06/10/2025,1", "month or its day first"],
    ["no rows", "日期,收盘\n", "no day's trading"],
  ])("%s is refused", async (_, content, cause) => {
    expect(await refusal(() => read(content))).toContain(cause);
  });
});

describe("units", () => {
  const bare = (header) => lines(header, DAYS, (d) => [d.date, d.shares / 100, d.yuan / 1e4].join());

  test("without prices, only the headers can give them", async () => {
    expect((await read(bare("日期,成交量（手）,成交额（万元）"))).averages).toEqual(ALL);
    expect((await read(bare("日期,成交量,成交额\n,手,万元"))).averages).toEqual(ALL);
    expect((await read(bare("日期,成交量,成交额"))).absent.averages[1]).toContain("unclear");
  });

  test("headers that the prices contradict are not believed", async () => {
    const result = await read(plainFile(DAYS).replace("成交量,成交额", "成交量(手),成交额(元)"));
    expect(result.absent.averages[1]).toContain("far from the day's prices");
  });

  test("headers stand where prices are adjusted too far to tell", async () => {
    const file = plainFile(DAYS.map((d) => ({ ...d, close: d.close / 4 })));
    expect((await read(file)).absent.averages[1]).toContain("unclear");
    expect((await read(file.replace("成交量,成交额", "成交量(股),成交额(元)"))).averages).toEqual(ALL);
  });

  test("one day in another unit spoils only the windows that hold it", async () => {
    const result = await read(plainFile(changed(30, { shares: 1000 })));
    expect(result.averages).toEqual(SHORT);
    expect(result.absent.averages[60]).toContain(DAYS.at(-31).date);
  });
});

describe("days", () => {
  test("a suspended day is not counted", async () => {
    const result = await read(plainFile(changed(0, { shares: 0, yuan: 0 })));
    expect(result.averages).toMatchObject({ 1: "10.4000", 20: "10.3000" });
    expect(result.windows.averages[20]).toMatchObject({ from: DAYS.at(-21).date, to: "2025-06-09" });
  });

  test("a missing day is named, and shorter windows are still given", async () => {
    const result = await read(withPrevious(DAYS.toSpliced(-31, 1)));
    expect(result.averages).toEqual(SHORT);
    expect(result.absent.averages[60]).toContain(`missing trading days: ${DAYS.at(-31).date}`);
  });

  test("a gap that the previous close runs across is a suspension, and is said", async () => {
    const result = await read(withPrevious(DAYS.toSpliced(-32, 2)));
    expect(result.averages).toEqual(ALL);
    expect(result.notes.join()).toContain("taken as a suspension");
  });

  test("a file must reach both ends of the window", async () => {
    expect((await read(plainFile(DAYS.slice(-120)))).averages).toEqual(ALL);
    expect((await read(plainFile(DAYS.slice(-119)))).absent.averages).toEqual({
      120: expect.stringContaining("too short"),
    });
    expect((await read(plainFile(DAYS.slice(0, -1)))).absent.averages[1]).toContain("ends on 2025-06-09");
  });
});

describe("an ex-date", () => {
  const EX_DATE = "2025-06-03";
  const unadjusted = DAYS.map((d) =>
    d.date < EX_DATE ? { ...d, close: d.close * 2, previous: d.previous * 2, shares: d.shares / 2 } : d,
  );

  test("is named, and the previous close corrects its return", async () => {
    const result = await read(withPrevious(unadjusted));
    expect(result.windows.averages).toMatchObject({ 1: { exDates: [] }, 20: { exDates: [EX_DATE] } });
    expect(result.volatility[1]).toBe(ONE_MONTH);
  });

  test("leaves no volatility where only the fall shows it", async () => {
    expect((await read(plainFile(unadjusted))).absent.volatility[1]).toContain(EX_DATE);
  });

  test("shows through adjusted prices", async () => {
    const result = await read(plainFile(unadjusted.map((d, index) => ({ ...d, close: DAYS[index].close }))));
    expect(result.windows.averages[20].exDates).toEqual([EX_DATE]);
  });
});

test("an average keeps the decimals that its floor hangs on", () => {
  expect(printableAverage(Exact.of("24.024912")).toString()).toBe("24.0249");
  expect(printableAverage(Exact.of("24.020004")).toString()).toBe("24.020004");
});

test("the command takes the year's length and the months", async () => {
  const file = examplePath("daily-prices").replace(/yaml$/, "csv");
  const run = (...more) => equiplan("prices", file, "--before", BEFORE, ...more);
  const { stdout } = await run("--months", "6,12", "--year-days", "244", "--format", "json");
  // By Python's statistics.stdev.
  expect(JSON.parse(stdout).volatility).toEqual({ 6: "0.194197", 12: "0.195384" });
  expect((await run()).stdout).toMatch(/20 +2025-05-13 +2025-06-10 +18\.1641 +9\.09/);
  expect((await run("--year-days", "many")).code).toBe(2);
});
