import { COLOURS, PAGE, SIGNATURES, STYLES, TABLE, TEXT_AREA, type TextStyle } from "../layout/style.ts";

function declarations({ size, leading, align, bold, colour = "ink", indent, before, after }: TextStyle): string {
  return [
    `font-size: ${size}pt`,
    `line-height: ${leading}pt`,
    `font-weight: ${bold ? "bold" : "normal"}`,
    `color: #${COLOURS[colour]}`,
    `text-align: ${align === "centre" ? "center" : align}`,
    `text-indent: ${indent ?? 0}em`,
    `margin: ${before ?? 0}pt 0 ${after ?? 0}pt`,
  ].join("; ");
}

/** Each text style is a class of the same name. */
export const STYLESHEET = `
@page { size: A4; margin: 50pt ${TEXT_AREA.left}pt; }
html { background: #fff; color: #000; }
body { max-width: ${TEXT_AREA.width}pt; margin: 0 auto; padding: 24pt 16pt; overflow-wrap: break-word;
  font-family: "Times New Roman", "Noto Serif SC", "Noto Serif CJK SC", "Songti SC", SimSun, serif;
  line-break: strict; text-autospace: normal; print-color-adjust: exact; }
${Object.entries(STYLES)
  .map(([name, style]) => `.${name} { ${declarations(style)}; }`)
  .join("\n")}
h1, h2, h3, h4 { break-after: avoid; }
mark { background: #${COLOURS.blank}; color: inherit; }
sub { line-height: 0; }
a { color: inherit; text-decoration: none; }
a:hover { text-decoration: underline; }
svg { display: block; width: 100%; margin: ${TABLE.before}pt 0 ${TABLE.after}pt; }
.header { border-bottom: ${TABLE.rule}pt solid; margin-bottom: 14pt; }
.mark { position: sticky; top: 0; width: fit-content; margin: 0 auto 8pt; padding: 0 8pt; border: 1pt solid;
  background: #fff; }
.cover { display: flex; flex-direction: column; justify-content: space-between; gap: 72pt; margin-bottom: 48pt; }
.spread { display: flex; justify-content: space-between; }
.signatures { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: ${SIGNATURES.gutter}pt;
  margin-top: ${SIGNATURES.before}pt; break-inside: avoid; break-before: avoid; }
.signatures > :only-child { justify-self: end; min-width: 144pt; }
.table { overflow-x: auto; margin: ${TABLE.before}pt 0 ${TABLE.after}pt; }
table { width: 100%; border-collapse: collapse; line-height: ${TABLE.leading}; }
th, td { border: ${TABLE.rule}pt solid; padding: ${TABLE.padding}pt ${TABLE.sidePadding}em; }
th { background: #${COLOURS.tableHead}; }
.to-centre, .to-centre .signature { text-align: center; }
.to-right { text-align: right; }
@media screen { .new-page { margin-top: 48pt; } }
@media print {
  body { padding: 0; }
  .new-page { break-before: page; }
  .cover { height: ${Math.round(PAGE.height * 0.75)}pt; }
  .mark { position: fixed; right: 0; }
}
`;
