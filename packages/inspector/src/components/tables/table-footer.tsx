import { useComputed } from "@flock-signals/bindings/react";
import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT } from "@flock-signals/core/internal";
import { parsePath, readPath } from "@flock-signals/core/paths";
import { toCsv } from "@flock-signals/serialize";
import type { ReactNode } from "react";
import { download } from "../../file/download.ts";
import { valuesAt } from "../../model/cell.ts";
import type { Column } from "../../model/layout.ts";
import { startsWith } from "../../model/tree.ts";
import { Button } from "../button.tsx";
import { Jump } from "../changes.tsx";
import { focusFirst } from "../focus.ts";
import { useKeys, useSession, useStable } from "../hooks.ts";
import { Icon } from "../icon.tsx";
import { NewColumn } from "../names.tsx";

interface Props {
  path: string;
  name: string;
  /** As they are shown: found by the search, and sorted. */
  rows: readonly Key[];
  columns: readonly Column[];
}

function TableWarnings({ path }: { path: string }): ReactNode {
  const { warnings } = useSession();
  const keys = useKeys(path);
  const found = useStable(
    () => [...warnings.value].filter(([at]) => startsWith(parsePath(at), keys)).slice(0, 5),
    [warnings, keys],
  );
  return found.map(([at, reason]) => (
    <p key={at} className="warning remark">
      <Jump keys={parsePath(at)} /> {reason}
    </p>
  ));
}

export function TableFooter({ path, name, rows, columns }: Props): ReactNode {
  const { model, editor, settings, view } = useSession();
  const keys = useKeys(path);
  const takesColumns = useComputed(() => editor.takesColumns(keys), [editor, keys]);
  const nameOf = ({ keys: [key = "value"] }: Column): string => `${key}`;
  const drawable = columns.filter((it) => it.isNumeric && typeof it.keys[0] !== "number");

  function downloadCsv(): void {
    const values = valuesAt(model, keys);
    let keyColumn = "name";
    while (columns.some((column) => nameOf(column) === keyColumn)) keyColumn = `_${keyColumn}`;
    const lines = rows.map((row) => {
      const cells = columns.map((column) => {
        const value = readPath(values, [row, ...column.keys]);
        return [
          nameOf(column),
          value instanceof FlockError ? "#ERROR" : value === ABSENT ? null : value,
        ];
      });
      return Object.fromEntries(typeof row === "string" ? [[keyColumn, row], ...cells] : cells);
    });
    // Without the mark, Excel reads UTF-8 in the system's code page.
    download(`${keys.at(-1) ?? "rows"}.csv`, `\uFEFF${toCsv(lines, { bestEffort: true })}`);
  }

  function addChart(): void {
    const y = drawable.at(-1)!;
    const x = columns[0] !== y && typeof rows[0] === "number" ? columns[0] : undefined;
    const type = rows.length > 24 || x?.isNumeric ? "line" : "bar";
    const chart = { type, table: path, ...(x && { x: nameOf(x) }), y: [nameOf(y)] };
    editor.history.step(() => settings.append("charts", chart));
    Object.assign(view, { query: "", editedChart: settings.charts.value.at(-1)!.index });
    focusFirst(".chart .form select");
  }

  return (
    <>
      <TableWarnings path={path} />
      <footer className="actions">
        {takesColumns && <NewColumn table={path} name={name} />}
        {drawable.length > 0 && (
          <Button className="button plain" aria-label={`Add chart of ${name}`} onClick={addChart}>
            <Icon name="add" />
            Add chart
          </Button>
        )}
        <Button
          className="button plain"
          aria-label={`Download ${name} as CSV`}
          onClick={downloadCsv}
        >
          <Icon name="descending" />
          Download CSV
        </Button>
      </footer>
    </>
  );
}
