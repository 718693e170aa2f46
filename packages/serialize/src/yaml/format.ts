import { Lexer } from "yaml";
import type { FileFormat } from "../file-format.ts";
import { isTagged } from "../format.ts";
import { type Contents, editModel, type Parsed, tryParse } from "../rewrite/rewrite.ts";
import { habitsOf } from "../write/habits.ts";
import { YamlEditor } from "./editor.ts";
import { fromYaml, notation } from "./read.ts";
import { toText, toYaml, toYamlTree, YamlWriter } from "./writer.ts";

function* candidates(
  { input, root }: Parsed,
  wanted: Contents,
  sortKeys: boolean,
): Generator<string> {
  const { text } = input;
  if (!root) {
    yield text;
    yield text.replace(/[^\n]$/, "$&\n") + toText(wanted.model, wanted);
    return;
  }
  const tree = toYamlTree(wanted.model, wanted);
  if (isTagged(tree, "data") && root.kind !== "labelled") {
    const at = input.lineStart(root.start);
    const tagged = tryParse(`${text.slice(0, at)}!data\n${text.slice(at)}`, input);
    if (tagged?.root?.kind === "labelled") yield* candidates(tagged, wanted, sortKeys);
    return;
  }
  const habits = habitsOf(text, root);
  const step = /^[^\s#-].*:\n(?:\s*#.*\n)*( +)[^\s#]/m.exec(text)?.[1];
  // A `|` block may swallow the comments or blank lines that an edit leaves below it.
  for (const usesLiterals of [true, false]) {
    const writer = new YamlWriter(step, usesLiterals, habits);
    yield new YamlEditor(input, sortKeys, writer).document(root, tree);
  }
}

export const yamlFormat: FileFormat = {
  name: "yaml",
  extensions: [".yaml", ".yml"],
  holdsRows: false,
  read: fromYaml,
  write: toYaml,
  edit: (text, node, options) => editModel(text, node, { notation, toText, candidates }, options),
  commentEnding: (line) => [...new Lexer().lex(line)].findLast((token) => token.startsWith("#")),
};
