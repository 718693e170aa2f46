// The form for a value's hint, which is saved in the file under `$page`.
import { ABSENT } from "@flock-signals/core/internal";
import type { ReactNode } from "react";
import { STYLES } from "../model/format.ts";
import { kindOf, readAnyValue } from "../model/kinds.ts";
import type { Keys } from "../model/tree.ts";
import { type Hint, readHints } from "../settings/schema.ts";
import { Button } from "./button.tsx";
import { Choice, Disclosure, Entry, Form } from "./entry.tsx";
import { useCell, useHint, useSession } from "./hooks.ts";

const TITLES = {
  number: "Number",
  money: "Money",
  percent: "Percent (0.05 is 5%)",
  date: "Date",
  month: "Month",
};

function HintForm({ keys, isColumn }: { keys: Keys; isColumn: boolean }): ReactNode {
  const { editor, settings } = useSession();
  const cell = useCell(keys);
  const hint = useHint(keys);
  const isNumber = typeof cell.value === "number";
  const isInput = cell.role === "input";
  const hasSlider = isInput && isNumber && !isColumn;
  const hasChoices = isInput && (isNumber || typeof cell.value === "string");
  const kind = kindOf({ role: "input", value: 0 }, undefined, false, hint)!;
  const boxText = (value?: number): string =>
    value === undefined ? "" : kind.write(value as never);

  function submit(text: (name: string) => string): void {
    function number(given: string): unknown {
      const value = given ? kind.read(given) : undefined;
      if (value === ABSENT) throw new Error(`“${given}” is not a number. ${kind.hint}`);
      return value;
    }
    const choices = text("choices")
      .split(";")
      .map((it) => it.trim())
      .filter(Boolean);
    const fields: Partial<Record<keyof Hint, unknown>> = {
      label: text("label"),
      format: text("format"),
      ...(isNumber && {
        digits: readAnyValue(text("digits")) ?? "",
        unit: text("unit"),
        currency: text("currency").toUpperCase(),
      }),
      ...(hasSlider && {
        min: number(text("min")),
        max: number(text("max")),
        step: number(text("step")),
      }),
      ...(hasChoices && {
        choices: choices.length === 0 ? "" : isNumber ? choices.map(number) : choices,
      }),
      ...(!isInput && !isColumn && { main: text("main") ? true : "" }),
    };
    if (fields.currency === settings.currency.value) fields.currency = "";
    const given = Object.entries(fields).filter(([, value]) => value !== "" && value !== undefined);
    readHints({ hint: Object.fromEntries(given) }, (at, reason) => {
      throw new Error(`Not applied: ${at[2] ? `${at[2]}: ` : ""}${reason}`);
    });
    const path = isColumn ? settings.columnPathOf(keys) : settings.hintPathOf(keys);
    editor.history.step(() => {
      for (const [name, value] of Object.entries(fields)) {
        settings.write(["hints", path, name], value === "" ? undefined : value);
      }
    });
  }

  const styles = STYLES.filter((style) =>
    cell.value instanceof Date ? /date|month/.test(style) : isNumber && !/date|month/.test(style),
  );
  return (
    <Form onSubmit={submit}>
      {/* The boxes start afresh when the hint changes, as it does on undo. */}
      <div key={JSON.stringify(hint)} className="fields">
        <Entry label="Label" name="label" defaultValue={hint.label} />
        {styles.length > 0 && (
          <Choice label="Format" name="format" defaultValue={hint.format}>
            <option value="">Automatic</option>
            {styles.map((style) => (
              <option key={style} value={style}>
                {TITLES[style]}
              </option>
            ))}
          </Choice>
        )}
        {isNumber && (
          <>
            <Entry label="Decimals" name="digits" inputMode="numeric" defaultValue={hint.digits} />
            <Entry
              label="Currency"
              name="currency"
              placeholder="USD"
              defaultValue={hint.currency}
            />
            <Entry label="Unit" name="unit" defaultValue={hint.unit} />
          </>
        )}
        {hasChoices && (
          <Entry
            label="Choices"
            name="choices"
            placeholder="a; b; c"
            defaultValue={hint.choices
              ?.map((it) => (typeof it === "number" ? boxText(it) : it))
              .join("; ")}
          />
        )}
        {hasSlider && (
          <>
            <Entry label="Slider from" name="min" defaultValue={boxText(hint.min)} />
            <Entry label="Slider to" name="max" defaultValue={boxText(hint.max)} />
            <Entry label="Step" name="step" defaultValue={boxText(hint.step)} />
          </>
        )}
        {!isInput && !isColumn && (
          <label className="option">
            <input type="checkbox" className="check" name="main" defaultChecked={hint.main} />A main
            result
          </label>
        )}
      </div>
      <Button type="submit">Set appearance</Button>
    </Form>
  );
}

/** For a column, `keys` lead to one of its cells. */
export function Appearance(props: { keys: Keys; isColumn: boolean }): ReactNode {
  return (
    <Disclosure title="Label and format">
      <HintForm {...props} />
    </Disclosure>
  );
}
