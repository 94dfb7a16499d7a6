import { PDFRef } from "pdf-lib";
import type { Deflate } from "../../host/host.ts";
import type { FontGlyph } from "./fonts.ts";
import type { Encoded } from "./objects.ts";
import { type Code, Subset } from "./subset.ts";

export interface EmbeddedFonts {
  objects: readonly Encoded[];
  /** Entries for the font dictionary of a page's resources. */
  resources: string;
}

/** The glyphs that have been drawn so far, in as few subsets as will hold them. */
export class UsedGlyphs {
  private readonly prefix: string;
  private readonly deflate: Deflate;
  private readonly subsets: Subset[] = [];
  private readonly codes = new Map<FontGlyph, Code>();

  constructor(prefix: string, deflate: Deflate) {
    this.deflate = deflate;
    this.prefix = prefix;
  }

  find(glyph: FontGlyph): Code | undefined {
    return this.codes.get(glyph);
  }

  include(glyph: FontGlyph): Code {
    let code = this.codes.get(glyph);
    if (!code) {
      let subset = this.subsets.find((subset) => subset.accepts(glyph));
      if (!subset) {
        subset = new Subset(`/${this.prefix}${this.subsets.length}`, glyph.face);
        this.subsets.push(subset);
      }
      code = subset.add(glyph);
      this.codes.set(glyph, code);
    }
    return code;
  }

  /** The objects are to be numbered in order from `first`. */
  embed(first: number): EmbeddedFonts {
    const objects: Encoded[] = [];
    let resources = "";
    for (const subset of this.subsets) {
      resources += `${subset.name} ${PDFRef.of(first + objects.length)}`;
      objects.push(...subset.embed(first + objects.length, this.deflate));
    }
    return { objects, resources };
  }
}
