import { expect, test } from "vitest";
import { identify, idKey, idNumberKey, possiblyOne } from "../../src/plan/identity.ts";

const grant = (...rows) => ({ holders: rows.map(([id, name, idNumber]) => ({ id, name, idNumber })) });
const idsOf = (people) => people.map(({ rows }) => rows.map(({ id }) => id));

test.each([
  ["0012", "12"],
  ["12.0", "12"],
  ["Ｅ０１２", "e-12"],
])("%s and %s look alike", (one, other) => expect(idKey(one)).toBe(idKey(other)));

test.each([
  ["102", "12"],
  ["120", "12"],
  ["1-12", "11-2"],
  ["A12", "B12"],
])("%s and %s do not", (one, other) => expect(idKey(one)).not.toBe(idKey(other)));

test.each(["110105491231002", "11010519491231002x", "110105 19491231 002Ｘ"])(
  "%s is one resident's number",
  (idNumber) => expect(idNumberKey({ idNumber })).toBe("11010519491231002"),
);

test.each(["无", "N/A", "000000000000000000", "110105********002X", "110105XXXXXXXX002X", "1.10105E+17"])(
  "%s identifies nobody",
  (idNumber) => expect(idNumberKey({ idNumber })).toBeUndefined(),
);

test("a later row joins two people who seemed apart", () => {
  const number = "11010519491231002X";
  const grants = [grant(["E1", "员工甲"]), grant(["S7", "员工甲", number]), grant(["E01", "员工 甲", number])];
  expect(idsOf(identify(grants).all)).toEqual([["E1", "S7", "E01"]]);
});

test("two plans may give one id to different people", () => {
  const { all } = identify([grant(["1", "员工甲"]), grant(["1", "员工乙"])]);
  expect(idsOf(all)).toEqual([["1"], ["1"]]);
  expect(possiblyOne(all)).toEqual([]);
});

test("namesakes may be one only across grants, and only without two ID numbers", () => {
  const { all } = identify([
    grant(["1", "员工甲"], ["2", "员工甲"], ["3", "员工乙", "E12345678"]),
    grant(["4", "员工甲"], ["5", "员工乙", "E87654321"]),
  ]);
  expect(possiblyOne(all).map(idsOf)).toEqual([[["1"], ["4"]]]);
});
