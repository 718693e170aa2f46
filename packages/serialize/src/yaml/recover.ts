// Reads on past a fault in YAML, by putting a tag in the place of the value that has it.
import { FlockError } from "@flock-signals/core";
import { type Document, readDocument } from "../read/document.ts";
import { Input } from "../read/input.ts";
import { parseYaml } from "../read/parse-yaml.ts";
import { Reader, type TagReader } from "../read/reader.ts";
import { revive } from "../read/revive.ts";
import { standIn } from "../read/stand-in.ts";

/** Each fault costs another pass over the text. */
const MOST_FAULTS = 20;

const FAULT = "!fault";

/** The start of a line, up to a value that is written on it: `key: `, `- ` or `- key: `. */
const BEFORE_VALUE = /^( *(?:- +)*)(?:(?:\w[\w .-]*|"[^"]*"|'[^']*'): +|(?<=- ))(?=[^\s#])/;

function isFault(error: unknown): error is FlockError {
  return error instanceof FlockError && error.code === "syntax" && error.location !== undefined;
}

function faultIn(input: Input): FlockError | undefined {
  try {
    parseYaml(input);
    return undefined;
  } catch (error) {
    if (isFault(error)) return error;
    throw error;
  }
}

/** The lines with the value on one of them cut out, if it is clear where that begins and ends. */
function withoutValue(lines: readonly string[], index: number): string[] | undefined {
  const [head, lead] = BEFORE_VALUE.exec(lines[index]!) ?? [];
  if (!head) return undefined;
  const indent = head === lead ? lead.lastIndexOf("-") : lead!.length;
  const continues = (line: string): boolean =>
    line.search(/\S/) > indent || /^\s*(?:[#\]}]|$)/.test(line);
  let end = index + 1;
  while (end < lines.length && continues(lines[end]!)) end++;
  // Its aliases would all be reported too.
  if (lines.slice(index, end).some((line) => /[:,[-] *&\w/.test(line))) return undefined;
  return lines.map((line, i) => (i < index || i >= end ? line : i === index ? head + FAULT : ""));
}

/**
 * Reads YAML with a failing rule in place of each value that does not parse, and tells `onFault` of
 * it. A fault that leaves the structure in doubt is thrown, since what follows it would be guesswork.
 */
export function readPastFaults(original: Input, onFault: (fault: FlockError) => void): Document {
  const faults = new Map<number, FlockError>();
  const inputOf = (lines: string[]): Input =>
    new Input(lines.join("\n"), original.notation, original.options);
  let input = original;
  for (let found = faultIn(input); found; found = faultIn(input)) {
    const lines = input.text.split("\n");
    // An open bracket is found first, wherever it is. One above the fault makes its line no block entry.
    const above = faultIn(inputOf(lines.slice(0, found.location!.line - 1)));
    if (above?.reason.includes(" closed.")) throw found;
    const fault = above ?? found;
    const { line } = fault.location!;
    const rest = !faults.has(line) && faults.size < MOST_FAULTS && withoutValue(lines, line - 1);
    if (!rest) throw faults.get(line) ?? fault;
    faults.set(line, fault);
    onFault(fault);
    input = inputOf(rest);
  }
  const readTag: TagReader = (reader, tag, syntax) => {
    const fault = tag === FAULT && faults.get(input.locate(syntax.start).line);
    if (!fault) return revive(reader, tag, syntax);
    const { code, reason, location } = fault;
    return standIn(new FlockError(code, reason, { path: reader.path, location }), undefined);
  };
  return readDocument(new Reader(input, readTag), parseYaml(input));
}
