import { useComputed } from "@flock-signals/bindings/react";
import type { Key } from "@flock-signals/core";
import { parsePath } from "@flock-signals/core/paths";
import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import {
  type ClipboardEvent,
  type CSSProperties,
  type KeyboardEvent,
  memo,
  type ReactNode,
  useCallback,
  useMemo,
  useRef,
  useState,
} from "react";
import { type Column, columnsAt, type TableLayout, tableAt } from "../../model/layout.ts";
import { blockIn, paste } from "../../model/paste.ts";
import { sorted } from "../../model/sort.ts";
import { nameOf, plural, reasonOf } from "../../model/text.ts";
import type { Keys } from "../../model/tree.ts";
import { Button, classes } from "../button.tsx";
import { Card } from "../card.tsx";
import { Complaint } from "../complaint.tsx";
import { focusSelected, keepingFocus } from "../focus.ts";
import {
  below,
  useKeys,
  useLayout,
  useMatching,
  useName,
  useSession,
  useStable,
} from "../hooks.ts";
import { Icon } from "../icon.tsx";
import { Value } from "../value.tsx";
import { ColumnHeader } from "./column-header.tsx";
import { TableFooter } from "./table-footer.tsx";

const ROW_HEIGHT = 36;
const MOVES = new Map(
  Object.entries({ ArrowUp: -1, ArrowDown: 1, Enter: 1, PageUp: -10, PageDown: 10 }),
);

interface RowProps {
  keys: Keys;
  row: Key;
  position: number;
  columns: readonly Column[];
  /** Tab stops in one row only, so that it does not take thousands of presses to leave. */
  isActive: boolean;
  grows: boolean;
}

const Row = memo(function Row({ keys, row, position, columns, isActive, grows }: RowProps) {
  const { editor } = useSession();
  const tabIndex = isActive ? 0 : -1;
  const name = nameOf([...keys, row]);
  return (
    <tr aria-rowindex={position + 2} style={{ top: position * ROW_HEIGHT }}>
      <th scope="row" className="clipped" title={name}>
        {typeof row === "number" ? row + 1 : row}
      </th>
      {columns.map((column) => {
        const path = below(keys, row, ...column.keys);
        return (
          <td key={path} className={classes(column.isNumeric && "numeric")}>
            <Value path={path} inTable format={column.format} tabIndex={tabIndex} />
          </td>
        );
      })}
      {grows && (
        <td>
          <Button
            className="remove"
            tabIndex={tabIndex}
            aria-label={`Remove ${name}`}
            title="Remove this row"
            onClick={(event) =>
              keepingFocus(event.currentTarget, () => editor.removeRow(keys, row as number))
            }
          >
            <Icon name="close" />
          </Button>
        </td>
      )}
    </tr>
  );
});

/** The key of the row that holds a path, if the path leads into the table at `keys`. */
function rowOf(path: string | null, keys: Keys): Key | undefined {
  const steps = parsePath(path ?? "");
  return keys.every((key, depth) => key === steps[depth]) ? steps[keys.length] : undefined;
}

/** A table that draws only the rows in view, and the selected one so that it keeps the focus. */
export function Table({ path, layout }: { path: string; layout: TableLayout }): ReactNode {
  const session = useSession();
  const { model, view, editor, file, settings } = session;
  const keys = useKeys(path);
  const matches = useMatching(keys, layout.rows);
  const sort = useStable(
    () => (Object.hasOwn(view.sorts, path) ? view.sorts[path] : undefined),
    [view, path],
  );
  const version = useComputed(() => sort && editor.history.version.value, [editor, sort]);
  const rows = useMemo(
    () => (sort ? sorted(model, keys, matches, sort) : matches),
    [model, keys, matches, sort, version],
  );
  const [pasteFailure, setPasteFailure] = useState<string>();
  const name = useName(keys) || "Rows";
  const columns = useLayout(
    useCallback((session, keys) => columnsAt(session, keys, layout), [layout]),
    keys,
  );
  const selectedRow = useComputed(() => rowOf(view.selected, keys), [view, keys]);
  const active = useMemo(() => rows.indexOf(selectedRow as Key), [rows, selectedRow]);

  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // With a guess at its height, a table has its rows from the first render.
    initialRect: { width: 0, height: 12 * ROW_HEIGHT },
    overscan: 6,
    useFlushSync: false,
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = new Set([...defaultRangeExtractor(range), Math.max(active, 0)]);
        return [...indexes].sort((a, b) => a - b);
      },
      [active],
    ),
  });

  function goTo(row: Key, column: Keys): void {
    view.selected = below(keys, row, ...column);
    focusSelected();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES.get(event.key);
    // These controls have uses of their own for the keys.
    const busy = event.key === "Enter" ? "button, textarea, select" : "[type^=date], select";
    const target = event.target as Element;
    const header = target.closest<HTMLTableCellElement>("thead th");
    if (header && event.key === "ArrowDown" && rows.length > 0) {
      event.preventDefault();
      goTo(rows[0]!, columns[header.cellIndex - 1]!.keys);
    }
    if (header || !move || active < 0 || target.matches(busy)) return;
    event.preventDefault();
    if (active === 0 && event.key === "ArrowUp") {
      const cells = event.currentTarget.querySelectorAll("thead th");
      cells[target.closest("td")!.cellIndex]?.querySelector("button")?.focus();
      return;
    }
    const row = rows[Math.max(0, Math.min(active + move, rows.length - 1))]!;
    goTo(row, parsePath(view.selected!).slice(keys.length + 1));
  }

  function onPaste(event: ClipboardEvent): void {
    const block = blockIn(event.clipboardData.getData("text/plain"));
    const first = ((event.target as Element).closest("td")?.cellIndex ?? 0) - 1;
    setPasteFailure(undefined);
    if (!block || first < 0 || active < 0) return;
    event.preventDefault();
    try {
      paste(editor, block, {
        table: keys,
        rows: rows.slice(active),
        columns: columns.slice(first).map((column) => column.keys),
        grows: layout.grows,
        saved: file.saved.value,
        hintAt: (at) => settings.hintAt(at),
      });
    } catch (error) {
      setPasteFailure(`Nothing was pasted. ${reasonOf(error)}`);
    }
  }

  function addRow(): void {
    editor.addRow(keys, file.saved.value);
    view.query = "";
    goTo(layout.rows.length, (tableAt(session, keys)?.columns ?? []).slice(0, 1));
  }

  const isNamed = typeof layout.rows[0] === "string";
  const widths = [isNamed ? 140 : 62, ...columns.map(({ minWidth }) => minWidth)];
  const tracks = widths.map((width, index) => (index ? `minmax(${width}px, 1fr)` : `${width}px`));
  const edge = layout.grows ? 46 : 8;
  const minWidth = widths.reduce((sum, width) => sum + width, edge);
  const total = plural(layout.rows.length, "row");
  const title = keys.length > 0 ? undefined : "Rows";
  return (
    <Card
      path={path}
      title={title}
      wide={columns.length > 1}
      caption={
        rows.length < layout.rows.length
          ? `${rows.length.toLocaleString("en-US")} of ${total}`
          : total
      }
      action={
        layout.grows && (
          <Button aria-label={`Add row to ${name}`} onClick={addRow}>
            <Icon name="add" />
            Add row
          </Button>
        )
      }
    >
      <div ref={scroller} className="scroller">
        <table
          aria-label={name}
          aria-rowcount={rows.length + 1}
          style={{ minWidth, "--columns": `${tracks.join(" ")} ${edge}px` } as CSSProperties}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        >
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">{isNamed ? "name" : "#"}</th>
              {columns.map((column) => (
                <ColumnHeader key={below(column.keys)} table={path} column={column} sort={sort} />
              ))}
            </tr>
          </thead>
          <tbody style={{ height: rows.length * ROW_HEIGHT }}>
            {virtualizer.getVirtualItems().map(({ index }) => (
              <Row
                key={rows[index]}
                keys={keys}
                row={rows[index]!}
                position={index}
                columns={columns}
                isActive={index === Math.max(active, 0)}
                grows={layout.grows}
              />
            ))}
          </tbody>
        </table>
      </div>
      {pasteFailure && <Complaint className="bad remark" role="alert" text={pasteFailure} />}
      <TableFooter path={path} name={name} rows={rows} columns={columns} />
    </Card>
  );
}
