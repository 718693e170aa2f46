import { type Swing, sensitivity } from "@flock-signals/analysis";
import { inputsOf } from "@flock-signals/analysis/internal";
import { useComputed } from "@flock-signals/bindings/react";
import { get } from "@flock-signals/core";
import { parsePath } from "@flock-signals/core/paths";
import { type ReactNode, useEffect, useState } from "react";
import { showAs } from "../../model/format.ts";
import { plural, reasonOf } from "../../model/text.ts";
import { treeOf } from "../../model/tree.ts";
import { classes } from "../button.tsx";
import { Jump } from "../changes.tsx";
import { Complaint } from "../complaint.tsx";
import { useHint, useKeys, useSession } from "../hooks.ts";
import { usePaged } from "../paged.tsx";

/** Each takes two calculations, during which the page waits. */
const MAX_INPUTS = 100;
const PAUSE = 150;

interface Ranking {
  readonly base: number;
  readonly swings: readonly Swing[];
  readonly untried: number;
  readonly failure?: string;
}

function rank(model: object, output: string): Ranking {
  try {
    const all = inputsOf(model, output).sort((a, b) => parsePath(a).length - parsePath(b).length);
    const swings = sensitivity(model, output, { inputs: all.slice(0, MAX_INPUTS) });
    return { base: get(model, output) as number, swings, untried: all.length - swings.length };
  } catch (error) {
    return { base: 0, swings: [], untried: 0, failure: reasonOf(error) };
  }
}

/** Bars from the result as it is now, to where each input takes it. */
export function Tornado({ path }: { path: string }): ReactNode {
  const { model } = useSession();
  const hint = useHint(useKeys(path));
  const tree = useComputed(() => treeOf(model), [model]);
  const [ranking, setRanking] = useState<Ranking & { path: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setRanking({ ...rank(model, path), path }), PAUSE);
    return () => clearTimeout(timer);
  }, [model, path, tree]);
  const [shown, more] = usePaged(ranking?.swings ?? [], 8);
  if (ranking?.path !== path) return <p className="quiet">Trying each input…</p>;
  const { base, swings, untried, failure } = ranking;
  if (failure) return <Complaint text={failure} />;
  if (swings.length === 0) return <p className="quiet">No number feeds it.</p>;

  const moveOf = (result: unknown): number => (typeof result === "number" ? result - base : 0);
  const reach =
    Math.max(...swings.flatMap(({ low, high }) => [low, high]).map((it) => Math.abs(moveOf(it)))) ||
    1;
  const bar = (side: "low" | "high", result: unknown): ReactNode => {
    const share = (moveOf(result) / reach) * 50;
    return (
      <span
        className={`bar ${side}`}
        style={{ left: `${50 + Math.min(share, 0)}%`, width: `${Math.abs(share)}%` }}
      />
    );
  };
  const figure = (side: "low" | "high", result: unknown): ReactNode => (
    <span className="figure">
      <span className="unseen">{side === "low" ? "lower gives" : "higher gives"} </span>
      {showAs(result, hint)}
    </span>
  );
  return (
    <>
      <p className="legend quiet">
        <span>
          <span className="swatch low" /> input 10% lower
        </span>
        <span>
          <span className="swatch high" /> 10% higher
        </span>
      </p>
      <ol className="tornado" aria-label="Inputs by their effect">
        {shown.map(({ path: input, low, high, rounded }) => {
          const ends = [figure("low", low), figure("high", high)];
          const [left, right] = moveOf(low) <= moveOf(high) ? ends : ends.reverse();
          return (
            <li key={input}>
              <span className="input-name">
                <Jump keys={parsePath(input)} />
                {rounded && <span className="quiet"> at {rounded.join(" and ")}</span>}
              </span>
              {left}
              <span className={classes("bars", moveOf(low) * moveOf(high) > 0 && "one-sided")}>
                {bar("low", low)}
                {bar("high", high)}
              </span>
              {right}
            </li>
          );
        })}
      </ol>
      {more}
      {untried > 0 && (
        <p className="quiet">{plural(untried, "more input")}, deeper in the model, went untried.</p>
      )}
    </>
  );
}
