import type { VNode } from "preact";
import { textOf, valueIn } from "../../editor/edits.ts";
import { groupBy } from "../../values/group.ts";
import { tabOf } from "../form/layout.ts";
import { Icon } from "../parts/icons.tsx";
import { Tabs } from "../parts/layout.tsx";
import { needsAttention, worstOf } from "../parts/statuses.ts";
import { SCREENS, type Screen, SECTIONS } from "../screens.ts";
import { verdicts } from "../state/checking.ts";
import { show } from "../state/navigation.ts";
import { data, planName } from "../state/plan.ts";

const listedIn = (section: string): Screen[] => SCREENS.filter((each) => each.section === section && !each.isUnlisted);

/** How many findings wait on these screens. The overview has them all. */
function Waiting({ screens }: { screens: readonly Screen[] }): VNode | null {
  const notes = (verdicts.value?.notes ?? [])
    .filter(needsAttention)
    .filter(({ path }) => screens.some(({ id }) => id === "overview" || (path && tabOf(path).id === id)));
  if (notes.length === 0) return null;
  return (
    <span class={`badge count is-${worstOf(notes)}`}>
      {notes.length}
      <span class="unseen"> 项待处理</span>
    </span>
  );
}

export function Menu({ current }: { current: Screen }): VNode {
  const entries = Object.entries(SECTIONS)
    .map(([id, section]) => ({ ...section, id, screens: listedIn(id) }))
    .filter(({ screens, isOfPlan }) => screens.length > 0 && (planName.value || !isOfPlan));
  return (
    <nav class="menu" aria-label="菜单">
      <strong class="brand">equiplan</strong>
      {groupBy(entries, ({ isOfPlan }) => String(isOfPlan)).map((group) => (
        <div key={group[0].id}>
          {group[0].isOfPlan && <p>{textOf(valueIn(data.value, ["plan", "title"])) || planName.value}</p>}
          {group.map(({ id, title, icon, screens }) => (
            <button
              key={id}
              type="button"
              aria-current={id === current.section ? "page" : undefined}
              onClick={() => show(screens[0]?.id ?? current.id)}
            >
              <Icon name={icon} />
              {title}
              {id === "overview" && <Waiting screens={screens} />}
            </button>
          ))}
        </div>
      ))}
      <small>只在本机处理，不经过网络</small>
    </nav>
  );
}

export function SectionTabs({ current }: { current: Screen }): VNode | null {
  const tabs = listedIn(current.section).map((screen) => ({ ...screen, badge: <Waiting screens={[screen]} /> }));
  if (tabs.length < 2) return null;
  return <Tabs label={SECTIONS[current.section].title} tabs={tabs} current={current.id} onChoose={show} />;
}
