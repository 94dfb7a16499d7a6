import { TextRun } from "docx";
import type { Block, DocumentTree } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import type { Deflate } from "../../host/host.ts";
import { Recurring } from "../layout/recurring.ts";
import { COLOURS } from "../layout/style.ts";
import { CORE_PROPERTIES, coreProperties } from "../office.ts";
import type { Writer } from "../writer.ts";
import { Archiver } from "./archiver.ts";
import { blockContent, settingOf } from "./blocks.ts";
import { ruleIn } from "./pack-shell.ts";
import { Parts } from "./parts.ts";
import { print } from "./print.ts";
import { fillGaps, shellOf } from "./shell.ts";

interface PrintedBlock {
  xml: string;
  /** It holds for the same block in any document that agrees in these two. */
  setting: string;
  outline: string;
}

interface Section {
  isCover: boolean;
  xml: string;
}

/** The contents, and the ids of drawings and of tracked changes, depend on the whole document. */
function standsAlone({ kind }: Block, { tree }: Parts): boolean {
  return kind !== "contents" && kind !== "chart" && !tree.former;
}

export class DocxWriter implements Writer {
  readonly #printed = new Recurring<Block, PrintedBlock>();
  readonly #archiver: Archiver;

  constructor(deflate: Deflate) {
    this.#archiver = new Archiver(deflate);
  }

  async write(tree: DocumentTree): Promise<Uint8Array> {
    const { header = "", mark = "" } = tree;
    const parts = new Parts(tree);
    const sections = this.#sectionsOf(parts);
    const shell = await shellOf({
      sections: sections.map(({ isCover }) => ({ isCover })),
      hasHeader: header !== "",
      hasMark: mark !== "",
    });
    const fillings = {
      ...Object.fromEntries(sections.map(({ xml }, index) => [index, xml])),
      header: print([new TextRun(oneLine(header))]),
      mark: print([new TextRun({ text: oneLine(mark), border: ruleIn(COLOURS.mark) })]),
    };
    return this.#archiver.zip({
      ...Object.fromEntries(Object.entries(shell).map(([name, xml]) => [name, fillGaps(xml, fillings)])),
      [CORE_PROPERTIES]: coreProperties(tree),
      "word/numbering.xml": parts.numbering.define(shell["word/numbering.xml"] ?? ""),
      "word/styles.xml": parts.numbering.linkStyles(shell["word/styles.xml"] ?? ""),
    });
  }

  /** A cover is a section of its own, because it has no header or page number. */
  #sectionsOf(parts: Parts): Section[] {
    const sections: Section[] = [];
    parts.blocks.forEach((block, index) => {
      const isCover = block.kind === "cover";
      const [last, xml] = [sections.at(-1), this.#xmlOf(block, index, parts)];
      if (last && !last.isCover && !isCover) last.xml += xml;
      else sections.push({ isCover, xml });
    });
    return sections.length > 0 ? sections : [{ isCover: false, xml: "" }];
  }

  /** A block that many documents share is not printed again for each. */
  #xmlOf(block: Block, index: number, parts: Parts): string {
    const place = settingOf(block, index, parts.blocks);
    const printAnew = (): string => print(blockContent(block, place, parts));
    if (!standsAlone(block, parts)) return printAnew();
    const [known, setting, { outline }] = [this.#printed.get(block), JSON.stringify(place), parts.numbering];
    if (known?.setting === setting && known.outline === outline) return known.xml;
    return this.#printed.offer(block, { xml: printAnew(), setting, outline }).xml;
  }
}
