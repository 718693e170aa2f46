// Scenarios side by side: the inputs in which they differ, their results, and their charts.
import { useComputed } from "@flock-signals/bindings/react";
import { ABSENT } from "@flock-signals/core/internal";
import { parsePath } from "@flock-signals/core/paths";
import { type ReactNode, useMemo } from "react";
import { markedResults, singleValues } from "../../experiments/places.ts";
import { readCell } from "../../model/cell.ts";
import type { Session } from "../../session.ts";
import type { Scenario } from "../../settings/schema.ts";
import { Button, classes } from "../button.tsx";
import { Charts } from "../charts/chart-card.tsx";
import { Swatch } from "../charts/colours.tsx";
import { Form } from "../entry.tsx";
import { focusFirst } from "../focus.ts";
import { useSession, useStable } from "../hooks.ts";
import { Icon } from "../icon.tsx";
import { InputRow, ResultRow } from "./scenario-rows.tsx";

/** A model with no more than this many inputs, or results, has them all compared from the start. */
const FEW = 8;

function rowsOf({
  model,
  settings,
  view,
}: Session): Record<"inputs" | "results" | "others", string[]> {
  const [inputs, results] = [singleValues(model, "input"), singleValues(model, "rule")];
  const changed = settings.scenarios.value.flatMap((scenario) => Object.keys(scenario.inputs));
  const marked = markedResults(model, settings);
  const picked = view.compared.filter((path) => {
    const { value, error } = readCell(model, parsePath(path));
    return value !== ABSENT || error;
  });
  const isInput = (path: string): boolean => readCell(model, parsePath(path)).role === "input";
  const shownInputs = new Set([
    ...(inputs.length <= FEW ? inputs : []),
    ...changed,
    ...picked.filter(isInput),
  ]);
  const shownResults = new Set([
    ...(marked.length > 0 ? marked : results.slice(-FEW)),
    ...picked.filter((it) => !isInput(it)),
  ]);
  return {
    // The model's order keeps a row in its place when a scenario first changes it.
    inputs: [
      ...new Set([...inputs.filter((path) => shownInputs.has(path)), ...[...shownInputs].sort()]),
    ],
    results: [...shownResults],
    others: [...inputs, ...results].filter((it) => !shownInputs.has(it) && !shownResults.has(it)),
  };
}

function ScenarioHeader({
  scenario,
  position,
}: {
  scenario: Scenario;
  position: number;
}): ReactNode {
  const { editor, settings } = useSession();
  const { index, name } = scenario;
  const { history } = editor;
  return (
    <th scope="col">
      <div>
        <Swatch colour={position + 1} />
        <input
          className="input scenario-name"
          aria-label={`Name of scenario ${position + 1}`}
          value={name}
          onChange={({ target }) =>
            history.type(`scenario ${index}`, () =>
              settings.write(["scenarios", index, "name"], target.value),
            )
          }
          onBlur={() => history.endTyping()}
        />
        <Button
          className="remove"
          aria-label={`Remove the scenario ${name}`}
          onClick={() => {
            history.step(() => settings.write(["scenarios", index], undefined));
            focusFirst(".scenarios > header .button");
          }}
        >
          <Icon name="close" />
        </Button>
      </div>
    </th>
  );
}

function Comparison(): ReactNode {
  const session = useSession();
  const { view, settings } = session;
  const scenarios = useComputed(() => session.scenarios.value, [session]);
  const { inputs, results, others } = useStable(() => rowsOf(session), [session]);
  const paths = useMemo(() => [...inputs, ...results], [inputs, results]);
  const heading = (title: string): ReactNode => (
    <tr>
      <th scope="rowgroup" colSpan={scenarios.length + 2}>
        {title}
      </th>
    </tr>
  );
  return (
    <>
      <div className="comparison">
        <table aria-label="Scenarios" style={{ minWidth: 220 + 144 * scenarios.length }}>
          <thead>
            <tr>
              <td />
              <th scope="col">
                <div>
                  <Swatch colour={0} /> Base
                </div>
              </th>
              {scenarios.map((scenario, position) => (
                <ScenarioHeader key={scenario.index} scenario={scenario} position={position} />
              ))}
            </tr>
          </thead>
          <tbody>
            {heading("Inputs")}
            {inputs.map((path) => (
              <InputRow key={path} path={path} paths={paths} scenarios={scenarios} />
            ))}
          </tbody>
          <tbody>
            {heading("Results, and the difference from the base")}
            {results.map((path) => (
              <ResultRow key={path} path={path} paths={paths} scenarios={scenarios} />
            ))}
          </tbody>
        </table>
      </div>
      {others.length > 0 && (
        <footer className="actions">
          <Form onSubmit={(text) => void view.compared.push(text("path"))}>
            <select className="input" name="path" aria-label="Another input or result">
              {others.map((path) => (
                <option key={path} value={path}>
                  {settings.nameOf(parsePath(path))}
                </option>
              ))}
            </select>
            <Button type="submit">Compare this too</Button>
          </Form>
        </footer>
      )}
    </>
  );
}

export function ScenariosScreen(): ReactNode {
  const { editor, settings } = useSession();
  const count = useComputed(() => settings.scenarios.value.length, [settings]);

  function add(): void {
    const taken = settings.scenarios.value.map(({ name }) => name);
    let number = count + 1;
    while (taken.includes(`Scenario ${number}`)) number++;
    editor.history.step(() => settings.append("scenarios", { name: `Scenario ${number}` }));
    focusFirst("th:last-child .scenario-name");
  }

  return (
    <main>
      <div className="side-by-side">
        <section
          className="card scenarios"
          style={{ flexBasis: 340 + 150 * count }}
          aria-label="Comparison"
        >
          <header>
            <div>
              <h2>Scenarios</h2>
              <p className="quiet">
                Each keeps the inputs that you change in it, and follows the base in all others.
              </p>
            </div>
            <Button className={classes("button", count === 0 && "primary")} onClick={add}>
              <Icon name="add" />
              Add scenario
            </Button>
          </header>
          {count > 0 && <Comparison />}
        </section>
        {count > 0 && <Charts compares />}
      </div>
    </main>
  );
}
