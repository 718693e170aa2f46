import { batch, flock } from "@flock-signals/core";
import { parsePath } from "@flock-signals/core/paths";
import { computed, type ReadonlySignal } from "@preact/signals-core";
import { type LiveScenario, scenariosOf } from "./experiments/scenarios.ts";
import type { FileState } from "./file/connection.ts";
import { isLinked, readDocument } from "./file/document.ts";
import { OpenFile } from "./file/open-file.ts";
import { type Links, linksOf } from "./graph/tracer.ts";
import { modelOf } from "./model/create.ts";
import { Editor } from "./model/editor.ts";
import { type Problem, problemsOf } from "./model/problems.ts";
import type { Sort } from "./model/sort.ts";
import { byPath, formulaDoubtsOf } from "./model/warnings.ts";
import { Settings } from "./settings/settings.ts";

export type Tab = "details" | "changes" | "problems";

/** What the user is looking at. It is a model too, read through the same hooks. */
export interface View {
  /** Until the page has been drawn, it puts off what would calculate every row. */
  isOpening: boolean;
  screen: "model" | "scenarios";
  /** The path of a value. */
  selected: string | null;
  /** While no value is selected, a whole column may be. */
  column: { table: string; name: string } | null;
  /** A list or group that did not fit where it is, and is shown in the panel. */
  opened: string | null;
  /** A formula that is being written. It waits while other values are looked at. */
  draft: { path: string; text: string; complaint?: string } | null;
  /** By the path of the table. */
  sorts: Record<string, Sort>;
  /** The place in the file's list of the scenario that has the focus. */
  scenario: number | null;
  /** The values that have been added to the comparison of scenarios. */
  compared: string[];
  /** The place in the file's list of the chart whose form is open. */
  editedChart: number | null;
  /** The names in the page's link that did not fit the model. */
  ignoredInLink: string[];
  query: string;
  tab: Tab;
  /** Only a narrow screen folds the panel. */
  folded: boolean;
}

/** Everything that the components share. */
export interface Session {
  readonly model: object;
  readonly settings: Settings;
  readonly view: View;
  readonly editor: Editor;
  readonly file: OpenFile;
  readonly problems: ReadonlySignal<readonly Problem[]>;
  /** What is doubtful, by the path of the value. */
  readonly warnings: ReadonlySignal<ReadonlyMap<string, string>>;
  readonly links: ReadonlySignal<Links | undefined>;
  readonly scenarios: ReadonlySignal<readonly LiveScenario[]>;
  /** Selects a value, and makes sure that it and its details can be seen. */
  reveal(path: string): void;
  /** Shows a value's details, or a column's, in the panel. */
  inspect(what: string | View["column"]): void;
}

/** Throws if the file cannot be read as a model. */
export function openSession(state: FileState): Session {
  const document = readDocument(state);
  const model = modelOf(document.definition);
  const settings = new Settings(model, document.page);
  const editor = new Editor(model, settings, (keys): boolean =>
    isLinked(file.document.peek(), keys),
  );
  const file: OpenFile = new OpenFile(editor, document);
  const view = flock<View>({
    isOpening: true,
    screen: "model",
    selected: null,
    column: null,
    opened: null,
    draft: null,
    sorts: {},
    scenario: null,
    compared: [],
    editedChart: null,
    ignoredInLink: [],
    query: "",
    tab: "details",
    folded: true,
  });
  const inFormulas = formulaDoubtsOf(model);
  const inText = computed(() =>
    file.document.value.warnings
      .map(({ path, reason }) => ({ keys: parsePath(path), reason }))
      .filter(({ keys }) => keys.length > 0 && !file.differsAt(keys)),
  );
  const show = (change: Partial<View>): void =>
    batch(() => void Object.assign(view, { screen: "model", tab: "details", ...change }));
  return {
    model,
    settings,
    view,
    editor,
    file,
    problems: computed(() => problemsOf(model)),
    warnings: computed(() => byPath([...inText.value, ...inFormulas.value])),
    links: linksOf(model),
    scenarios: scenariosOf(model, settings, editor.history),
    reveal: (selected) => show({ selected, query: "" }),
    inspect: (what) =>
      typeof what === "string"
        ? show({ selected: what, folded: false })
        : show({ selected: null, column: what, folded: false }),
  };
}
