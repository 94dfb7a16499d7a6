import { chineseNumeral } from "../../values/chinese.ts";
import type { DocumentTree } from "../tree.ts";

const EDITION = /（草案[^）]*）/;

/** 草案, then 草案修订稿, then 草案二次修订稿. */
export function editionName(revisions: number): string {
  return revisions === 0 ? "草案" : `草案${revisions > 1 ? `${chineseNumeral(revisions)}次` : ""}修订稿`;
}

/** Names the edition in a draft's title and header. It is done on the tree, so that a firm's own cover gets it too. */
export function asEdition(tree: DocumentTree, revisions: number): DocumentTree {
  const named = (text: string): string => text.replace(EDITION, `（${editionName(revisions)}）`);
  const blocks = tree.blocks.map((block) => {
    if (block.kind === "title") return { ...block, runs: block.runs.map((run) => ({ ...run, text: named(run.text) })) };
    if (block.kind !== "cover") return block;
    return { ...block, title: block.title.map((runs) => runs.map((run) => ({ ...run, text: named(run.text) }))) };
  });
  return { ...tree, title: named(tree.title), header: tree.header && named(tree.header), blocks };
}
