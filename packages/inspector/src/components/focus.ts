// Moves the keyboard between the values and the panel, which are far apart in the tab order.
import { flushSync } from "react-dom";

/** Draws what is pending first: the target may be new, and the next keystroke must not miss it. */
export function focusFirst(...selectors: string[]): void {
  flushSync(() => {});
  const target = selectors.map((it) => document.querySelector<HTMLElement>(it)).find(Boolean);
  target?.focus();
  // As after Tab, typing replaces what is there.
  if (target instanceof HTMLInputElement) target.select();
}

/** Removes a row. If its button goes too, the focus passes to the row above, or to "Add row". */
export function keepingFocus(button: HTMLElement, removeRow: () => void): void {
  const card = button.closest(".card")!;
  flushSync(removeRow);
  if (button.isConnected) return;
  const heirs = card.querySelectorAll<HTMLElement>("header .button, .remove");
  heirs[heirs.length - 1]?.focus({ preventScroll: true });
}

export function focusDetails(): void {
  focusFirst(".panel .formula", ".panel .content :is(button, summary)");
}

export function scrollToSelected(): void {
  requestAnimationFrame(() => {
    document.querySelector("main .selected")?.scrollIntoView({ block: "nearest" });
  });
}

export function focusSelected(): void {
  focusFirst(
    ".value.selected > :first-child",
    "th.selected button",
    ".selected .link",
    ".selected .name",
  );
}
