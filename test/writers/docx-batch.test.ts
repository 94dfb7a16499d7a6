import { expect, test } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import packed from "../../src/writers/docx/generated/shells.json" with { type: "json" };
import { packShell, USUAL_FORMS } from "../../src/writers/docx/pack-shell.ts";
import { DocxWriter } from "../../src/writers/docx/writer.ts";
import { treeFrom, writeDocx } from "../support/trees.ts";

test("a shared block is written afresh wherever its place, its number or its reference's target differs", async () => {
  const tree = treeFrom(
    '见{{ref "last"}}。\n# {{chapter}}　总则\n如下：\n| 甲 |\n|---|\n| 乙 |\n# {{chapter "last"}}　附则',
  );
  const [reference, first, lead, table, last] = tree.blocks;
  const variants = [
    tree,
    { ...tree, header: "员工甲", mark: "草稿" },
    { ...tree, header: "员工乙", blocks: [reference, last] },
    { ...tree, blocks: [reference, first, table, lead, last] },
    tree,
  ];
  const writer = new DocxWriter(DISK.deflate);
  for (const variant of variants) {
    const alone = await writeDocx(variant);
    // A block is kept from the second time that it is met.
    for (let time = 0; time < 3; time++) expect(await writer.write(variant)).toEqual(alone);
  }
});

test.each(USUAL_FORMS)("the packed shell %j is up to date; npm run build packs it", async (form) => {
  expect(packed[JSON.stringify(form)]).toEqual(await packShell(form));
});
