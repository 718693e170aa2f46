import type { FlockError } from "@flock-signals/core";
import type { OpenLink, ReadOptions, TextOptions, WriteOptions } from "./options.ts";

/** A kind of file. Each has a folder of its own, and an entry in `file-formats.ts`. */
export interface FileFormat {
  /** As the command's `--format` spells it. */
  readonly name: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Whether it holds only a spreadsheet's rows, and so no rules, bases or links. */
  readonly holdsRows: boolean;
  /** Gives the definition that a text holds. */
  read(text: string, options: TextOptions): object;
  /** Gives the text of a new file. */
  write(node: unknown, options: WriteOptions & Pick<ReadOptions, "file">): string;
  /** Makes an old text hold a node, and changes as little of it as it can. */
  edit(text: string, node: unknown, options: RewriteOptions): Rewritten;
  /** Whether a text is in this format, for when the file's name does not tell. */
  recognizes?(text: string): boolean;
  /** The comment at the end of a line, with its mark. The page shows it as help. */
  commentEnding?(line: string): string | undefined;
}

export interface RewriteOptions
  extends WriteOptions,
    Pick<ReadOptions, "file" | "limits" | "onWarning" | "strict"> {
  /** The settled definition of the text's `_BASE_` files. Only what differs from it is written. */
  readonly inherited?: object | undefined;
  /** What to put under `$page`. By default the text's own stays, and `null` removes it. */
  readonly page?: object | null | undefined;
  /** Hears that an inherited list is about to be copied into the text. By default, `onWarning`. */
  readonly onCopiedList?: ((warning: FlockError) => void) | undefined;
  /** With this, linked rows go back to their files. Without, they go into the text. */
  readonly openCsv?: OpenLink | undefined;
}

/** All that a save has to write. */
export interface Rewritten {
  readonly text: string;
  /** The new text of each linked file that changes, by the name that its link gives it. */
  readonly csv: ReadonlyMap<string, string>;
}
