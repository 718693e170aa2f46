import { type DrawnNode, draw, NODE_HEIGHT, NODE_WIDTH } from "@flock-signals/inspector/drawing";
import { signal } from "@preact/signals-core";
import type { Selection } from "../model/inspected.ts";
import { type Neighbourhood, neighbourhoodOf } from "../model/neighbourhood.ts";
import type { Session } from "../model/session.ts";
import { inSlices } from "../model/slices.ts";
import { show } from "../model/text.ts";
import { Failure, isRule, readAt } from "../model/values.ts";
import { button, html, liveText, onCleanup, svg, watch } from "./dom.ts";

/** Finding a key's readers takes a pass over the model, so it waits for a pause in the edits. */
const PAUSE_MS = 250;

function placed(box: HTMLElement, { x, y }: DrawnNode): HTMLElement {
  Object.assign(box.style, {
    left: `${x - NODE_WIDTH / 2}px`,
    top: `${y - NODE_HEIGHT / 2}px`,
    width: `${NODE_WIDTH}px`,
    height: `${NODE_HEIGHT}px`,
  });
  return box;
}

function keyBox(session: Session, place: Selection, label: string): HTMLElement {
  const read = (): unknown => readAt(place);
  const box = button(
    {
      class: isRule(place) ? "box rule" : "box",
      title: label,
      "aria-current": `${session.isSelected(place)}`,
    },
    () => session.select(place.model, place),
    html("strong", { class: "clipped at-start" }, html("bdi", {}, label)),
    html(
      "span",
      { class: "clipped" },
      liveText(() => show(read())),
    ),
  );
  watch(
    () => read() instanceof Failure,
    (fails) => box.classList.toggle("failed", fails),
  );
  return box;
}

function diagram(session: Session, around: Neighbourhood): HTMLElement {
  const { center, sources, readers, places, unnamed } = around;
  const links = {
    sources: new Map([[center, [...sources]]]),
    readers: new Map([[center, [...readers]]]),
  };
  const { width, height, nodes, edges } = draw(links, center, 1);
  function boxFor({ id, hidden }: DrawnNode): HTMLElement {
    if (!hidden) return keyBox(session, places.get(id)!, id);
    const count =
      hidden + (edges.some(({ from }) => from === id) ? unnamed.sources : unnamed.readers);
    return html("span", { class: "box more" }, `${count.toLocaleString("en-US")} more`);
  }
  const arrow = { id: "arrow", markerWidth: 6, markerHeight: 6, refX: 6, refY: 3, orient: "auto" };
  const canvas = html(
    "div",
    {},
    svg(
      "svg",
      { width, height, "aria-hidden": "true" },
      svg("marker", arrow, svg("path", { d: "M0 0 6 3 0 6z" })),
      ...edges.map(({ line }) =>
        svg("path", { class: "edge", d: line, "marker-end": "url(#arrow)" }),
      ),
    ),
    ...nodes.map((node) => placed(boxFor(node), node)),
  );
  canvas.style.width = `${width}px`;
  return canvas;
}

function areAlike(a: Neighbourhood, b: Neighbourhood): boolean {
  const outline = ({ places, ...rest }: Neighbourhood): string => JSON.stringify(rest);
  return (
    outline(a) === outline(b) &&
    [...a.places].every(([id, { node }]) => b.places.get(id)?.node === node)
  );
}

/** What feeds a key, on the left, and what it feeds, on the right. */
export function graphView(session: Session, selection: Selection): HTMLElement {
  const shown = signal<Neighbourhood>();
  let stopSearch = (): void => {};
  function search(): void {
    stopSearch();
    stopSearch = inSlices(neighbourhoodOf(selection, session.models.peek()), (found) => {
      const last = shown.peek();
      if (!last || !areAlike(found, last)) shown.value = found;
    });
  }
  search();
  onCleanup(() => stopSearch());
  const news = (): unknown => [session.activity.value, session.models.value];
  watch(news, () => {
    const timer = setTimeout(search, PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  const view = html("div", { class: "graph", role: "group", "aria-label": "Connections" });
  watch(
    () => shown.value,
    (around) =>
      view.replaceChildren(
        around ? diagram(session, around) : html("p", { class: "hint" }, "Searching…"),
      ),
  );
  return view;
}
