import type { ReadonlySignal } from "@preact/signals-core";
import { type Notation, notationFor, show } from "../model/text.ts";
import { Failure, isBranch, isWritable, orFailure, type Place, writeAt } from "../model/values.ts";
import { html, liveText, watch } from "./dom.ts";

/** A value on show, and the key that holds it if that is a node's. */
export interface Field {
  readonly label: string;
  readonly value: ReadonlySignal<unknown>;
  readonly place: ReadonlySignal<Place | undefined>;
}

/** Writes what `read` gives, and says what went wrong, if anything. */
type Commit = (read: () => unknown) => boolean;

function checkbox({ label, value }: Field, commit: Commit): Node[] {
  const input = html("input", { type: "checkbox", "aria-label": label });
  const reset = (): void => {
    input.checked = value.peek() === true;
  };
  watch(() => value.value, reset);
  input.addEventListener("change", () => {
    commit(() => input.checked);
    reset();
  });
  return [
    html(
      "label",
      {},
      input,
      liveText(() => show(value.value)),
    ),
  ];
}

function textField(
  { label, value }: Field,
  notation: Notation,
  commit: Commit,
  cancel: () => void,
): Node[] {
  const input = html("input", { "aria-label": label, spellcheck: "false", autocomplete: "off" });
  let isTyping = false;
  function reset(): void {
    isTyping = false;
    // A value of another type is about to get another field.
    if (notationFor(value.peek()) === notation)
      input.value = notation.format(value.peek() as never);
    input.removeAttribute("aria-invalid");
  }
  function finish(): void {
    if (!isTyping) return;
    // The write may remove this field, which blurs it.
    isTyping = false;
    if (commit(() => notation.parse(input.value))) reset();
    else {
      isTyping = true;
      input.setAttribute("aria-invalid", "true");
    }
  }
  // A running app must not overwrite what the user is in the middle of typing.
  watch(
    () => value.value,
    () => isTyping || reset(),
  );
  input.addEventListener("input", () => {
    isTyping = true;
  });
  input.addEventListener("change", finish);
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (key === "Enter" && !isComposing) finish();
    if (key !== "Escape") return;
    reset();
    cancel();
  });
  return [input];
}

function styleOf(value: unknown): string {
  if (value instanceof Failure) return "bad";
  if (isBranch(value) || value === null || value === undefined) return "quiet";
  return typeof value === "string" ? "string" : "plain";
}

/** A value as text or, where it is data, as an input that writes to the model. */
export function valueView(field: Field): HTMLElement {
  const { value, place } = field;
  const view = html("div");
  watch(
    () => styleOf(value.value),
    (style) => {
      view.className = `value ${style}`;
    },
  );
  function control(): Notation | "checkbox" | undefined {
    if (!place.value || !isWritable(place.value)) return undefined;
    return typeof value.value === "boolean" ? "checkbox" : notationFor(value.value);
  }
  watch(control, (kind) => {
    if (!kind) {
      const text = html("span", { class: "clipped" });
      watch(
        () => show(value.value),
        (shown) => {
          text.textContent = text.title = shown;
        },
      );
      return view.replaceChildren(text);
    }
    const complaint = html("p", { class: "complaint", role: "alert" });
    const cancel = (): void => complaint.remove();
    const commit: Commit = (read) => {
      const failure = orFailure(() => writeAt(place.peek()!, read()));
      cancel();
      if (!failure) return true;
      complaint.textContent = failure.message;
      view.append(complaint);
      return false;
    };
    view.replaceChildren(
      ...(kind === "checkbox" ? checkbox(field, commit) : textField(field, kind, commit, cancel)),
    );
  });
  return view;
}
