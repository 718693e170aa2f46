import { memo, type ReactNode, useId } from "react";
import { showInBox } from "../model/format.ts";
import { explainError } from "../model/text.ts";
import { classes } from "./button.tsx";
import { Complaint } from "./complaint.tsx";
import {
  useCell,
  useHint,
  useIsSelected,
  useKeys,
  useName,
  useNote,
  useSession,
  useWarning,
} from "./hooks.ts";
import { Value } from "./value.tsx";

/** A step of 1, 0.1 or the like that gives a range about a hundred stops. */
function stepFor(min: number, max: number): number {
  return 10 ** Math.floor(Math.log10((max - min) / 30));
}

/** The range is a suggestion: the box beside it takes any number. */
function Slider({ path }: { path: string }): ReactNode {
  const { editor, view } = useSession();
  const keys = useKeys(path);
  const { role, value } = useCell(keys);
  const hint = useHint(keys);
  const name = useName(keys);
  const { min = 0, max = 0 } = hint;
  if (role !== "input" || typeof value !== "number" || hint.min === undefined || min >= max)
    return null;
  const isWhole = [min, max].every(Number.isInteger) && max - min >= 10;
  return (
    <input
      type="range"
      aria-label={`${name}, as a slider`}
      aria-valuetext={showInBox(value, hint)}
      min={min}
      max={max}
      step={hint.step ?? Math.max(stepFor(min, max), isWhole ? 1 : 0)}
      value={value}
      onChange={({ target }) => editor.history.type(path, () => editor.write(keys, +target.value))}
      onFocus={() => {
        view.selected = path;
      }}
      onPointerUp={() => editor.history.endTyping()}
      onBlur={() => editor.history.endTyping()}
    />
  );
}

/** A named value on a line of its own, with the file's comment on it and what is wrong with it. */
export const Field = memo(function Field({ path }: { path: string }): ReactNode {
  const keys = useKeys(path);
  const { error } = useCell(keys);
  const note = useNote(keys);
  const isSelected = useIsSelected(path);
  const name = useName(keys, -1);
  const warning = useWarning(path);
  const id = useId();

  return (
    <div className={classes("field", isSelected && "selected")}>
      <label htmlFor={id}>
        {name}
        {note && (
          <span id={`${id}-note`} className="note quiet">
            {note}
          </span>
        )}
      </label>
      <Value
        path={path}
        id={id}
        describedBy={classes(
          error && `${id}-error`,
          warning && `${id}-warning`,
          note && `${id}-note`,
        )}
      />
      <Slider path={path} />
      {warning && (
        <p id={`${id}-warning`} className="warning">
          {warning}
        </p>
      )}
      {error && <Complaint id={`${id}-error`} text={explainError(error, keys)} />}
    </div>
  );
});
