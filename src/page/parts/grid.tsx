import type { VNode } from "preact";
import type { Calculation, Grid } from "../../editor/protocol.ts";
import { Remarks } from "./notes.tsx";

const FIGURE = /^(?:-?[\d,]+(?:\.\d+)?%?|\d+\/\d+|)$/;

export function GridTable({ grid: { name, columns, rows, more } }: { grid: Grid }): VNode | null {
  if (rows.length === 0) return null;
  const classes = columns.map((_, column) =>
    rows.some((row) => row[column]) && rows.every((row) => FIGURE.test(row[column] ?? "")) ? "figure" : undefined,
  );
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
