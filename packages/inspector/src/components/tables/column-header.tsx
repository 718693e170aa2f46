import { useComputed } from "@flock-signals/bindings/react";
import { setOwn } from "@flock-signals/core/internal";
import type { KeyboardEvent, ReactNode } from "react";
import type { Column } from "../../model/layout.ts";
import type { Sort } from "../../model/sort.ts";
import { Button, classes } from "../button.tsx";
import { focusDetails } from "../focus.ts";
import { useSession } from "../hooks.ts";
import { Icon } from "../icon.tsx";

/** Tab passes the header by. The up arrow leads into it, and left and right move along it. */
function moveAlong({ key, currentTarget }: KeyboardEvent<HTMLButtonElement>): void {
  const buttons = [...currentTarget.closest("tr")!.querySelectorAll("button")];
  const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
  if (step) buttons[buttons.indexOf(currentTarget) + step]?.focus();
}

interface Props {
  table: string;
  column: Column;
  sort: Sort | undefined;
}

export function ColumnHeader({ table, column, sort }: Props): ReactNode {
  const { view, inspect } = useSession();
  const { title, keys, isNumeric } = column;
  const [name] = keys;
  const isSelected = useComputed(
    () => !view.selected && view.column?.table === table && view.column.name === name,
    [view, table, name],
  );
  const isSorted = sort !== undefined && sort.column[0] === name;
  const order = !isSorted ? undefined : sort.isDescending ? "descending" : "ascending";

  function sortNext(): void {
    if (order === "descending") delete view.sorts[table];
    else setOwn(view.sorts, table, { column: [...keys], isDescending: isSorted });
  }

  return (
    <th
      scope="col"
      className={classes(isNumeric && "numeric", isSelected && "selected")}
      aria-sort={order}
    >
      {typeof name === "string" ? (
        <Button
          className="name clipped"
          tabIndex={-1}
          title={`Show the column ${name}`}
          onKeyDown={moveAlong}
          onClick={(event) => {
            inspect({ table, name });
            if (event.detail === 0) focusDetails();
          }}
        >
          {title}
        </Button>
      ) : (
        title
      )}
      <Button
        className="sort"
        tabIndex={-1}
        aria-label={`Sort by ${title}`}
        title="Sort the view"
        onKeyDown={moveAlong}
        onClick={sortNext}
      >
        <Icon name={order ?? "unsorted"} />
      </Button>
    </th>
  );
}
