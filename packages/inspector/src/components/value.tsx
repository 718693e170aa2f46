import { useComputed } from "@flock-signals/bindings/react";
import { ABSENT, isTree } from "@flock-signals/core/internal";
import { readPath } from "@flock-signals/core/paths";
import { memo, type ReactNode } from "react";
import { type Format, showAs } from "../model/format.ts";
import { kindOf } from "../model/kinds.ts";
import { explainError, showExactly } from "../model/text.ts";
import { Button, classes } from "./button.tsx";
import { focusDetails } from "./focus.ts";
import {
  useCell,
  useChangeCount,
  useHint,
  useIsSelected,
  useKeys,
  useName,
  useSession,
  useWarning,
} from "./hooks.ts";
import { Input } from "./input.tsx";

interface Props {
  path: string;
  id?: string;
  inTable?: boolean;
  /** The format of its column, which takes the place of its hint's. */
  format?: Format;
  tabIndex?: number;
  describedBy?: string;
}

/** One value: a control if it can be typed, or else a result that flashes when it changes. */
export const Value = memo(function Value(props: Props): ReactNode {
  const { path, id, inTable = false, format, tabIndex = 0, describedBy } = props;
  const { view, file, editor, inspect } = useSession();
  const keys = useKeys(path);
  const cell = useCell(keys);
  const isSelected = useIsSelected(path);
  const isChanged = useComputed(() => file.differsAt(keys), [file, keys]);
  const { value, error } = cell;
  const flashes = useChangeCount(error ? "" : showExactly(value));
  const filed = useComputed(() => readPath(file.saved.value, keys), [file, keys]);
  const hint = useHint(keys);
  const name = useName(keys);
  const warning = useWarning(path);
  const kind = kindOf(cell, filed, inTable, format ?? hint);
  if (value === ABSENT && !error) return null;

  const text = !error
    ? showAs(value, format ?? hint)
    : error.code === "cycle"
      ? "Circular"
      : "Error";
  const control = {
    id,
    "aria-label": name,
    "aria-describedby": describedBy || undefined,
    tabIndex,
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears that its control has focus.
    <div
      className={classes(
        "value",
        isSelected && "selected",
        isChanged && "changed",
        warning && "doubtful",
      )}
      data-path={path}
      onFocus={() => {
        view.selected = path;
      }}
    >
      {kind ? (
        <Input
          box={path}
          write={(typed) => editor.write(keys, typed)}
          hint={hint}
          cell={cell}
          kind={kind}
          steps={!inTable}
          control={control}
        />
      ) : (
        <Button
          {...control}
          aria-label={`${name}: ${text}`}
          title={error ? explainError(error, keys) : showExactly(value)}
          className={classes(
            "result",
            inTable && "clipped",
            typeof value === "number" && "numeric",
            error && "failed",
            // Two names for one animation: swapping them restarts it, and the button keeps focus.
            flashes > 0 && `flash flash-${flashes % 2}`,
          )}
          onClick={(event) => {
            inspect(path);
            if (isTree(value)) view.opened = path;
            if (event.detail === 0) focusDetails();
          }}
        >
          {text}
        </Button>
      )}
    </div>
  );
});
