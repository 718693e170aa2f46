import { ABSENT } from "@flock-signals/core/internal";
import {
  type ChangeEvent,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useId,
  useRef,
  useState,
} from "react";
import { type Cell, isBlank } from "../model/cell.ts";
import { showInBox } from "../model/format.ts";
import type { Kind } from "../model/kinds.ts";
import { messageOf, showExactly } from "../model/text.ts";
import { same } from "../model/tree.ts";
import type { Hint } from "../settings/schema.ts";
import { classes } from "./button.tsx";
import { useSession } from "./hooks.ts";

/** What is being typed. It keeps "1.50" from turning into "1.5" under the cursor. */
interface Draft {
  readonly text: string;
  readonly kind: Kind;
  readonly complaint?: string | undefined;
}

interface Props {
  /** Tells this box's keystrokes from those of any other. */
  box: string;
  /** Puts a value where it belongs. It is called inside a step of the history. */
  write(value: unknown): void;
  hint: Hint;
  cell: Cell;
  kind: Kind;
  /** Whether the up and down arrows change a number. In a table they change rows. */
  steps: boolean;
  control: HTMLAttributes<HTMLElement>;
}

/** The control for a value that can be typed. The model follows each keystroke that makes sense. */
export function Input({ box, write, hint, cell, kind: given, steps, control }: Props): ReactNode {
  const { value, marker } = cell;
  const { history } = useSession().editor;
  const complaintId = useId();
  const [typed, setDraft] = useState<Draft>();
  // After an undo or an edit to the file, the draft is no longer what the model holds.
  const held = isBlank(marker) ? marker : value;
  const draft = typed?.complaint || same(typed?.kind.read(typed.text), held) ? typed : undefined;
  const kind = draft?.kind ?? given;
  const isEmpty = value === null || value === ABSENT;
  const text = draft?.text ?? (isEmpty ? "" : kind.write(value as never));

  // A value may come to need another control, as a long text does. That takes over the focus.
  const hasFocus = useRef(false);
  const common = {
    ...control,
    ref: useCallback((element: HTMLElement | null) => {
      if (hasFocus.current) element?.focus();
    }, []),
    onFocus() {
      hasFocus.current = true;
    },
    onBlur() {
      hasFocus.current = false;
      finish();
    },
  };

  function enter(text: string): void {
    const read = kind.read(text);
    let complaint = read === ABSENT ? kind.hint : undefined;
    try {
      if (complaint) history.cancelTyping(box);
      else history.type(box, () => write(read));
    } catch (error) {
      complaint = messageOf(error);
    }
    setDraft({ text, kind, complaint });
  }

  function finish(): void {
    history.endTyping();
    setDraft(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    // Refused text never reached the model, where undo would take back some earlier edit.
    if (draft?.complaint && (event.ctrlKey || event.metaKey) && key === "z") {
      event.preventDefault();
      event.stopPropagation();
      finish();
    }
    if (key === "Escape") history.cancelTyping(box);
    const isEntered = key === "Enter" && kind.control !== "lines" && !draft?.complaint;
    if (key === "Escape" || isEntered) finish();
    if (steps && kind.nudge && /^Arrow(Up|Down)$/.test(key)) {
      event.preventDefault();
      const direction = key === "ArrowUp" ? 1 : -1;
      const next = hint.step && typeof value === "number" && value + direction * hint.step;
      const isStepped = typeof next === "number";
      enter(isStepped ? kind.write(+next.toFixed(12) as never) : kind.nudge(text, direction));
    }
  }

  if (hint.choices && kind.control !== "checkbox") {
    const choices: unknown[] = [...new Set([...hint.choices, held])];
    return (
      <select
        {...common}
        className="input"
        value={choices.indexOf(held)}
        onChange={({ target }) => history.step(() => write(choices[+target.value]))}
      >
        {choices.map((choice, index) => (
          <option key={`${typeof choice} ${choice}`} value={index}>
            {typeof choice === "number" ? showInBox(choice, hint) : showExactly(choice)}
          </option>
        ))}
      </select>
    );
  }

  if (kind.control === "checkbox") {
    return (
      <input
        {...common}
        type="checkbox"
        className="check"
        checked={value === true}
        onChange={(event) => history.step(() => write(event.target.checked))}
      />
    );
  }
  const shared = {
    ...common,
    ...(draft?.complaint && { "aria-invalid": true, "aria-describedby": complaintId }),
    className: classes("input", kind.control === "number" && "numeric"),
    value: text,
    placeholder: isEmpty ? "empty" : undefined,
    autoComplete: "off",
    spellCheck: false,
    onChange: (event: ChangeEvent<{ value: string }>) => enter(event.target.value),
    onKeyDown,
  };
  return (
    <>
      {kind.control === "lines" ? (
        <textarea {...shared} />
      ) : kind.control === "number" ? (
        <input {...shared} inputMode="decimal" />
      ) : (
        <input {...shared} type={kind.control} step={1} />
      )}
      {kind.control === "datetime-local" && <span className="zone quiet">UTC</span>}
      {draft?.complaint && (
        <span id={complaintId} role="alert" className="complaint bad">
          {draft.complaint}
        </span>
      )}
    </>
  );
}
