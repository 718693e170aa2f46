import { signal } from "@preact/signals-core";
import type { Inspected } from "../model/inspected.ts";
import type { Session } from "../model/session.ts";
import { detailsView } from "./details.ts";
import { button, html, icon, keyedList, liveText, scoped, watch } from "./dom.ts";
import { createHost } from "./host.ts";
import { logView } from "./log.ts";
import { treeView } from "./tree.ts";

const RESIZE_STEP = 24;

function resizeHandle(panel: HTMLElement): HTMLElement {
  const handle = html("div", {
    class: "handle",
    role: "separator",
    tabindex: 0,
    "aria-label": "Resize the panel",
  });
  const resize = (height: number): void => panel.style.setProperty("--height", `${height}px`);
  handle.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener("pointermove", ({ pointerId, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) resize(window.innerHeight - clientY);
  });
  handle.addEventListener("keydown", (event) => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    resize(panel.offsetHeight + (event.key === "ArrowUp" ? RESIZE_STEP : -RESIZE_STEP));
  });
  return handle;
}

function modelView(session: Session, model: Inspected): HTMLElement {
  const { name } = model;
  const close = (): void => session.remove(model);
  return html(
    "section",
    { class: "model", "aria-label": name },
    html(
      "header",
      {},
      html("h2", { class: "clipped" }, name),
      button(
        { class: "tool", "aria-label": `Close ${name}`, title: `Close ${name}` },
        close,
        icon("close"),
      ),
    ),
    html("div", { class: "scroll" }, treeView(session, model)),
  );
}

function sideView(session: Session): HTMLElement {
  const views = { Details: detailsView, Changes: logView };
  const tabs = (["Details", "Changes"] as const).map((name) => {
    const choose = (): void => {
      session.tab.value = name;
    };
    const tab = button({ class: "tab", role: "tab" }, choose, name);
    watch(
      () => session.tab.value === name,
      (is) => tab.setAttribute("aria-selected", `${is}`),
    );
    return tab;
  });
  const clear = button({ class: "tool wide" }, () => session.log.clear(), "Clear");
  const page = html("div", { class: "scroll", role: "tabpanel" });
  watch(
    () => session.tab.value,
    (name) => {
      clear.hidden = name !== "Changes";
      page.setAttribute("aria-label", name);
      page.replaceChildren(views[name](session));
    },
  );
  return html(
    "aside",
    {},
    html("header", {}, html("div", { role: "tablist" }, ...tabs), clear),
    page,
  );
}

/** Puts the panel in the page, and returns the function that takes it out. */
export function mountPanel(session: Session): () => void {
  return scoped(() => {
    const isOpen = signal(true);
    const flip = (): void => {
      isOpen.value = !isOpen.value;
    };
    const collapse = button({ class: "tool collapse" }, flip, icon("chevron"));
    const bar = html(
      "header",
      { class: "bar" },
      html("h1", {}, "flock-signals"),
      html(
        "span",
        { class: "quiet clipped" },
        liveText(() => session.models.value.map(({ name }) => name).join(", ")),
      ),
      collapse,
      button(
        { class: "tool", "aria-label": "Close the panel", title: "Close" },
        () => session.removeAll(),
        icon("close"),
      ),
    );
    const body = html("div", { class: "body" });
    const panel = html("section", { "aria-label": "flock-signals devtools" });
    panel.append(resizeHandle(panel), bar, body);
    // A collapsed panel has no views, so it watches nothing and runs no rule.
    watch(
      () => isOpen.value,
      (open) => {
        panel.className = open ? "panel" : "panel collapsed";
        collapse.title = open ? "Collapse" : "Expand";
        collapse.setAttribute("aria-label", `${collapse.title} the panel`);
        if (!open) return body.replaceChildren();
        const models = html("div", { class: "models" });
        keyedList(
          models,
          () => session.models.value,
          (model) => modelView(session, model),
        );
        body.replaceChildren(models, sideView(session));
      },
    );
    createHost().append(panel);
  });
}
