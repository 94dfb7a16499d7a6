import type { ComponentChildren, VNode } from "preact";
import { Icon, type IconName } from "./icons.tsx";

interface Titled {
  title: string;
  /** A line under or beside the title. */
  help?: ComponentChildren;
  /** Buttons at the right of the title. */
  actions?: ComponentChildren;
  class?: string;
  children?: ComponentChildren;
}

/** The body of a screen. */
export function Page({ title, help, actions, class: look, children }: Titled): VNode {
  return (
    <main class={look}>
      <header class="heading">
        <h1 tabIndex={-1}>{title}</h1>
        <p class="help">{help}</p>
        {actions}
      </header>
      {children}
    </main>
  );
}

export function Panel({ title, help, actions, class: look = "", children }: Titled): VNode {
  return (
    <section class={`panel ${look}`} aria-label={title}>
      <header class="heading">
        <h2>{title}</h2>
        <p class="help">{help}</p>
        {actions}
      </header>
      {children}
    </section>
  );
}

/** Stands where a list has nothing in it, and says what to do. */
export function Empty({ icon = "documents", title, help, actions }: Titled & { icon?: IconName }): VNode {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {help && <p class="help">{help}</p>}
      {actions && <p class="buttons">{actions}</p>}
    </div>
  );
}

interface TabsProps {
  label: string;
  tabs: readonly { id: string; title: string; badge?: ComponentChildren }[];
  current: string;
  onChoose(id: string): void;
}

export function Tabs({ label, tabs, current, onChoose }: TabsProps): VNode {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(({ id, title, badge }) => (
        <button key={id} type="button" aria-current={id === current ? "page" : undefined} onClick={() => onChoose(id)}>
          {title}
          {badge}
        </button>
      ))}
    </nav>
  );
}
