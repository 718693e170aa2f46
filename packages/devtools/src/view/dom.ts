// The panel runs in pages of any framework, so it builds its elements by hand. Text is only ever
// added as text nodes.

import { computed, effect, untracked } from "@preact/signals-core";

type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number>;

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

const ICONS = { close: "M4 4l8 8M12 4l-8 8", chevron: "M6 4l4 4-4 4" };

export function icon(name: keyof typeof ICONS): SVGElement {
  const attributes = { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: ICONS[name] }));
}

/** What to undo when the part of the panel that is being built goes away. */
let cleanups: (() => void)[] = [];

export function onCleanup(cleanup: () => void): void {
  cleanups.push(cleanup);
}

/** Builds a part of the panel, and returns the function that stops everything that it watches. */
export function scoped(build: () => void): () => void {
  const outer = cleanups;
  const own: typeof cleanups = [];
  cleanups = own;
  try {
    untracked(build);
  } finally {
    cleanups = outer;
  }
  return () => {
    for (const cleanup of own.splice(0)) cleanup();
  };
}

/** Calls `apply` with each result of `read`. What one call watches is stopped before the next. */
export function watch<T>(read: () => T, apply: (value: T) => void): void {
  const source = computed(read);
  onCleanup(
    effect(() => {
      const { value } = source;
      return scoped(() => apply(value));
    }),
  );
}

export function liveText(read: () => string): Text {
  const node = document.createTextNode("");
  watch(read, (text) => {
    node.data = text;
  });
  return node;
}

/** Keeps one element in `parent` for each item. An item that stays keeps its element, and its focus. */
export function keyedList<Item>(
  parent: Element,
  read: () => readonly Item[],
  render: (item: Item) => Element,
): void {
  const shown = new Map<Item, { element: Element; stop: () => void }>();
  function keepOnly(items: ReadonlySet<Item>): void {
    for (const [item, { element, stop }] of shown) {
      if (items.has(item)) continue;
      stop();
      element.remove();
      shown.delete(item);
    }
  }
  watch(read, (items) => {
    keepOnly(new Set(items));
    let next = parent.firstElementChild;
    for (const item of items) {
      let element = shown.get(item)?.element;
      if (!element) {
        const stop = scoped(() => {
          element = render(item);
        });
        shown.set(item, { element: element!, stop });
      }
      if (element === next) next = element.nextElementSibling;
      else parent.insertBefore(element!, next);
    }
  });
  onCleanup(() => keepOnly(new Set()));
}
