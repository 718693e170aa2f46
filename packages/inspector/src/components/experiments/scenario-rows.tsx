// One input, or one result, across the base and the scenarios.
import { useComputed } from "@flock-signals/bindings/react";
import { ABSENT } from "@flock-signals/core/internal";
import type { ReactNode } from "react";
import type { LiveScenario } from "../../experiments/scenarios.ts";
import { type Cell, readCell } from "../../model/cell.ts";
import { type Format, formatOfColumn, showAs } from "../../model/format.ts";
import { kindOf } from "../../model/kinds.ts";
import { explainError, summarize } from "../../model/text.ts";
import { Button, classes } from "../button.tsx";
import { useCell, useHint, useKeys, useName, useNameAmong, useSession } from "../hooks.ts";
import { Icon } from "../icon.tsx";
import { Input } from "../input.tsx";
import { Value } from "../value.tsx";

interface Props {
  path: string;
  /** Those of all the rows. */
  paths: readonly string[];
  scenarios: readonly LiveScenario[];
}

function ScenarioInput({ path, scenario }: { path: string; scenario: LiveScenario }): ReactNode {
  const { editor, settings, view } = useSession();
  const keys = useKeys(path);
  const [name, hint, base] = [useName(keys), useHint(keys), useCell(keys)];
  const { model, index, inputs } = scenario;
  const cell = useComputed(() => readCell(model, keys), [model, keys]);
  const isOwn = Object.hasOwn(inputs, path);
  const isUnfit = scenario.unfit.includes(path);
  const kind = isUnfit ? undefined : kindOf(cell, base.value, true, hint);

  function write(value: unknown): void {
    // The row stays in sight if this was the last scenario to change it.
    if (!view.compared.includes(path)) view.compared.push(path);
    settings.write(["scenarios", index, "inputs", path], value);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears that its control has focus.
    <div
      className={classes("value", isOwn ? "own" : "follows")}
      onFocus={() => {
        view.scenario = index;
      }}
      onBlur={() => {
        view.scenario = null;
      }}
    >
      {kind ? (
        <Input
          box={`${index} ${path}`}
          write={write}
          hint={hint}
          cell={cell}
          kind={kind}
          steps
          control={{ "aria-label": `${name} in ${scenario.name}` }}
        />
      ) : isUnfit ? (
        <span className="warning">{summarize(inputs[path])} does not fit the model</span>
      ) : (
        <span className="result numeric">{cell.error ? "Error" : showAs(cell.value, hint)}</span>
      )}
      {isOwn && (
        <Button
          className="remove"
          aria-label={`Follow the base's ${name} in ${scenario.name}`}
          title="Follow the base again"
          onClick={({ currentTarget }) => {
            (currentTarget.previousElementSibling as HTMLElement).focus();
            editor.history.step(() => write(undefined));
          }}
        >
          <Icon name="undo" />
        </Button>
      )}
    </div>
  );
}

export function InputRow({ path, paths, scenarios }: Props): ReactNode {
  const name = useNameAmong(useKeys(path), paths);
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <Value path={path} inTable />
      </td>
      {scenarios.map((scenario) => (
        <td key={scenario.index}>
          <ScenarioInput path={path} scenario={scenario} />
        </td>
      ))}
    </tr>
  );
}

function difference(base: unknown, value: unknown, format: Format): string | undefined {
  if (typeof base !== "number" || typeof value !== "number") return undefined;
  const change = value - base;
  if (!Number.isFinite(change)) return undefined;
  if (Math.abs(change) <= Math.abs(base) * 1e-12) return "same";
  return `${change > 0 ? "+" : "−"}${showAs(Math.abs(change), format)}`;
}

export function ResultRow({ path, paths, scenarios }: Props): ReactNode {
  const keys = useKeys(path);
  const [name, hint, base] = [useNameAmong(keys, paths), useHint(keys), useCell(keys)];
  const cells = useComputed(
    () => scenarios.map(({ model }) => readCell(model, keys)),
    [scenarios, keys],
  );
  const format = formatOfColumn(
    [base, ...cells].map(({ value }) => value),
    hint,
    false,
  );
  const textOf = ({ value, error }: Cell): string =>
    error ? "Error" : value === ABSENT ? "none" : showAs(value, format);
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <Value path={path} inTable format={format} />
      </td>
      {cells.map((cell, position) => (
        <td key={scenarios[position]!.index} className="outcome">
          <strong
            className={classes(cell.error && "bad")}
            title={cell.error && explainError(cell.error, keys)}
          >
            {textOf(cell)}
          </strong>{" "}
          <span className="quiet">{difference(base.value, cell.value, format)}</span>
        </td>
      ))}
    </tr>
  );
}
