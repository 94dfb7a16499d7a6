import type { VNode } from "preact";
import type { CostByYear, Gauge, Timetable } from "../../editor/protocol.ts";
import { goToField } from "../state/navigation.ts";

const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;

/** The limit stands four fifths along the track, unless the figure would then run off its end. */
export function GaugeBar({ gauge, lawful }: { gauge: Gauge; lawful: "below" | "above" }): VNode {
  const { title, status, path, actual, limit, figures, margin } = gauge;
  const scale = Math.max(limit * 1.25, actual);
  return (
    <button type="button" class={`gauge is-${status} lawful-${lawful}`} onClick={() => path && goToField(path)}>
      <span class="title">{title}</span>
      <span class="margin">{margin}</span>
      <span class="track">
        <span class="fill" style={{ width: percent(actual, scale) }} />
        <span class="limit" style={{ left: percent(limit, scale) }} />
      </span>
      <span class="figures">{figures}</span>
    </button>
  );
}

const TONES = { open: "期限或窗口", closed: "敏感期", neutral: "等待" };
const DAY_MS = 86_400_000;

export function TimetableChart({ rows }: Pick<Timetable, "rows">): VNode {
  const days = rows.flatMap(({ bars }) => bars.flatMap(({ from, to }) => [from, to])).sort();
  const [first, last] = [Date.parse(days[0] ?? ""), Date.parse(days.at(-1) ?? "") + DAY_MS];
  const left = (time: number): string => percent(time - first, last - first);
  const [firstYear, lastYear] = [new Date(first).getUTCFullYear(), new Date(last).getUTCFullYear()];
  const years = Array.from({ length: lastYear - firstYear }, (_, index) => firstYear + index + 1);
  return (
    <figure class="timetable" aria-label="日程图，各日期见下表">
      <div class="years">
        {years.map((year) => (
          <span key={year} style={{ left: left(Date.UTC(year, 0, 1)) }}>
            {year}
          </span>
        ))}
      </div>
      {rows.map(({ label, bars }, index) => (
        <div key={index} class="lane">
          <span>{label}</span>
          <span class="bars">
            {bars.map(({ from, to, tone }, place) => (
              <span
                key={place}
                class={`bar ${tone}`}
                title={`${label}：${from} 至 ${to}`}
                style={{
                  left: left(Date.parse(from)),
                  width: percent(Date.parse(to) + DAY_MS - Date.parse(from), last - first),
                }}
              />
            ))}
          </span>
        </div>
      ))}
      <figcaption>
        {Object.entries(TONES).map(([tone, label]) => (
          <span key={tone}>
            <i class={`bar ${tone}`} /> {label}
          </span>
        ))}
        <span>
          {days[0]} 至 {days.at(-1)}
        </span>
      </figcaption>
    </figure>
  );
}

export function CostChart({ years, total }: Pick<CostByYear, "years" | "total">): VNode {
  const tallest = Math.max(...years.map(({ amount }) => Math.abs(amount)));
  return (
    <figure class="cost">
      <figcaption>
        合计 <strong>{total}</strong> 万元
      </figcaption>
      {years.map(({ year, amount, shown }) => (
        <div key={year} class="lane">
          <span>{year} 年</span>
          <span class="bars">
            <span
              class={`bar ${amount < 0 ? "closed" : "open"}`}
              style={{ width: percent(Math.abs(amount), tallest) }}
            />
          </span>
          <span class="amount">{amount < 0 ? `冲回 ${shown}` : shown}</span>
        </div>
      ))}
    </figure>
  );
}
