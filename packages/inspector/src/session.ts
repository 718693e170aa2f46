import { batch, flock } from "@flock-signals/core";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import type { FileState } from "./file/connection.ts";
import { readDocument } from "./file/document.ts";
import { OpenFile } from "./file/open-file.ts";
import { type Links, linksOf } from "./graph/tracer.ts";
import { modelOf } from "./model/create.ts";
import { Editor } from "./model/editor.ts";
import { type Problem, problemsOf } from "./model/problems.ts";

export type Tab = "details" | "changes" | "problems";

/** What the user is looking at. It is a model too, read through the same hooks. */
export interface View {
  selected: string | null;
  /** A list or group that did not fit where it is, and is shown in the panel. */
  opened: string | null;
  /** A formula that is being written. It waits while other values are looked at. */
  draft: { path: string; text: string; complaint?: string } | null;
  query: string;
  tab: Tab;
  /** Only a narrow screen folds the panel. */
  folded: boolean;
}

/** Everything that the components share. */
export interface Session {
  readonly model: object;
  readonly view: View;
  readonly editor: Editor;
  readonly file: OpenFile;
  readonly problems: ReadonlySignal<readonly Problem[]>;
  readonly links: ReadonlySignal<Links | undefined>;
  /** Selects a value, and makes sure that it and its details can be seen. */
  reveal(path: string): void;
}

/** Throws if the file cannot be read as a model. */
export function openSession(state: FileState): Session {
  const document = readDocument(state);
  const model = modelOf(document.definition);
  const view = flock<View>({
    selected: null,
    opened: null,
    draft: null,
    query: "",
    tab: "details",
    folded: true,
  });
  return {
    model,
    view,
    editor: new Editor(model),
    file: new OpenFile(model, document),
    problems: computed(() => problemsOf(model)),
    links: linksOf(model),
    reveal: (selected) => batch(() => Object.assign(view, { selected, query: "", tab: "details" })),
  };
}
