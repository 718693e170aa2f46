// YAML that is valid, but seldom means what its author meant. Each function gives the warning's text.

import type { Reader } from "../read/reader.ts";
import { readPlain } from "../read/scalars.ts";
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

function asCode(text: string): string {
  return `${text} is read as the number ${readPlain(text)}. If it is a code, quote it: "${text}".`;
}

/** The unquoted texts that may be a slip, and the warning for one that is. */
type Slip = readonly [pattern: RegExp, reasonFor: (text: string) => string | false];

/** These stay doubtful whatever type their field has. */
const TEXT_SLIPS: readonly Slip[] = [
  // YAML 1.1 and 1.2 read these as different numbers.
  [
    /^[-+]?0+[1-7][0-7]+$/,
    (text) => `as a number, ${text} is octal for ${readPlain(text)}. Quote it, or drop the zero.`,
  ],
  [
    /^=\s*[\w("'$.-]/,
    (text) =>
      `this is text, and is not calculated. Write !rule ${text.slice(1, 60).trim()}, or quote it.`,
  ],
];

/** The rest look like text and are not, or like a date and are not. */
const SLIPS: readonly Slip[] = [
  ...TEXT_SLIPS,
  // Norway and Ontario. In lower case, these words are nearly always meant as booleans.
  [/^(?:NO|ON)$/, asBoolean],
  [
    /^\d{4}-\d\d?-\d\d?$/,
    (text) =>
      readPlain(text) === text &&
      `${text} is read as text. Write a day that exists, like 2030-01-31, or quote it.`,
  ],
  [/^(?:\d{2,}[eE]\d{2,}|0[eE]\d{2,}|00+[1-7])$/, asCode],
  // A number overflows only if it has an exponent, or hundreds of digits.
  [
    /^[-+]?(?:[\d_.]+[eE]|[\d_]{300})/,
    (text) => [Infinity, -Infinity].includes(readPlain(text) as number) && asCode(text),
  ],
];

/** Nearly all values are harmless, and one pattern tells so faster than several. */
const ANY_SLIP = new RegExp(SLIPS.map(([pattern]) => pattern.source).join("|"));

function doubtAboutText(text: string, slips: readonly Slip[]): string | false {
  const slip = ANY_SLIP.test(text) && slips.find(([pattern]) => pattern.test(text));
  return slip ? slip[1](text) : false;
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
  const slips = options.asLayer ? TEXT_SLIPS : SLIPS;
  const doubt = text === "" ? doubtAboutBlank(source, syntax) : doubtAboutText(text, slips);
  if (doubt) reader.warnOnce(start, doubt);
}
