import { type ComponentType, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { At } from "./shapes.ts";

/** Editors hold editors. They reach the one that chooses among them through this, so no module imports itself. */
export const EditorContext = createContext<ComponentType<At>>(() => null);

export function Nested({ path }: At): VNode {
  const Editor = useContext(EditorContext);
  return <Editor path={path} />;
}
