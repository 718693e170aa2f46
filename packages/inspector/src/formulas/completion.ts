// Suggestions for the word that is being typed. Half a formula does not parse, so this reads the text.
import { isTree } from "@flock-signals/core/internal";
import { FUNCTION_NAMES } from "@flock-signals/formula/internal";
import { readCell } from "../model/cell.ts";
import { isRecord, keysIn } from "../model/tree.ts";
import { NAME, namesIn, type Scope, valueOfName } from "./scope.ts";

export interface Suggestion {
  readonly name: string;
  readonly isFunction: boolean;
}

export interface Completion {
  /** Where the word begins. It ends at the caret. */
  readonly start: number;
  readonly suggestions: readonly Suggestion[];
}

const MAX_SUGGESTIONS = 8;
/** Looking further back would make each keystroke in a long formula slow. */
const CONTEXT = 300;
const WORD = String.raw`[\p{L}_$][\p{L}\d_$]*`;
const CHAIN = String.raw`${WORD}(?:\??\.${WORD}|\[[^\]]*\])*`;
const AT_CARET = new RegExp(String.raw`(?<![\p{L}\d_$.])(?:(${CHAIN})\??\.)?(${WORD})?$`, "u");
/** As in `sum(rows, r =>` and `rows.map(r =>`. */
const CALLBACK = new RegExp(
  String.raw`(${CHAIN})(?:\s*,\s*|\.\w+\(\s*)\(?\s*(${WORD})[^()=]*\)?\s*=>`,
  "gu",
);

function firstRow(rows: unknown): unknown {
  return isTree(rows) ? readCell(rows, keysIn(rows).slice(0, 1)).value : undefined;
}

function valueOfChain(chain: string, scope: Scope, parameters: Map<string, unknown>): unknown {
  const [head, ...steps] = chain.match(/\[[^\]]*\]|[^.?[]+/g)!;
  return steps.reduce(
    (value, step) => {
      if (step.startsWith("[")) return firstRow(value);
      return isTree(value) ? readCell(value, [step]).value : undefined;
    },
    parameters.has(head!) ? parameters.get(head!) : valueOfName(scope, head!),
  );
}

function isInQuotes(text: string): boolean {
  return /["']/.test(text.replace(/(["'])(?:\\.|(?!\1)[^\\])*\1/g, ""));
}

/** The names and functions that could finish a formula's text, which ends at the caret. */
export function complete(text: string, scope: Scope): Completion {
  const recent = text.slice(-CONTEXT);
  const [, chain, word = ""] = AT_CARET.exec(recent) ?? [];
  const start = text.length - word.length;
  if ((!chain && !word) || isInQuotes(text)) return { start, suggestions: [] };
  const parameters = new Map<string, unknown>();
  for (const [, rows, name] of recent.matchAll(CALLBACK)) {
    parameters.set(name!, firstRow(valueOfChain(rows!, scope, parameters)));
  }
  const holder = chain && valueOfChain(chain, scope, parameters);
  const members = isRecord(holder) ? Object.keys(holder) : Array.isArray(holder) ? ["length"] : [];
  const isInRow = scope.holders.some(Array.isArray);
  const builtIn = ["root", "parent", ...(isInRow ? ["index", "previous"] : [])];
  const names = chain ? members : [...parameters.keys(), ...namesIn(scope), ...builtIn];
  const all = [
    ...[...new Set(names)].map((name) => ({ name, isFunction: false })),
    ...(chain ? [] : FUNCTION_NAMES.map((name) => ({ name, isFunction: true }))),
  ];
  const fits = ({ name, isFunction }: Suggestion): boolean =>
    NAME.test(name) &&
    name.toLowerCase().startsWith(word.toLowerCase()) &&
    (isFunction || name !== word);
  return { start, suggestions: all.filter(fits).slice(0, MAX_SUGGESTIONS) };
}
