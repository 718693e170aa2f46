import { goalSeek, NoSolutionError, type Solution } from "@flock-signals/analysis";
import { inputsOf } from "@flock-signals/analysis/internal";
import { useComputed } from "@flock-signals/bindings/react";
import { untracked } from "@flock-signals/core";
import { parsePath } from "@flock-signals/core/paths";
import { type ReactNode, useMemo, useState } from "react";
import { singleValues } from "../../experiments/places.ts";
import { readCell } from "../../model/cell.ts";
import { showAs, showInBox } from "../../model/format.ts";
import { kindOf } from "../../model/kinds.ts";
import { treeOf } from "../../model/tree.ts";
import { Button, classes } from "../button.tsx";
import { Choice, Entry, Form } from "../entry.tsx";
import { focusSelected } from "../focus.ts";
import { useHint, useKeys, useSession } from "../hooks.ts";

const MAX_INPUTS = 200;

interface Answer extends Solution {
  readonly input: string;
  readonly isExact: boolean;
  /** The model that it is an answer for. */
  readonly tree: object;
}

/** The numbers that feed a result come first. Others may feed it once a rule takes another branch. */
function inputsFor(model: object, output: string): { feeding: string[]; others: string[] } {
  const singles = singleValues(model, "input").filter(
    (path) => typeof readCell(model, parsePath(path)).value === "number",
  );
  const all = new Set(inputsOf(model, output));
  const feeding = new Set([...singles.filter((path) => all.has(path)), ...all]);
  return {
    feeding: [...feeding].slice(0, MAX_INPUTS),
    others: singles.filter((it) => !all.has(it)),
  };
}

export function GoalSeek({ path }: { path: string }): ReactNode {
  const { model, editor, settings } = useSession();
  const hint = useHint(useKeys(path));
  const version = useComputed(() => editor.history.version.value, [editor]);
  const { feeding, others } = useMemo(
    () => untracked(() => inputsFor(model, path)),
    [model, path, version],
  );
  const [found, setFound] = useState<Answer>();
  const answer = useComputed(
    () => (found?.tree === treeOf(model) ? found : undefined),
    [found, model],
  );
  const nameOf = (input: string): string => settings.nameOf(parsePath(input));

  function seek(text: (name: string) => string): void {
    setFound(undefined);
    const kind = kindOf({ role: "input", value: 0 }, undefined, false, hint)!;
    const [input, target] = [text("input"), kind.read(text("target"))];
    if (typeof target !== "number") throw new Error(kind.hint);
    const goal = { input, output: path, target, integer: text("whole") ? true : undefined };
    const about = { input, tree: treeOf(model) };
    try {
      setFound({ ...goalSeek(model, goal), ...about, isExact: true });
    } catch (error) {
      if (!(error instanceof NoSolutionError) || !error.closest) throw error;
      setFound({ ...error.closest, ...about, isExact: false });
    }
  }

  const options = (paths: string[]): ReactNode =>
    paths.map((input) => (
      <option key={input} value={input}>
        {nameOf(input)}
      </option>
    ));

  if (feeding.length + others.length === 0)
    return <p className="quiet">The model has no number to change.</p>;
  return (
    <>
      <Form onSubmit={seek}>
        <div className="fields">
          <Entry label="Target" name="target" inputMode="decimal" />
          <Choice label="By changing" name="input">
            {options(feeding)}
            {others.length > 0 && (
              <optgroup label="Not feeding it just now">{options(others)}</optgroup>
            )}
          </Choice>
        </div>
        <Button type="submit">Find</Button>
        <label className="option">
          <input type="checkbox" className="check" name="whole" />
          Whole numbers only
        </label>
      </Form>
      <div role="status">
        {answer && (
          <div className={classes("answer", !answer.isExact && "inexact")}>
            <p>
              {!answer.isExact && "No value was found that gives the target. The closest: "}
              {nameOf(answer.input)} at{" "}
              <strong>
                {showInBox(
                  +answer.value.toPrecision(answer.value % 1 ? 8 : 17),
                  settings.hintAt(parsePath(answer.input)),
                )}
              </strong>{" "}
              gives <strong>{showAs(+answer.result.toPrecision(12), hint)}</strong>.
            </p>
            <Button
              className="button primary"
              aria-label={`Apply this ${nameOf(answer.input)}`}
              onClick={() => {
                editor.set(parsePath(answer.input), answer.value);
                focusSelected();
              }}
            >
              Apply
            </Button>
          </div>
        )}
      </div>
    </>
  );
}
