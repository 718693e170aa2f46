import { useComputed, useValue } from "@flock-signals/bindings/react";
import { ABSENT } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import type { ReactNode } from "react";
import type { Cell } from "../model/cell.ts";
import { kindOf } from "../model/kinds.ts";
import { explainError, finerDigits, nameOf, show } from "../model/text.ts";
import { isCollection } from "../model/tree.ts";
import { Button } from "./button.tsx";
import { Complaint } from "./complaint.tsx";
import { focusDetails } from "./focus.ts";
import { FormulaEditor } from "./formula-editor.tsx";
import { Connections } from "./graph.tsx";
import { useCell, useKeys, useNote, useSession } from "./hooks.ts";
import { Collection } from "./sheet.tsx";

function describeRole(cell: Cell): string {
  if (cell.role === "rule") return "A result, calculated by its formula.";
  if (cell.rulePath) return "Part of what one formula calculates.";
  if (cell.role === "part") return "It follows from what holds it.";
  if (kindOf(cell)) return "An input: you can type over it.";
  const isEditable = cell.role === "input" && isNode(cell.value);
  return isEditable ? "It holds other values." : "It can only be changed in the file.";
}

function Welcome(): ReactNode {
  return (
    <div className="stack">
      <h2>Try changing a value</h2>
      <p>Type in any box, and the results follow at once. Nothing is written until you save.</p>
      <p>Choose a result to see its formula, what feeds it and what it feeds.</p>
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
  const digits = finerDigits(value);
  return (
    <div>
      <h2>{nameOf(keys)}</h2>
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
        <p className="reading">{show(value)}</p>
      )}
      <p className="quiet">{digits ? `Rounded from ${digits}.` : describeRole(cell)}</p>
    </div>
  );
}

function Definition({ path }: { path: string }): ReactNode {
  const { view, editor, reveal } = useSession();
  const keys = useKeys(path);
  const { role, value, formula, rulePath } = useCell(keys);
  const isWriting = useComputed(() => view.draft?.path === path, [view, path]);
  if (role === "rule" || (role === "input" && isWriting)) {
    return (
      <FormulaEditor path={path} source={formula}>
        {value !== ABSENT && !isCollection(value) && (
          <Button onClick={() => editor.set(keys, value ?? null)}>Replace with its value</Button>
        )}
      </FormulaEditor>
    );
  }
  if (!rulePath && (role === "part" || isCollection(value))) return null;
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

function Selected({ path }: { path: string }): ReactNode {
  const { value, error } = useCell(useKeys(path));
  if (value === ABSENT && !error) return <Welcome />;
  return (
    <>
      <Summary path={path} />
      <Definition key={path} path={path} />
      <Connections path={path} />
    </>
  );
}

/** The selected value. A list or group that was opened from a table stays while its values are used. */
export function Details(): ReactNode {
  const { view } = useSession();
  const selected = useValue(view, "selected");
  const opened = useValue(view, "opened");
  const isInside =
    opened && selected?.startsWith(opened) && /^($|[.[])/.test(selected.slice(opened.length));
  return (
    <>
      {isInside && <Collection path={opened} />}
      {selected ? <Selected path={selected} /> : <Welcome />}
    </>
  );
}
