// A link carries the reader's inputs after its `#`, as in `#rate=4.5&months=240`. Each is read as if
// it were typed into its box, so a link can set nothing else, and can never bring a formula.
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath, parsePath, readPath } from "@flock-signals/core/paths";
import { readCell } from "../model/cell.ts";
import type { Change } from "../model/changes.ts";
import { kindOf } from "../model/kinds.ts";
import { type Keys, same } from "../model/tree.ts";
import type { Session } from "../session.ts";

/** The value that a text stands for at a place of the model as it was built, or `ABSENT`. */
function inputFrom({ file, settings }: Session, keys: Keys, text: string): unknown {
  const cell = readCell(file.savedModel.value, keys);
  const kind = kindOf(cell, readPath(file.saved.value, keys));
  const value = kind && keys.length > 0 ? kind.read(text) : ABSENT;
  const { choices } = settings.hintAt(keys);
  return choices && !choices.includes(value as string) ? ABSENT : value;
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.replace(/(T00:00:00)?\.000Z$/, "") ?? "";
  return value === null ? "" : String(value);
}

/** The changes as a link's fragment, and how many of them a link cannot carry. */
export function linkFor(session: Session): { fragment: string; leftOut: number } {
  const changes = session.file.changes.value;
  const isCarried = ({ id, before, after, isSetting, column }: Change): boolean => {
    if (isSetting || column !== undefined || before === ABSENT || after === ABSENT) return false;
    return same(inputFrom(session, parsePath(id), textOf(after)), after);
  };
  const carried = changes.filter(isCarried).map(({ id, after }) => [id, textOf(after)]);
  return { fragment: `${new URLSearchParams(carried)}`, leftOut: changes.length - carried.length };
}

/** Gives the model a link's inputs, as one step. It returns the names of those that do not fit. */
export function followLink(session: Session, fragment: string): string[] {
  const { editor, file } = session;
  const ignored: string[] = [];
  editor.history.step(() => {
    // Paths count rows as the built file does, and a link stands for the whole of a reader's inputs.
    editor.writeBack(file.changes.value.filter(({ isSetting }) => !isSetting));
    for (const [path, text] of new URLSearchParams(fragment)) {
      try {
        const keys = parsePath(path);
        const value = inputFrom(session, keys, text);
        if (value === ABSENT) ignored.push(formatPath(keys));
        else editor.write(keys, value);
      } catch {
        ignored.push(path);
      }
    }
  });
  return ignored;
}
