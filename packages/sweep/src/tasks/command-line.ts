import { refuse, show } from "../errors.ts";

/** Space, a quoted part, an escaped character, a shell operator, or any other character. */
const PART = /(\s+)|'([^']*)'|"((?:\\.|[^"\\])*)"|\\([\s'"\\|&;<>])|([|&;<>])|(.)/gs;

/** After two backslashes, the rest of `\\server\share` or `\\?\C:\data`. Those two are not an escaped one. */
const NETWORK_PATH = /^\\\\[^\s'"\\]+\\[^\s'"\\|&;<>]/;

/** What an escape, which stands at `index` in a text, stands for. */
function unescaped(character: string, text: string, index: number): string {
  const isPath = text[index - 1] !== "\\" && NETWORK_PATH.test(text.slice(index));
  return isPath ? "\\\\" : character;
}

function split(line: string): string[] {
  const words: string[] = [];
  let isNewWord = true;
  for (const part of line.matchAll(PART)) {
    const [, space, single, double, escaped, operator, other] = part;
    if (other === "'" || other === '"') refuse(`the command has an unclosed ${other}: ${line}`);
    if (operator) {
      refuse(
        `the command runs without a shell, so "${operator}" has no meaning in it. Use a script.`,
      );
    }
    if (!space) {
      const text =
        single ??
        double?.replace(/\\(["\\])/g, (_, character, index) =>
          unescaped(character, double, index),
        ) ??
        other ??
        unescaped(escaped!, line, part.index);
      words.push(isNewWord ? text : words.pop() + text);
    }
    isNewWord = space !== undefined;
  }
  return words;
}

/** A program and its arguments. Text is split at spaces outside quotes, and nothing is expanded. */
export function toWords(command: unknown): readonly string[] {
  const words = typeof command === "string" ? split(command) : command;
  if (!Array.isArray(words) || !words[0] || words.some((word) => typeof word !== "string")) {
    refuse(
      `a command is text or a list of words, such as "python train.py", not ${show(command)}.`,
    );
  }
  return [...words];
}
