import { useComputed, useValue } from "@flock-signals/bindings/react";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath } from "@flock-signals/core/paths";
import type { ReactNode } from "react";
import type { Cell } from "../model/cell.ts";
import { showAs } from "../model/format.ts";
import { kindOf } from "../model/kinds.ts";
import { tableAt } from "../model/layout.ts";
import { explainError, finerDigits } from "../model/text.ts";
import { isRecord } from "../model/tree.ts";
import { Appearance } from "./appearance.tsx";
import { Button } from "./button.tsx";
import { Complaint } from "./complaint.tsx";
import { Disclosure } from "./entry.tsx";
import { GoalSeek } from "./experiments/goal-seek.tsx";
import { Tornado } from "./experiments/tornado.tsx";
import { focusDetails } from "./focus.ts";
import { FormulaEditor } from "./formula-editor.tsx";
import { Connections } from "./graph.tsx";
import {
  useCell,
  useHint,
  useKeys,
  useName,
  useNote,
  useSession,
  useStable,
  useWarning,
} from "./hooks.ts";
import { NewKey, RenameOrRemove } from "./names.tsx";
import { Collection } from "./sheet.tsx";
import { ColumnDetails } from "./tables/column-details.tsx";

function describeRole(cell: Cell): string {
  if (cell.isColumn) return "A result, calculated by its column's formula.";
  if (cell.role === "rule") return "A result, calculated by its formula.";
  if (cell.rulePath) return "Part of what one formula calculates.";
  if (cell.role === "part") return "It follows from what holds it.";
  if (kindOf(cell)) return "An input: you can type over it.";
  const isEditable = cell.role === "input" && isNode(cell.value);
  return isEditable ? "It holds other values." : "It can only be changed in the file.";
}

function Welcome(): ReactNode {
  const { file } = useSession();
  return (
    <div className="stack">
      <h2>Try changing a value</h2>
      <p>
        Type in any box, and the results follow at once.{" "}
        {!file.isReadOnly && "Nothing is written until you save."}
      </p>
      <p>
        Choose a result to see its formula and what moves it, or to find the input that gives the
        result you want.
      </p>
      <p className="quiet">
        With the keyboard: Tab moves between values, the arrows move in a table, F2 comes here and
        Esc goes back.
      </p>
    </div>
  );
}

function Summary({ path }: { path: string }): ReactNode {
  const { reveal } = useSession();
  const keys = useKeys(path);
  const cell = useCell(keys);
  const { value, error } = cell;
  const note = useNote(keys);
  const [name, shown] = [useName(keys), showAs(value, useHint(keys))];
  const digits = finerDigits(value, shown);
  const warning = useWarning(path);
  return (
    <div>
      <h2>{name}</h2>
      {note && <p>{note}</p>}
      {error ? (
        <>
          <Complaint text={explainError(error, keys)} />
          {error.path && error.path !== path && (
            <Button className="link" onClick={() => reveal(error.path)}>
              Go to the cause
            </Button>
          )}
        </>
      ) : (
        <p className="reading">{shown}</p>
      )}
      <p className="quiet">{digits ? `Rounded from ${digits}.` : describeRole(cell)}</p>
      {warning && <p className="warning">{warning}</p>}
    </div>
  );
}

function Definition({ path }: { path: string }): ReactNode {
  const { view, editor, reveal } = useSession();
  const keys = useKeys(path);
  const { role, value, formula, rulePath, isColumn } = useCell(keys);
  const isWriting = useComputed(() => view.draft?.path === path, [view, path]);
  if (isColumn) return <FormulaEditor path={path} source={formula} isColumn />;
  if (role === "rule" || (role === "input" && isWriting)) {
    return (
      <FormulaEditor path={path} source={formula}>
        {value !== ABSENT && !isTree(value) && (
          <Button onClick={() => editor.set(keys, value ?? null)}>Replace with its value</Button>
        )}
      </FormulaEditor>
    );
  }
  if (!rulePath && (role === "part" || isTree(value))) return null;
  function startWriting(): void {
    view.draft = { path, text: "" };
    focusDetails();
  }
  return (
    <div className="actions">
      {role === "input" ? (
        <Button onClick={startWriting}>Use a formula instead</Button>
      ) : (
        <Button onClick={() => reveal(rulePath!)}>Go to the formula</Button>
      )}
    </div>
  );
}

/** What else can be done with a value. Each stays closed until it is wanted. */
function Tools({ path }: { path: string }): ReactNode {
  const session = useSession();
  const { view, inspect } = session;
  const keys = useKeys(path);
  const cell = useCell(keys);
  const [holder, table] = [formatPath(keys.slice(0, -1)), formatPath(keys.slice(0, -2))];
  const holderName = useName(useKeys(holder));
  const name = keys.at(-1);
  const isInColumn = useStable(
    () =>
      keys.length > 1 &&
      typeof name === "string" &&
      !!tableAt(session, keys.slice(0, -2))?.columns.includes(name),
    [session, keys],
  );
  const isKey = typeof name === "string" && !isInColumn;

  function compare(): void {
    if (!view.compared.includes(path)) view.compared.push(path);
    view.screen = "scenarios";
  }

  return (
    <div className="tools">
      {cell.role !== "input" && typeof cell.value === "number" && (
        <>
          <Disclosure title="Goal seek: find the input for a target">
            <GoalSeek key={path} path={path} />
          </Disclosure>
          <Disclosure title="What moves it most">
            <Tornado path={path} />
          </Disclosure>
        </>
      )}
      {isKey && <Appearance key={`look ${path}`} keys={keys} isColumn={false} />}
      {isKey && cell.role !== "part" && (
        <RenameOrRemove key={path} holder={holder} name={name} isColumn={false} />
      )}
      <div className="actions">
        {!isTree(cell.value) && (
          <Button className="link" onClick={compare}>
            Compare in scenarios
          </Button>
        )}
        {isInColumn && (
          <Button
            className="link"
            onClick={() => {
              inspect({ table, name: `${name}` });
              focusDetails();
            }}
          >
            Go to its column
          </Button>
        )}
        {(isInColumn ? table : holder) && (
          <Button
            className="link"
            onClick={() => {
              inspect(isInColumn ? table : holder);
              focusDetails();
            }}
          >
            Go to {isInColumn ? "its table" : holderName}
          </Button>
        )}
        {cell.role === "input" && isRecord(cell.value) && <NewKey holder={path} />}
      </div>
    </div>
  );
}

function Selected({ path }: { path: string }): ReactNode {
  const { value, error } = useCell(useKeys(path));
  if (value === ABSENT && !error) return <Welcome />;
  return (
    <>
      <Summary path={path} />
      <Definition key={path} path={path} />
      <Tools path={path} />
      <Connections path={path} />
    </>
  );
}

/** The selected value. A list or group that was opened from a table stays while its values are used. */
export function Details(): ReactNode {
  const { view } = useSession();
  const selected = useValue(view, "selected");
  const opened = useValue(view, "opened");
  const column = useValue(view, "column");
  const isInside =
    opened && selected?.startsWith(opened) && /^($|[.[])/.test(selected.slice(opened.length));
  return (
    <>
      {isInside && <Collection path={opened} />}
      {selected ? (
        <Selected path={selected} />
      ) : column ? (
        <ColumnDetails key={`${column.table} ${column.name}`} {...column} />
      ) : (
        <Welcome />
      )}
    </>
  );
}
