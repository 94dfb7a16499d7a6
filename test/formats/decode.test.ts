import { expect, test } from "vitest";
import { decodeText } from "../../src/formats/decode.ts";
import { refusal } from "../support/plans.ts";

const listWith = (name) => Buffer.concat([Buffer.from("id,name\nE1,"), name, Buffer.from("\n")]);

test.each([
  ["郑隆 in GBK", Buffer.from("d6a3c2a1", "hex"), 'GB18030 gives "郑隆"'],
  ["谢小小 in GBK, which is also Cyrillic", Buffer.from("d0bbd0a1d0a1", "hex"), 'GB18030 gives "谢小小"'],
  ["Müller in Windows-1252", Buffer.from("Müller", "latin1"), 'Windows-1252 gives "Müller"'],
])("%s could be read two ways, and both are named", async (_, name, reading) => {
  const said = await refusal(() => decodeText(listWith(name), "r.csv"));
  expect(said).toContain("r.csv:2:");
  expect(said).toContain(reading);
});

test.each(["员工", "甲", "José Müller", "Иван Петров", "Nguyễn Đức", "A · B", "김민수", "1\u00a0000"])(
  "%s in UTF-8 is in no doubt",
  (name) => expect(decodeText(listWith(Buffer.from(name)), "r.csv")).toBe(`id,name\nE1,${name}\n`),
);

test("a byte-order mark settles the encoding", () => {
  expect(decodeText(Buffer.from("\ufeffлСС"), "r.csv")).toBe("лСС");
});
