// The element that holds the panel, and keeps the page's styles and shortcuts out of it.

import { onCleanup } from "./dom.ts";
import { STYLES } from "./styles.ts";

const KEY_EVENTS = ["keydown", "keyup", "keypress"] as const;
const OTHER_EVENTS =
  "beforeinput input click dblclick mousedown mouseup pointerdown pointerup touchstart wheel copy cut paste focusin";

/**
 * A page may listen for keys as they travel down to their target, so they are stopped at the window.
 * That leaves their default action, such as typing. The panel's own listeners get a copy.
 */
function keepKeysInside(host: HTMLElement): void {
  function redirect(event: KeyboardEvent): void {
    if (event.target !== host) return;
    event.stopImmediatePropagation();
    const { type, key, isComposing } = event;
    const copy = new KeyboardEvent(type, { key, isComposing, bubbles: true, cancelable: true });
    if (!event.composedPath()[0]!.dispatchEvent(copy)) event.preventDefault();
  }
  for (const type of KEY_EVENTS) {
    window.addEventListener(type, redirect, true);
    onCleanup(() => window.removeEventListener(type, redirect, true));
  }
}

export function createHost(): ShadowRoot {
  const host = document.createElement("flock-devtools");
  const root = host.attachShadow({ mode: "open" });
  // Unlike a <style> element, this is allowed under a strict content security policy.
  const sheet = new CSSStyleSheet();
  // jsdom, where an app may be tested with the panel on, has no such method and draws nothing.
  sheet.replaceSync?.(STYLES);
  root.adoptedStyleSheets = [sheet];
  keepKeysInside(host);
  for (const type of OTHER_EVENTS.split(" "))
    root.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  // Outside the body, which the app may replace or transform.
  document.documentElement.append(host);
  onCleanup(() => host.remove());
  return root;
}
