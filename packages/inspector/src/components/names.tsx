// Adding, renaming and removing keys and columns.
import { formatPath, readPath } from "@flock-signals/core/paths";
import { formula } from "@flock-signals/formula";
import { type ReactNode, useState } from "react";
import { checkName, rename } from "../formulas/rename.ts";
import { readAnyValue } from "../model/kinds.ts";
import { shapeAt } from "../model/table-trees.ts";
import { treeOf } from "../model/tree.ts";
import { Button } from "./button.tsx";
import { Disclosure, Entry, Form } from "./entry.tsx";
import { focusFirst, focusSelected } from "./focus.ts";
import { below, useKeys, useSession } from "./hooks.ts";
import { Icon } from "./icon.tsx";

interface NewProps {
  title: string;
  /** For the button, where the title alone would not say which table is meant. */
  label?: string;
  add(name: string, definition: unknown): void;
}

function New({ title, label, add }: NewProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!isOpen) {
    return (
      <Button className="button plain" aria-label={label} onClick={() => setOpen(true)}>
        <Icon name="add" />
        {title}
      </Button>
    );
  }
  return (
    <Form
      onSubmit={(text) => {
        const given = text("definition");
        const isFormula = given.startsWith("=");
        add(text("name"), isFormula ? formula(given.slice(1).trim()) : readAnyValue(given));
        setOpen(false);
        focusSelected();
      }}
    >
      <Entry label="Name" name="name" autoFocus />
      <Entry label="Value, or = and a formula" name="definition" />
      <Button type="submit" className="button primary">
        Add
      </Button>
      <Button onClick={() => setOpen(false)}>Cancel</Button>
    </Form>
  );
}

export function NewKey({ holder }: { holder: string }): ReactNode {
  const { model, editor, reveal } = useSession();
  const keys = useKeys(holder);
  function add(name: string, definition: unknown): void {
    checkName(name, [readPath(model, keys) as object]);
    editor.set([...keys, name], definition);
    reveal(below(keys, name));
  }
  return <New title={holder ? "Add a value to this group" : "Add a value"} add={add} />;
}

export function NewColumn({ table, name: tableName }: { table: string; name: string }): ReactNode {
  const { editor, inspect } = useSession();
  const keys = useKeys(table);
  function add(name: string, definition: unknown): void {
    checkName(name, [...editor.rowsAt(keys), shapeAt(treeOf(editor.model), keys)?.columns ?? {}]);
    editor.setColumn(keys, name, definition);
    inspect({ table, name });
  }
  return <New title="Add column" label={`Add column to ${tableName}`} add={add} />;
}

interface NameProps {
  /** The path of the group, or of the table. */
  holder: string;
  name: string;
  isColumn: boolean;
}

export function RenameOrRemove({ holder, name, isColumn }: NameProps): ReactNode {
  const { editor, view, inspect } = useSession();
  const keys = useKeys(holder);

  function submit(to: string): void {
    if (to === name) return;
    rename(editor, { holder: keys, isColumn, from: name, to });
    inspect(isColumn ? { table: holder, name: to } : formatPath([...keys, to]));
    focusSelected();
  }

  function remove(): void {
    if (isColumn) editor.removeColumn(keys, name);
    else editor.removeKey([...keys, name]);
    Object.assign(view, { selected: null, column: null });
    focusFirst(".panel .tab");
  }

  return (
    <Disclosure title="Rename or remove">
      <Form onSubmit={(text) => submit(text("name"))}>
        <Entry label="Name in formulas" name="name" defaultValue={name} />
        <Button type="submit">Rename</Button>
        <Button onClick={remove}>{isColumn ? "Remove column" : "Remove"}</Button>
      </Form>
      <p className="quiet">Formulas that use the name follow when it is changed.</p>
    </Disclosure>
  );
}
