// A result can stay with a row that moves only if its callback cannot see the row's key. A function's
// `length` does not tell: it is 1 for `(row, key = 0) => ...` too. So the function's text is read.

const COMMENT_OR_STRING = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'/g;
const ARROW_WITHOUT_PARENTHESES = /^[\p{ID_Continue}$\s]+=>/u;
/** All that stands before the parameters, such as `async function name(`. */
const HEAD = /^[\p{ID_Continue}$\s*#]*\(/u;
/** Other ways to the arguments, and what engines show in place of a body that they have no text for. */
const MAY_HIDE_PARAMETERS = /\b(arguments|eval)\b|\[(native code|bytecode)\]/;

/** The code after a list of exactly one parameter, or `undefined` for any other list, or in doubt. */
function afterOnlyParameter(code: string): string | undefined {
  const start = HEAD.exec(code)?.[0].length;
  if (start === undefined) return undefined;
  let depth = 0;
  // The list without what is in brackets, such as the inside of `{ price, qty = 1 }`.
  let outline = "";
  for (let at = start; at < code.length; at++) {
    const character = code[at]!;
    // A regular expression or a template may hold brackets that are not code.
    if ("/`".includes(character)) return undefined;
    if (depth === 0 && character === ")") {
      return /^\s*[^\s.,][^,]*,?\s*$/.test(outline) ? code.slice(at + 1) : undefined;
    }
    if (depth === 0) outline += character;
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character)) depth--;
  }
  return undefined;
}

/** Whether a callback certainly sees nothing but its first argument. */
export function takesOnlyRow(callback: (...args: never[]) => unknown): boolean {
  const text = Function.prototype.toString.call(callback);
  const code = text.replace(COMMENT_OR_STRING, " ");
  if (ARROW_WITHOUT_PARENTHESES.test(code)) return true;
  const rest = afterOnlyParameter(code);
  if (rest === undefined) return false;
  // An arrow function has no `arguments` of its own.
  return rest.trimStart().startsWith("=>") || !MAY_HIDE_PARAMETERS.test(text);
}
