// Runs the `yaml` package, within our limits and with our messages.
import type { FlockError } from "@flock-signals/core";
import { Composer, type CST, type Document, Parser, type YAMLError } from "yaml";
import { MARKER_TAGS } from "../format.ts";
import type { Input } from "../read/input.ts";
import { checkCounts, lexemesOf } from "./count-values.ts";

export const QUOTE_THE_FORMULA = `Quote the whole formula: !rule "a ? b : c", or !rule 'a + " #"'.`;

/** The parser takes time to warn of each tag that it does not know. */
const customTags = ["rule", "ref", ...MARKER_TAGS].map((name) => ({
  tag: `!${name}`,
  resolve: (text: string): string => text,
}));

function* tokensOf(input: Input): Generator<CST.Token> {
  checkCounts(input);
  const parser = new Parser();
  const brackets: number[] = [];
  for (const [lexeme, indicator] of lexemesOf(input.text)) {
    if (indicator === "[" || indicator === "{") brackets.push(parser.offset);
    else if (indicator === "]" || indicator === "}") brackets.pop();
    // A rough count, to stop before the stack runs out. The reader counts exactly.
    input.checkDepth(parser.stack.length / 3 - 2, parser.offset);
    yield* parser.next(lexeme);
  }
  const open = brackets.at(-1);
  if (open !== undefined) {
    throw explained(input, open, `this ${input.text[open]} is never closed.`);
  }
  yield* parser.end();
}

/** The error at an offset, told as the cause that its line suggests. */
function explained(input: Input, offset: number, reason: string): FlockError {
  const lineStart = input.lineStart(offset);
  const line = input.text.slice(lineStart, input.lineEnd(offset));
  const conflict = input.text.search(/^<{7} /m);
  if (conflict >= 0) return input.error(conflict, "a merge conflict is marked here. Resolve it.");
  if (line.startsWith("```")) {
    return input.error(offset, "this is a Markdown fence. Remove the lines that begin with ```.");
  }
  if (/[:-][^\S \t]/.test(line)) {
    return input.error(offset, "this line has a no-break or other special space. Use a plain one.");
  }
  const rule = /!rule +(?=\S)(?!(?:"[^"]*"|'[^']*') *(?:$|[#,\]}]))/.exec(line);
  if (!rule || lineStart + rule.index > offset + 1) return input.error(offset, reason);
  const start = lineStart + rule.index + rule[0].length;
  return input.error(start, `YAML misreads this formula. ${QUOTE_THE_FORMULA}`);
}

function toError(input: Input, errors: readonly YAMLError[]): FlockError {
  const tab = errors.find((error) => error.code === "TAB_AS_INDENT");
  const { code, message, pos } = errors[0]!;
  const offset = Math.max(0, Math.min(pos[0], input.text.length));
  if (tab) return input.error(tab.pos[0], "YAML does not allow tabs for indentation. Use spaces.");
  if (code === "RESOURCE_EXHAUSTION") return input.error(offset, "nested too deep.", "limit");
  if (message.startsWith("Missing closing")) {
    return explained(input, offset, "a quote is not closed. Close it, or indent its later lines.");
  }
  const cures: Partial<Record<typeof code, string>> = {
    BLOCK_AS_IMPLICIT_KEY:
      ' Quote text that contains ": ", and check the next line\'s indentation.',
    BAD_DQ_ESCAPE: " Use single quotes around text with backslashes.",
    BAD_SCALAR_START: " Quote the text.",
  };
  return explained(input, offset, `${message.slice(0, 200)}.${cures[code] ?? ""}`);
}

function isEmpty({ contents }: Document.Parsed): boolean {
  return !contents || (contents.range[0] === contents.range[1] && !contents.tag);
}

/** The one document of a text, with every scalar still a string. An empty text has none. */
export function yamlDocument(input: Input): Document.Parsed | undefined {
  const composer = new Composer({
    schema: "failsafe",
    customTags,
    resolveKnownTags: false,
    merge: false,
    uniqueKeys: false,
  });
  let found: Document.Parsed | undefined;
  for (const document of composer.compose(tokensOf(input), true)) {
    // PyYAML takes `[1]# comment`, and it can mean nothing else.
    const errors = document.errors.filter(({ message }) => !message.startsWith("Comments must be"));
    if (errors.length > 0) throw toError(input, errors);
    if (isEmpty(document)) continue;
    if (found) {
      const reason = "a second YAML document begins here. Keep one document in a file.";
      throw input.error(document.range[0], reason);
    }
    found = document;
  }
  return found;
}
