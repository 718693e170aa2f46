import type { Inspected } from "../model/inspected.ts";
import type { Entry, Excerpt } from "../model/log.ts";
import type { Session } from "../model/session.ts";
import { plural } from "../model/text.ts";
import { button, html, keyedList, watch } from "./dom.ts";

function rest({ first, count }: Excerpt<unknown>): string | undefined {
  return count > first.length
    ? `and ${(count - first.length).toLocaleString("en-US")} more`
    : undefined;
}

function entryView(session: Session, { time, edits, runs }: Entry): HTMLElement {
  const home = (edits.first[0] ?? runs.first[0])!.model;
  const label = (model: Inspected, path: string): string =>
    model === home ? path : `${model.name}: ${path}`;
  const links = runs.first.flatMap((run, index) => [
    index > 0 && ", ",
    button({ class: "link" }, () => session.select(run.model, run), label(run.model, run.path)),
  ]);
  return html(
    "li",
    {},
    html("span", { class: "when" }, `${home.name} · ${time.toLocaleTimeString("en-GB")}`),
    edits.count === 0 && html("p", {}, "No write to the data"),
    ...edits.first.map(({ model, path, description }) =>
      html("p", { class: "edit" }, html("strong", {}, label(model, path)), ` ${description}`),
    ),
    rest(edits) && html("p", { class: "quiet" }, rest(edits)),
    runs.count === 0
      ? html("p", { class: "reran" }, "Re-ran no rule")
      : html(
          "p",
          { class: "reran" },
          `Re-ran ${plural(runs.count, "rule")}: `,
          ...links,
          rest(runs) && ` ${rest(runs)}`,
        ),
  );
}

export function logView(session: Session): HTMLElement {
  const { entries } = session.log;
  const list = html("ol", { class: "log" });
  const hint = html(
    "p",
    { class: "hint" },
    "Each change will appear here, with the rules that it re-ran.",
  );
  keyedList(
    list,
    () => entries.value,
    (entry) => entryView(session, entry),
  );
  watch(
    () => entries.value.length > 0,
    (hasEntries) => {
      hint.hidden = hasEntries;
    },
  );
  return html("div", {}, hint, list);
}
