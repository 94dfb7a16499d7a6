import type { VNode } from "preact";
import type { Calculation, Grid } from "../../editor/protocol.ts";
import { Remarks } from "./notes.tsx";

const FIGURE = /^(?:-?[\d,]+(?:\.\d+)?%?|\d+\/\d+|未知|—|)$/;

/** These columns hold digits that are no amounts. */
const NUMBERED_NAMES = /^期$|年度$|工号$/;
/** These are read against each other, whatever they hold. */
const COMPARED = /^(?:记录|改动)[前后]$/;

export function GridTable({ grid: { name, columns, rows, more } }: { grid: Grid }): VNode | null {
  if (rows.length === 0) return null;
  const classes = columns.map((title, column) => {
    const cells = rows.map((row) => row[column] ?? "");
    const isFigures = cells.some((cell) => /\d/.test(cell)) && cells.every((cell) => FIGURE.test(cell));
    return COMPARED.test(title) || (isFigures && !NUMBERED_NAMES.test(title)) ? "figure" : undefined;
  });
  return (
    <div class="grid">
      <table>
        <caption>{name}</caption>
        <thead>
          <tr>
            {columns.map((title, column) => (
              <th key={column} scope="col" class={classes[column]}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} class={classes[column]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && <p class="help">另有 {more} 行未显示。</p>}
    </div>
  );
}

export function Tables({ calculation: { grids, remarks } }: { calculation: Calculation }): VNode {
  return (
    <>
      <Remarks remarks={remarks} />
      {grids.map((grid) => (
        <GridTable key={grid.name} grid={grid} />
      ))}
    </>
  );
}
