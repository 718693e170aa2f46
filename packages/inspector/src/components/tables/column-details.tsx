// A whole column in the panel: its one formula, its appearance and its name.
import { formatPath } from "@flock-signals/core/paths";
import type { ReactNode } from "react";
import { columnAt } from "../../model/column.ts";
import { plural } from "../../model/text.ts";
import { Appearance } from "../appearance.tsx";
import { Button } from "../button.tsx";
import { Disclosure } from "../entry.tsx";
import { FormulaEditor } from "../formula-editor.tsx";
import { useKeys, useName, useNote, useSession, useStable } from "../hooks.ts";
import { RenameOrRemove } from "../names.tsx";

export function ColumnDetails({ table, name }: { table: string; name: string }): ReactNode {
  const { model, inspect } = useSession();
  const keys = useKeys(table);
  const column = useStable(() => columnAt(model, keys, name), [model, keys, name]);
  const cell = useKeys(formatPath([...keys, column?.firstRow ?? 0, name]));
  const [tableName, title] = [useName(keys), useName(cell, -1)];
  const note = useNote(cell);
  if (!column) return <p className="quiet">Choose a value, or the name of a column.</p>;
  const { formula, exceptions, isEditable } = column;
  const editor = <FormulaEditor path={formatPath(cell)} source={formula} isColumn />;
  return (
    <>
      <div>
        <h2>{title}</h2>
        {note && <p>{note}</p>}
        <p className="quiet">
          A column of {tableName || "the rows"}
          {!isEditable && ", which one formula calculates as a whole"}.
        </p>
        {exceptions > 0 && (
          <p className="warning">
            It is something else in {plural(exceptions, "row")}. Applying a formula here replaces
            that too.
          </p>
        )}
      </div>
      {formula !== undefined && editor}
      <div className="tools">
        {isEditable && formula === undefined && (
          <Disclosure title="Use a formula instead">{editor}</Disclosure>
        )}
        <Appearance keys={cell} isColumn />
        {isEditable && <RenameOrRemove holder={table} name={name} isColumn />}
        {table && (
          <div className="actions">
            <Button className="link" onClick={() => inspect(table)}>
              Go to its table
            </Button>
          </div>
        )}
      </div>
    </>
  );
}
