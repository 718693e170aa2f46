// YAML that is valid, but seldom means what its author meant. Each function gives the warning's text.

import type { Reader } from "../read/reader.ts";
import { isAmbiguousOctal, readPlain } from "../read/scalars.ts";
import type { Collection, Entry, Scalar, Syntax } from "../read/syntax.ts";
import { doubtAboutHydraText } from "./hydra.ts";

const YES_OR_NO = /^(?:yes|no|on|off)$/i;

function isPlain(syntax: Syntax | undefined): syntax is Scalar {
  return syntax?.kind === "scalar" && syntax.style === "plain";
}

function asBoolean(text: string): string {
  const value = readPlain(text);
  return `${text} is read as ${value}. For the text, quote it: "${text}". Otherwise write ${value}.`;
}

/** An unquoted value that stays doubtful whatever type its field has. */
function doubtAboutText(text: string, value: unknown): string | undefined {
  if (isAmbiguousOctal(text)) {
    return `as a number, ${text} is octal for ${value}. Quote it, or drop the zero.`;
  }
  if (/^=\s*[\w("'$.-]/.test(text)) {
    return `this is text, and is not calculated. Write !rule ${text.slice(1, 60).trim()}, or quote it.`;
  }
  return undefined;
}

/** An unquoted value that looks like text and is not, or like a date and is not. */
function doubtAboutType(text: string, value: unknown): string | undefined {
  // Norway and Ontario. In lower case, these words are nearly always meant as booleans.
  if (text === "NO" || text === "ON") return asBoolean(text);
  if (typeof value === "string") {
    const isDay = /^\d{4}-\d\d?-\d\d?$/.test(text);
    return isDay
      ? `${text} is read as text. Write a day that exists, like 2030-01-31, or quote it.`
      : undefined;
  }
  if (typeof value !== "number") return undefined;
  const overflows = !Number.isFinite(value) && /\d/.test(text);
  const isCode = /^(?:\d{2,}[eE]\d{2,}|0[eE]\d{2,}|00+[1-7])$/.test(text);
  if (!overflows && !isCode) return undefined;
  return `${text} is read as the number ${value}. If it is a code, quote it: "${text}".`;
}

/** A colour such as `#fff` is a comment, which leaves its key with no value. */
function doubtAboutBlank(source: string, { end }: Scalar): string | undefined {
  const colour = /^ +(#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})) *(?:\n|$)/i.exec(
    source.slice(end, end + 40),
  );
  return colour ? `${colour[1]} is a comment, so the value is null. Quote it.` : undefined;
}

type Doubt = readonly [offset: number, reason: string];

function splitAtComma(source: string, before: Scalar, after: Entry, length: number): Doubt {
  const written = source
    .slice(before.start, after.start + length)
    .replace(/\s+/g, " ")
    .slice(0, 60);
  const isNumber = /^[-+]?[\d,.]+$/.test(written);
  const cure = isNumber ? "Write a number with no thousands mark and a decimal point" : "Quote it";
  return [
    before.start,
    `inside brackets a comma ends a value, so ${written} is cut in two. ${cure}.`,
  ];
}

/** Commas that were meant as part of a value: `{ price: 1,200 }` and `[1,200, 3,400]`. */
function doubtsAboutCommas(source: string, { kind, style, entries }: Collection): Doubt[] {
  if (style === "block") return [];
  const hasColon = ({ from }: Entry): boolean => source[from - 1] === ":";
  if (kind === "map" && entries.every(hasColon)) return [];
  const pairs = entries.slice(1).map((entry, index) => [entries[index]!, entry] as const);
  if (kind === "map") {
    return pairs
      .filter(([before, entry]) => hasColon(before) && isPlain(before.value) && !hasColon(entry))
      .map(([before, entry]) =>
        splitAtComma(source, before.value as Scalar, entry, entry.key.length),
      );
  }
  const tight = pairs.filter(([before, entry]) => entry.start === before.value.end + 1);
  const isThousands = ([{ value: before }, { value }]: (typeof pairs)[number]): boolean =>
    isPlain(before) &&
    isPlain(value) &&
    /^-?\d{1,3},\d{3}(?:\.\d+)?$/.test(`${before.text},${value.text}`);
  if (tight.length === 0 || !tight.every(isThousands)) return [];
  // `[100,200]` is a fair list. Blanks after the other commas, or `000`, show that it is not one.
  const telling = tight.find(
    ([, { start }]) => tight.length < pairs.length || source[start] === "0",
  );
  if (!telling) return [];
  const [{ value: before }, entry] = telling;
  return [splitAtComma(source, before as Scalar, entry, entry.value.end - entry.start)];
}

function holdsYesOrNo({ value }: Entry): boolean {
  if (value.kind === "map") return value.entries.some((entry) => isYesOrNo(entry.value));
  return isYesOrNo(value);
}

function isYesOrNo(syntax: Syntax): boolean {
  return isPlain(syntax) && syntax.text.length <= 3 && YES_OR_NO.test(syntax.text);
}

/** A `no` among texts, in a list or in one column of its rows, as in `[en, fr, no]`. */
function doubtsAboutWords({ kind, entries }: Collection): Doubt[] {
  if (kind !== "list" || !entries.some(holdsYesOrNo)) return [];
  const columns = new Map<string | undefined, Scalar[]>();
  for (const { value: item } of entries) {
    const cells = item.kind === "map" ? item.entries : [{ key: undefined, value: item }];
    for (const { key, value } of cells) {
      if (value.kind === "scalar" && !columns.get(key)?.push(value)) columns.set(key, [value]);
    }
  }
  return [...columns.values()].flatMap((cells): Doubt[] => {
    const words = cells.filter(isYesOrNo);
    const [word] = words;
    if (!word || word.text === "NO" || word.text === "ON") return [];
    const texts = cells.filter(
      (it) => it.style !== "plain" || typeof readPlain(it.text) === "string",
    );
    const isOdd = texts.length >= words.length && texts.length + words.length === cells.length;
    return isOdd ? [[word.start, asBoolean(word.text)]] : [];
  });
}

export function checkValue(reader: Reader, syntax: Scalar | Collection): void {
  const { text: source, options } = reader.input;
  if (syntax.kind !== "scalar") {
    for (const doubt of doubtsAboutCommas(source, syntax)) reader.warnOnce(...doubt);
    for (const doubt of options.asLayer ? [] : doubtsAboutWords(syntax)) reader.warn(...doubt);
    return;
  }
  const { style, text, start } = syntax;
  const hydra = doubtAboutHydraText(text);
  if (hydra) reader.warnOnce(start, hydra[1], hydra[0]);
  if (style !== "plain") return;
  const value = readPlain(text);
  const doubt =
    text === ""
      ? doubtAboutBlank(source, syntax)
      : (doubtAboutText(text, value) ?? (!options.asLayer && doubtAboutType(text, value)));
  if (doubt) reader.warnOnce(start, doubt);
}
