// A model as a tree. Only the rows of open branches exist, and a long branch is split into ranges,
// so the cost of an edit does not grow with the model.

import type { Key } from "@flock-signals/core";
import { formatPath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import type { Inspected } from "../model/inspected.ts";
import type { Session } from "../model/session.ts";
import { plural, showKey } from "../model/text.ts";
import {
  Failure,
  isBranch,
  isRule,
  type Keys,
  keysToShow,
  orFailure,
  type Place,
  placeOf,
  valueAt,
} from "../model/values.ts";
import { button, html, icon, keyedList, liveText, watch } from "./dom.ts";
import { valueView } from "./editor.ts";

const MOST_ROWS = 100;

interface Branch {
  readonly session: Session;
  readonly model: Inspected;
  readonly path: readonly Key[];
  readonly depth: number;
  readonly value: ReadonlySignal<unknown>;
  /** The key that holds the branch or, inside a rule's result, that rule. */
  readonly owner: ReadonlySignal<Place | undefined>;
}

function keysIn(value: unknown): Keys {
  const keys = isBranch(value) ? orFailure(() => keysToShow(value)) : [];
  return keys instanceof Failure ? [] : keys;
}

function line(depth: number, ...cells: Node[]): HTMLElement {
  const element = html("div", { class: "row" }, ...cells);
  element.style.setProperty("--depth", `${depth}`);
  return element;
}

/** The button that opens a branch. The model remembers which are open while the panel is collapsed. */
function toggle({ opened }: Inspected, id: string, label: string) {
  const isOpen = signal(opened.has(id));
  function flip(): void {
    if (!opened.delete(id)) opened.add(id);
    isOpen.value = opened.has(id);
  }
  const element = button(
    { class: "toggle", "aria-label": `Contents of ${label}` },
    flip,
    icon("chevron"),
  );
  watch(
    () => isOpen.value,
    (open) => element.setAttribute("aria-expanded", `${open}`),
  );
  return { element, isOpen, flip };
}

function itemWith(row: Element, isOpen: () => boolean, contents: () => Element): HTMLElement {
  const item = html("li", {}, row);
  watch(isOpen, (open) => {
    row.nextElementSibling?.remove();
    if (open) item.append(contents());
  });
  return item;
}

function keyItem(parent: Branch, key: unknown): HTMLElement {
  const { session, model, depth } = parent;
  const path = [...parent.path, typeof key === "number" ? key : showKey(key)];
  const label = formatPath(path);
  const value = computed(() => valueAt(parent.value.value, key));
  const place = computed(() => placeOf(parent.value.value, key));
  const owner = computed(() => place.value ?? parent.owner.value);
  const rule = computed(() => (place.value && isRule(place.value) ? place.value : undefined));

  const { element: opener, isOpen } = toggle(model, label, label);
  watch(
    () => isBranch(value.value),
    (hasKeys) => opener.classList.toggle("absent", !hasKeys),
  );
  const select = (): void => session.select(model, owner.peek());
  const name = button({ class: "key clipped", title: label }, select, showKey(key));
  const runs = html("span", { class: "runs" });
  watch(
    () => rule.value && session.runsOf(model, rule.value),
    (count) => {
      runs.textContent = count === undefined ? "" : `ƒ ${count.toLocaleString("en-US")}`;
      runs.title = count === undefined ? "" : `A rule, with ${plural(count, "run")} so far`;
    },
  );
  const row = line(
    depth,
    html("div", { class: "name" }, opener, name),
    valueView({ label, value, place }),
    runs,
  );
  watch(
    () => session.isSelected(place.value),
    (is) => row.classList.toggle("selected", is),
  );
  const branch = { ...parent, path, depth: depth + 1, value, owner };
  return itemWith(
    row,
    () => isOpen.value && isBranch(value.value),
    () => contents(branch),
  );
}

function rangeItem(
  branch: Branch,
  keys: ReadonlySignal<Keys>,
  start: number,
  size: number,
): HTMLElement {
  const label = `${formatPath(branch.path)} from ${start}`.trim();
  const { element, isOpen, flip } = toggle(branch.model, `${label}, ${size}`, label);
  const title = liveText(() => `${start} … ${Math.min(start + size, keys.value.length) - 1}`);
  const name = button({ class: "key quiet", tabindex: -1 }, flip, title);
  const row = line(branch.depth, html("div", { class: "name range" }, element, name));
  const inside = { ...branch, depth: branch.depth + 1 };
  return itemWith(
    row,
    () => isOpen.value,
    () => range(inside, keys, start, size),
  );
}

/** The keys from `start`, at most `size` of them: as rows if they are few, and else as ranges. */
function range(branch: Branch, keys: ReadonlySignal<Keys>, start: number, size: number): Element {
  const list = html("ul");
  const count = computed(() => Math.max(Math.min(keys.value.length - start, size), 0));
  function keysPerRow(): number {
    let step = 1;
    while (count.value > step * MOST_ROWS) step *= MOST_ROWS;
    return step;
  }
  watch(keysPerRow, (step) => {
    const starts = (): number[] =>
      Array.from(
        { length: Math.min(Math.ceil(count.value / step), MOST_ROWS) },
        (_, i) => start + i * step,
      );
    if (step > 1) keyedList(list, starts, (from) => rangeItem(branch, keys, from, step));
    else
      keyedList(
        list,
        () => starts().map((index) => keys.value.at(index)),
        (key) => keyItem(branch, key),
      );
  });
  return list;
}

function contents(branch: Branch): Element {
  return range(
    branch,
    computed(() => keysIn(branch.value.value)),
    0,
    Infinity,
  );
}

export function treeView(session: Session, model: Inspected): Element {
  return contents({
    session,
    model,
    path: [],
    depth: 0,
    value: signal(model.node),
    owner: signal(),
  });
}
