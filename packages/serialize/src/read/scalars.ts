// What unquoted text means: YAML 1.1 as Python's PyYAML reads it, plus the numbers of YAML 1.2.

type Plain = null | boolean | number | bigint | string | Date;

function spellings(words: string[], value: Plain): [string, Plain][] {
  return words.flatMap((word): [string, Plain][] => [
    [word, value],
    [word.toUpperCase(), value],
    [word.replace(/[a-z]/, (letter) => letter.toUpperCase()), value],
  ]);
}

const WORDS = new Map<string, Plain>([
  ...spellings(["", "~", "null"], null),
  ...spellings(["true", "yes", "on"], true),
  ...spellings(["false", "no", "off"], false),
  ...spellings([".inf", "+.inf"], Infinity),
  ...spellings(["-.inf"], -Infinity),
  ...spellings([".nan", ".NaN"], NaN),
]);
const LONGEST_WORD = Math.max(...[...WORDS.keys()].map((word) => word.length));

const INTEGER = /^[-+]?(?:0|[1-9][\d_]*|0x[\da-fA-F][\da-fA-F_]*|0o?[0-7][0-7_]*|0b[01][01_]*)$/;
const FLOAT = /^[-+]?(?:\d[\d_]*(?:\.[\d_]*|(?=[eE]))|\.\d[\d_]*)(?:[eE][-+]?\d+)?$/;
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:(?:[Tt]|[ \t]+)(\d\d?)(:\d\d:\d\d)(\.\d*)?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?)?$/;

/** A number, unless that would change the digits. */
function readInteger(text: string): number | bigint {
  const digits = text.replace(/^[-+]|_/g, "").replace(/^0(?=\d)/, "0o");
  const size = Number(digits);
  const fits =
    Number.isSafeInteger(size) ||
    `${size}` === digits ||
    (Number.isFinite(size) && BigInt(size) === BigInt(digits));
  const value = fits ? size : BigInt(digits);
  return text[0] === "-" ? -value : value;
}

/** A day, or a day and a time. Without a zone it is UTC. */
export function readTimestamp(text: string): Date | undefined {
  const match = TIMESTAMP.exec(text);
  if (!match) return undefined;
  const [, day, hour = "", time = ":00:00", fraction = ".", sign = "+", hours = "", minutes] =
    match;
  // `Date` would roll 30 February over into March.
  if (!new Date(day!).toJSON()?.startsWith(day!)) return undefined;
  const clock = hour.padStart(2, "0") + time + fraction.padEnd(4, "0").slice(0, 4);
  const date = new Date(`${day}T${clock}${sign}${hours.padStart(2, "0")}:${minutes ?? "00"}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function readPlain(text: string): Plain {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  if (text.length <= LONGEST_WORD && WORDS.has(text)) return WORDS.get(text)!;
  if (!/^[-+.\d]/.test(text)) return text;
  if (INTEGER.test(text)) return readInteger(text);
  if (FLOAT.test(text)) return Number(text.replaceAll("_", ""));
  return readTimestamp(text) ?? text;
}
