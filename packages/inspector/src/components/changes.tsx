import { useComputed } from "@flock-signals/bindings/react";
import { diff } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import type { ReactNode } from "react";
import { readCell } from "../model/cell.ts";
import type { Change } from "../model/changes.ts";
import { showAs } from "../model/format.ts";
import { nameOf, summarize } from "../model/text.ts";
import type { Keys } from "../model/tree.ts";
import { Button } from "./button.tsx";
import { useName, useSession } from "./hooks.ts";
import { usePaged } from "./paged.tsx";

/** The name of a value, as a link to it. */
export function Jump({ keys }: { keys: Keys }): ReactNode {
  const { reveal } = useSession();
  const name = useName(keys);
  return (
    <Button className="link" onClick={() => reveal(formatPath(keys))}>
      {name}
    </Button>
  );
}

export function nameOfChange({ keys, column, isSetting }: Change): string {
  if (column !== undefined) return nameOf([...keys, column ?? "rows"]);
  return isSetting ? `Page › ${nameOf(keys)}` : nameOf(keys);
}

/** Where a change is. One in the page's settings, or in a column, has no one place to go to. */
export function PlaceOf({ change }: { change: Change }): ReactNode {
  return change.isSetting || change.column !== undefined ? (
    <span>{nameOfChange(change)}</span>
  ) : (
    <Jump keys={change.keys} />
  );
}

function FromTo({ before, after }: { before: string; after: string }): ReactNode {
  return (
    <p>
      <del>{before}</del> → <ins>{after}</ins>
    </p>
  );
}

function Effects(): ReactNode {
  const { model, file, settings } = useSession();
  const differences = useComputed(() => {
    // Lists are compared row by row, which says nothing once rows have shifted.
    const shifted = file.changes.value
      .filter(
        ({ before, after, column, isSetting }) =>
          !isSetting && column === undefined && (before === ABSENT || after === ABSENT),
      )
      .map(({ keys }) => (typeof keys.at(-1) === "number" ? keys.slice(0, -1) : keys));
    const lists = [...new Set(shifted.map((keys) => `${formatPath(keys)}[`))];
    return diff(file.savedModel.value, model)
      .filter(({ path }) => !lists.some((list) => path.startsWith(list)))
      .map((difference) => ({ ...difference, keys: parsePath(difference.path) }))
      .filter(({ keys }) => readCell(model, keys).role !== "input")
      .sort((a, b) => a.keys.length - b.keys.length);
  }, [model, file]);
  const [shown, more] = usePaged(differences, 20);
  if (differences.length === 0) return null;
  return (
    <section className="stack" aria-label="Effect on the results">
      <h3>Effect on the results</h3>
      <ul className="entries">
        {shown.map(({ path, keys, before, after }) => (
          <li key={path}>
            <Jump keys={keys} />
            <FromTo
              before={showAs(before, settings.hintAt(keys))}
              after={showAs(after, settings.hintAt(keys))}
            />
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

export function Changes(): ReactNode {
  const { editor, file } = useSession();
  const changes = useComputed(() => file.changes.value, [file]);
  const [shown, more] = usePaged(changes, 50);
  if (changes.length === 0) return <p className="quiet">The page is the same as the file.</p>;
  return (
    <>
      <section className="stack" aria-label="What differs from the file">
        <h3>What differs from the file</h3>
        <ul className="entries">
          {shown.map((change) => {
            const { id, before, after } = change;
            return (
              <li key={`${id} ${nameOfChange(change)}`}>
                <div>
                  <PlaceOf change={change} />
                  {before === ABSENT ? (
                    <p>Added: {summarize(after)}</p>
                  ) : after === ABSENT ? (
                    <p>Removed: {summarize(before)}</p>
                  ) : (
                    <FromTo before={summarize(before)} after={summarize(after)} />
                  )}
                </div>
                <Button
                  aria-label={`Revert ${nameOfChange(change)}`}
                  onClick={() => editor.revert([change])}
                >
                  Revert
                </Button>
              </li>
            );
          })}
        </ul>
        <div className="actions">
          {more}
          {changes.length > 1 && <Button onClick={() => editor.revert(changes)}>Revert all</Button>}
        </div>
      </section>
      <Effects />
    </>
  );
}
