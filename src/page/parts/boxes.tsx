import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { withoutPercentSign, withPercentSign } from "../../editor/percent.ts";
import { parseDate, Unreadable } from "../../values/parse.ts";
import { Icon } from "./icons.tsx";

export interface BoxProps {
  id?: string;
  class?: string;
  "aria-label"?: string;
  placeholder?: string;
  list?: string;
  title?: string;
  onFocus?(): void;
  value: string;
  onType(value: string): void;
}

export function TextBox({ onType, ...attributes }: BoxProps): VNode {
  return (
    <input {...attributes} type="text" autocomplete="off" onInput={(event) => onType(event.currentTarget.value)} />
  );
}

/** A date may be typed or pasted in any usual spelling, or picked from the browser's calendar. */
export function DateBox(props: BoxProps): VNode {
  const calendar = useRef<HTMLInputElement>(null);
  const date = parseDate(props.value);
  return (
    <span class="box date">
      <TextBox placeholder="年-月-日" {...props} />
      <input
        ref={calendar}
        type="date"
        tabIndex={-1}
        aria-hidden="true"
        value={date instanceof Unreadable ? "" : date}
        onChange={(event) => props.onType(event.currentTarget.value)}
      />
      <button type="button" class="icon" tabIndex={-1} title="选择日期" onClick={() => calendar.current?.showPicker()}>
        <Icon name="calendar" />
      </button>
    </span>
  );
}

/** `value` has its percent sign, which the box shows beside the digits. */
export function PercentBox({ value, onType, isRatio = false, ...rest }: BoxProps & { isRatio?: boolean }): VNode {
  const digits = withoutPercentSign(value, isRatio);
  return (
    <span class="box percent">
      <TextBox {...rest} value={digits ?? value} onType={(typed) => onType(withPercentSign(typed))} />
      {digits !== undefined && <span aria-hidden="true">%</span>}
    </span>
  );
}
