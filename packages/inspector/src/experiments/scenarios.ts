// Each scenario is a fork of the model, with the scenario's inputs written to it.
import { fork, untracked } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { isNode, isView } from "@flock-signals/core/nodes";
import { keyIn, parsePath } from "@flock-signals/core/paths";
import { effect, type ReadonlySignal, signal } from "@preact/signals-core";
import { readCell } from "../model/cell.ts";
import { overwrite } from "../model/changes.ts";
import type { History } from "../model/history.ts";
import { fingerprint } from "../model/tree.ts";
import type { Scenario } from "../settings/schema.ts";
import type { Settings } from "../settings/settings.ts";

export interface LiveScenario extends Scenario {
  readonly model: object;
  /** The paths among its inputs that the model lacks, or at which it refuses the value. */
  readonly unfit: readonly string[];
}

function tryWrite(copy: object, path: string, value: unknown): boolean {
  const keys = parsePath(path);
  const { value: holder, role } = readCell(copy, keys.slice(0, -1));
  const cell = readCell(copy, keys);
  const isThere = keys.length > 0 && (cell.value !== ABSENT || cell.error);
  if (!isThere || role !== "input" || !isNode(holder) || isView(holder)) return false;
  try {
    overwrite(holder, keyIn(holder, keys.at(-1)!), value);
    return true;
  } catch {
    return false;
  }
}

function forkFor(model: object, { inputs }: Scenario): Pick<LiveScenario, "model" | "unfit"> {
  const copy = fork(model);
  const unfit = Object.keys(inputs).filter((path) => !tryWrite(copy, path, inputs[path]));
  return { model: copy, unfit };
}

/** The scenarios, which are forked only while they are shown. */
export function scenariosOf(
  model: object,
  settings: Settings,
  history: History,
): ReadonlySignal<readonly LiveScenario[]> {
  let forks = new Map<string, ReturnType<typeof forkFor>>();
  let stop: (() => void) | undefined;

  function update(): void {
    // A fork follows keystrokes by itself. After a row has moved, a path means another place.
    const version = history.version.value;
    const old = forks;
    forks = new Map();
    live.value = settings.scenarios.value.map((scenario) => {
      const key = `${version} ${fingerprint(scenario.inputs)}`;
      const made = old.get(key) ?? untracked(() => forkFor(model, scenario));
      forks.set(key, made);
      return { ...scenario, ...made };
    });
  }

  const live = signal<readonly LiveScenario[]>([], {
    watched() {
      stop = effect(update);
    },
    unwatched: () => stop?.(),
  });
  return live;
}
