import type { FileFormat } from "../file-format.ts";
import { Input } from "../read/input.ts";
import { type Contents, editModel, type Parsed } from "../rewrite/rewrite.ts";
import { habitsOf } from "../write/habits.ts";
import { JsonEditor } from "./editor.ts";
import { fromJson, notation } from "./read.ts";
import { toJson, toJsonTree, toText } from "./writer.ts";

/** Strings and block comments are matched too, since a `//` inside them begins no comment. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\*.*?\*\/|\/\/.*/g;

function candidates({ input, root }: Parsed, wanted: Contents, sortKeys: boolean): string[] {
  const tree = toJsonTree(wanted.model, wanted, habitsOf(input.text, root!));
  return [new JsonEditor(input, sortKeys).document(root!, tree)];
}

function recognizes(text: string): boolean {
  if (!/^\s*[[{/]/.test(text)) return false;
  try {
    notation.parse(new Input(text, notation, { limits: { bytes: Infinity } }));
    return true;
  } catch {
    return false;
  }
}

export const jsonFormat: FileFormat = {
  name: "json",
  extensions: [".json", ".jsonc"],
  holdsRows: false,
  read: fromJson,
  write: toJson,
  edit: (text, node, options) => editModel(text, node, { notation, toText, candidates }, options),
  recognizes,
  commentEnding: (line) => line.match(STRING_OR_COMMENT)?.find((it) => it.startsWith("//")),
};
