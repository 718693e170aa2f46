import { untracked } from "@flock-signals/core";
import { formula } from "@flock-signals/formula";
import { type KeyboardEvent, type ReactNode, useId, useRef } from "react";
import { namesIn, scopeAt } from "../formulas/scope.ts";
import { reasonOf } from "../model/text.ts";
import { Button } from "./button.tsx";
import { Complaint } from "./complaint.tsx";
import { FormulaBox } from "./formula-box.tsx";
import { useKeys, useSession, useView } from "./hooks.ts";

const EXAMPLES = [
  ["price * qty + 5", "arithmetic with + - * / and brackets"],
  ["(1 + rate) ** years", "a power"],
  ["round(total / 3, 2)", "also min, max, abs, floor, ceil, sqrt"],
  ["qty > 10 ? 0.1 : 0", "if qty is over 10 then 0.1, else 0"],
  ["sum(rows, r => r.total)", "adds up a column; also mean"],
  ["loan.rate", "a value inside a group"],
];

/** In a spreadsheet `^` is a power. Here it gives a wrong number and no error. */
function hasCaret(text: string): boolean {
  return text.replace(/(["'`])(?:\\.|(?!\1).)*\1/g, "").includes("^");
}

interface Props {
  path: string;
  /** The formula in the model, or nothing if one is about to be written. */
  source: string | undefined;
  /** Whether the formula is that of the whole column that the path is in. */
  isColumn?: boolean;
  children?: ReactNode;
}

/** A formula takes effect when it is applied: half of one is usually an error. */
export function FormulaEditor({ path, source, isColumn = false, children }: Props): ReactNode {
  const { model, editor } = useSession();
  const keys = useKeys(path);
  const [latest, setDraft] = useView("draft");
  const draft = latest?.path === path ? latest : undefined;
  const box = useRef<HTMLTextAreaElement>(null);
  const id = useId();
  const text = draft?.text ?? source ?? "";
  const isEdited = text !== (source ?? "");
  const isInColumn =
    !isColumn && typeof keys.at(-1) === "string" && typeof keys.at(-2) === "number";

  function finish(): void {
    if (draft) setDraft(null);
  }

  function apply(toColumn: boolean): void {
    try {
      // People who know spreadsheets begin with an equals sign.
      const rule = formula(text.replace(/^\s*=/, "").trim());
      if (toColumn) editor.setColumn(keys.slice(0, -2), `${keys.at(-1)}`, rule);
      else editor.setRule(keys, rule);
      finish();
    } catch (error) {
      setDraft({ path, text, complaint: `Not applied: ${reasonOf(error)}` });
    }
  }

  function insert(name: string): void {
    const field = box.current!;
    field.setRangeText(name, field.selectionStart, field.selectionEnd, "end");
    field.focus();
    setDraft({ path, text: field.value });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.shiftKey && !event.nativeEvent.isComposing) {
      event.preventDefault();
      if (isEdited) apply(isColumn);
    }
    if (event.key === "Escape") finish();
  }

  return (
    <section className="stack">
      <label className="heading" htmlFor={id}>
        {isColumn ? "Formula for every row" : "Formula"}
      </label>
      <FormulaBox
        keys={keys}
        box={box}
        id={id}
        value={text}
        data-edited={isEdited}
        aria-invalid={draft?.complaint !== undefined}
        aria-describedby={draft?.complaint && `${id}-complaint`}
        onText={(typed) => setDraft({ path, text: typed })}
        onKeyDown={onKeyDown}
      />
      {draft?.complaint && <Complaint id={`${id}-complaint`} role="alert" text={draft.complaint} />}
      {hasCaret(text) && (
        <p className="quiet">
          For a power, write <code>**</code>. Here <code>^</code> compares bits.
        </p>
      )}
      <div className="actions">
        <Button className="button primary" disabled={!isEdited} onClick={() => apply(isColumn)}>
          Apply
        </Button>
        {isInColumn && (
          <Button disabled={!text.trim()} onClick={() => apply(true)}>
            Apply to every row
          </Button>
        )}
        {isEdited || (source === undefined && !isColumn) ? (
          <Button onClick={finish}>Cancel</Button>
        ) : (
          children
        )}
      </div>
      <details>
        <summary>Help with formulas</summary>
        <div className="stack">
          <p>Choose a name to put it in the formula:</p>
          <div className="actions">
            {untracked(() => namesIn(scopeAt(model, keys)).slice(0, 40)).map((name) => (
              <Button key={name} className="chip" onClick={() => insert(name)}>
                <code>{name}</code>
              </Button>
            ))}
          </div>
          <ul className="examples">
            {EXAMPLES.map(([example, meaning]) => (
              <li key={example}>
                <code>{example}</code> <span className="quiet">{meaning}</span>
              </li>
            ))}
          </ul>
        </div>
      </details>
    </section>
  );
}
