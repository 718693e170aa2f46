import { computed, signal } from "@preact/signals-core";
import type { Selection } from "../model/inspected.ts";
import type { Session } from "../model/session.ts";
import { sourceText } from "../model/source-text.ts";
import { plural } from "../model/text.ts";
import { isRule, readAt } from "../model/values.ts";
import { html, liveText, watch } from "./dom.ts";
import { valueView } from "./editor.ts";
import { graphView } from "./graph.ts";

function keyView(session: Session, selection: Selection): HTMLElement {
  const { model } = selection;
  function path(): string {
    // A row may have moved.
    session.activity.value;
    return model.pathOf(selection);
  }
  const kind = (): string =>
    isRule(selection) ? `rule · ${plural(session.runsOf(model, selection), "run")}` : "data";
  const code = html("pre", { tabindex: 0, "aria-label": "Source" });
  watch(
    () => sourceText(selection),
    (text) => {
      code.hidden = text === undefined;
      code.textContent = text ?? "";
    },
  );
  return html(
    "div",
    { class: "details" },
    html(
      "h2",
      {},
      liveText(path),
      html(
        "span",
        { class: "quiet" },
        liveText(() => `${model.name} · ${kind()}`),
      ),
    ),
    valueView({
      label: "Value",
      value: computed(() => readAt(selection)),
      place: signal(selection),
    }),
    code,
    html("h3", {}, "What feeds it, and what it feeds"),
    graphView(session, selection),
  );
}

export function detailsView(session: Session): HTMLElement {
  const view = html("div");
  watch(
    () => session.selection.value,
    (selection) =>
      view.replaceChildren(
        selection
          ? keyView(session, selection)
          : html(
              "p",
              { class: "hint" },
              "Choose a key to see its rule, what feeds it and what it feeds. A ƒ marks a rule, and the number beside it counts its runs.",
            ),
      ),
  );
  return view;
}
