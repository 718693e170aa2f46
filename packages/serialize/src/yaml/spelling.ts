import { readPlain } from "../read/scalars.ts";

/** What YAML cannot hold unescaped, or what some of its readers take for a line break. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;

/** What would end a plain scalar, or make something else of it. */
const NOT_PLAIN = /^(?:[-?:](?: |$)|[\s,[\]{}#&*!|>'"%@`]|---|\.\.\.)|: | #|[:\s]$/;

/** What some reader of YAML, or a config that reads Python's literals, may not take as text. */
const LOOKS_TYPED =
  /^(?:[-+.\s]*(?:e[-+]?\d+$|\d)|[-+]?\._*$|[(=<]|[a-z]{1,2}['"]|[-+\s]*(?:y|n|yes|no|on|off|true|false|null|none|\.?nan|\.?inf|infinity)\s*(?:$|[,#]))/i;

export function doubleQuoted(text: string): string {
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), escaped);
}

export function singleQuoted(text: string): string {
  return UNPRINTABLE.test(text) ? doubleQuoted(text) : `'${text.replaceAll("'", "''")}'`;
}

/** Text that is known to be text, such as a formula, quoted only if YAML's syntax needs it. */
export function verbatim(text: string, inFlow: boolean): string {
  const breaksFlow = inFlow && /[,[\]{}?]|^:/.test(text);
  if (text && !breaksFlow && !NOT_PLAIN.test(text) && !UNPRINTABLE.test(text)) return text;
  return /["\\]/.test(text) ? singleQuoted(text) : doubleQuoted(text);
}

export function yamlString(text: string, inFlow: boolean): string {
  const isText = !LOOKS_TYPED.test(text) && readPlain(text) === text;
  return isText ? verbatim(text, inFlow) : doubleQuoted(text);
}

/** `y` and `n` are booleans to few readers, and too common as keys to quote. */
export function yamlKey(key: string, inFlow: boolean): string {
  return /^[yn]$/i.test(key) ? key : yamlString(key, inFlow);
}

export function yamlNumber(value: number): string {
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return value > 0 ? ".inf" : "-.inf";
  // YAML 1.1 takes an exponent only after a point.
  return Object.is(value, -0) ? "-0.0" : `${value}`.replace(/^(-?\d)e/, "$1.0e");
}

/** Text of several lines as a `|` block, if one can hold it with no special indicators. */
export function literalBlock(text: string, indent: string): string | undefined {
  const lines = text.replace(/\n$/, "").split("\n");
  const isAwkward = (line: string): boolean => UNPRINTABLE.test(line) || /\s$/.test(line);
  if (lines.length < 2 || /^\s|\n\n$/.test(text) || lines.some(isAwkward)) return undefined;
  const header = text.endsWith("\n") ? "|" : "|-";
  return [header, ...lines.map((line) => line && indent + line)].join("\n");
}
