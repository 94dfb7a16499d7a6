import { DISK } from "../../src/disk/host.ts";
import { memoryFolder } from "../../src/host/memory-folder.ts";

export const COMPANY = {
  name: "示例科技股份有限公司",
  shortName: "示例科技",
  code: "609999",
  board: "sse-main",
  ownership: "private",
  shareCapital: "1亿",
  parValue: "1.00",
};

const HALVES = [
  { from: 12, to: 24, share: "50%" },
  { from: 24, to: 36, share: "50%" },
];

export const person = (id, name, quantity, more = {}) => ({ id, name, role: "core", quantity, ...more });

export function grantOf(rows, more = {}) {
  const quantity = rows.reduce((sum, row) => sum + row.quantity, 0);
  return { id: "first", quantity, allocation: rows, tranches: HALVES, ...more };
}

/** Options at 10 yuan: announced on 6 May, approved on 28 May, granted on 3 June and registered on 20 June. */
export function planOf(year, rows, { first = {}, grants = [], award = {}, terms = {}, ...more } = {}) {
  const dated = grantOf(rows, { granted: `${year}-06-03`, registered: `${year}-06-20`, ...first });
  return {
    format: 1,
    company: COMPANY,
    plan: { title: `${year} 年激励计划`, announced: `${year}-05-06`, termMonths: 48, ...terms },
    otherPlans: [],
    awards: [
      { id: "main", instrument: "option", sources: ["issue"], price: "10", grants: [dated, ...grants], ...award },
    ],
    leavers: { resignation: { unvested: "forfeit", price: "grant" } },
    dates: { meeting: `${year}-05-28` },
    ...more,
  };
}

/** A host whose folder has these files, each a text or a plan's data. */
export function hostWith(files) {
  const bytes = (content) => Buffer.from(typeof content === "string" ? content : JSON.stringify(content, null, 1));
  const folder = memoryFolder(new Map(Object.entries(files).map(([file, content]) => [file, () => bytes(content)])));
  return { ...DISK, folder };
}
