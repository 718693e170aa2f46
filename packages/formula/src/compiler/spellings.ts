// How a formula says what spreadsheets and Python say in other ways.

const CHOICE = "A choice is written test ? a : b.";
const CELLS = "There are no cells here: name a key, or a column as in sum(rows, r => r.price).";
const NO_CLOCK =
  "A formula has no clock, since the same keys must give the same value. Keep the date in a key.";

/** Gives each of several names, which are separated by spaces, the same advice. */
function table(groups: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([names, cure]) => names.split(" ").map((name) => [name, cure])),
  );
}

const WORDS = table({
  and: 'Write && for "and".',
  or: 'Write || for "or".',
  not: 'Write ! for "not".',
  "if then": CHOICE,
  for: "A loop is written rows.map(r => value).",
  mod: 'Write % for "mod".',
});

const FUNCTIONS = table({
  "if ifs iif switch choose": CHOICE,
  and: "Write a && b.",
  or: "Write a || b.",
  not: "Write !a.",
  "today now": NO_CLOCK,
  "average avg": "Write mean(rows, r => r.x) or mean(a, b).",
  "averageif averageifs": "Write mean(filter(rows, r => test), r => r.x).",
  "sumif sumifs": "Write sum(rows, r => test ? r.x : 0).",
  "sort sorted": "Write sortBy(rows, r => r.x).",
  sumproduct: "Write sum(rows, r => r.x * r.y).",
  "countif countifs counta": "Write count(rows, r => test).",
  "vlookup hlookup xlookup lookup":
    'Write rows.find(r => r.id === id).price, or keep indexBy(rows, "id") in a key.',
  match: "Write rows.findIndex(r => r.id === id), which counts from 0.",
  index: "Write rows[i], which counts from 0.",
  "iferror ifna": "Test for the cause, as in b === 0 ? 0 : a / b, or write a ?? 0.",
  isblank: "Write a == null.",
  "concat concatenate textjoin": 'Join text with +, or write [a, b].join(" ").',
  "len length": "Write a.length.",
  "left right mid": "Write text.slice(start, end), which counts from 0.",
  upper: "Write text.toUpperCase().",
  lower: "Write text.toLowerCase().",
  trim: "Write text.trim().",
  "text str": "Write String(x) or x.toFixed(2).",
  "value float": "Write Number(text).",
  power: "Write a ** b.",
  mod: "Write a % b, which has the sign of a.",
  ln: "Write log(x).",
  pi: "Write PI, without parentheses.",
  "int rounddown": "Write floor(x) or trunc(x).",
  "ceiling roundup": "Write ceil(x).",
  "std stddev": "Write stdev(rows, r => r.x).",
  edate: "Write addMonths(date, months).",
  eomonth: "Write addDays(addMonths(date(year(d), month(d), 1), months + 1), -1).",
  "days datedif": "Write daysBetween(from, to) or monthsBetween(from, to).",
  datevalue: 'Write date("2030-01-31").',
});

const NAMES = table({
  "TRUE True": "Write true.",
  "FALSE False": "Write false.",
  "None NULL": "Write null.",
  "today now TODAY NOW": NO_CLOCK,
  Math: 'Write its functions and constants without "Math.".',
});

const CELL = /^\$?[A-Z]{1,2}\$?[1-9]\d*$/;

/** What to write instead of a function that formulas lack. */
export function cureForFunction(name: string): string | undefined {
  return FUNCTIONS.get(name.toLowerCase());
}

/** What to write instead of a name that is no key. */
export function cureForName(name: string): string | undefined {
  return NAMES.get(name);
}

/** Advice for a name that is no key, and may be the address of a cell. */
export function cureForCell(name: string): string | undefined {
  return CELL.test(name) ? CELLS : undefined;
}

/** What to write instead of the text at which parsing stopped. */
export function cureForSyntax(source: string, offset: number): string | undefined {
  const [before, after] = [source.slice(0, offset).trimEnd(), source.slice(offset)];
  const lastWord = /[\w$]*$/.exec(before.slice(-20))![0];
  if (before.endsWith("<") && after.startsWith(">")) return 'Write !== for "<>".';
  if (after.startsWith(":") && (CELL.test(lastWord) || /^[A-Z]$/.test(lastWord))) return CELLS;
  if (before.endsWith("%") || /%\s*\*$/.test(before.slice(-20))) return "Write 10% as 0.1.";
  if (after.startsWith(";") && before.split("(").length > before.split(")").length) {
    return "Separate arguments with commas.";
  }
  const word = lastWord.toLowerCase() === "not" ? lastWord : /^\w*/.exec(after)![0];
  return WORDS.get(word.toLowerCase());
}
