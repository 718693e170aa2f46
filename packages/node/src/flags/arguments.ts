// Finds a config's flags in a command line. Whether a flag takes the next word depends on its field.
import { FlockError } from "@flock-signals/core";

export interface Override {
  /** As the user wrote it, without its value. */
  readonly flag: string;
  readonly path: string;
  readonly isNegated: boolean;
  /** What follows the `=`. */
  readonly inline: string | undefined;
  /** The next word, unless that is a flag. */
  readonly next: string | undefined;
  /** Counts `next` as the flag's own, and gives it. */
  takeNext(): string | undefined;
}

/** The path ends at the first `=` outside quotes. */
const AFTER_NAME = /^((?:\[(["'])(?:\\.|(?!\2)[^\\])*\2\]|[^=])*)(?:=(.*))?$/s;

const HELP = ["--help", "--helpfull"];

export class CommandLine {
  readonly overrides: Override[] = [];
  file: string | undefined;
  wantsHelp = false;
  private readonly used = new Set<number>();

  constructor(
    private readonly words: readonly string[],
    private readonly name: string,
  ) {
    for (const [index, word] of words.entries()) {
      if (word === "--") {
        this.used.add(index);
        break;
      }
      this.wantsHelp ||= HELP.includes(word);
      this.read(word, index);
    }
  }

  /** The words that are not this config's, in order. */
  get rest(): string[] {
    return this.words.filter((_, index) => !this.used.has(index));
  }

  /** What follows the config's name in a word, if the word is one of its flags. */
  private split(word: string): { tail: string; isNegated: boolean } | undefined {
    const bare = word.replace(/^--?/, "");
    const negation = [`no${this.name}`, `no-${this.name}`].find((it) => bare.startsWith(it));
    const isNegated = negation !== undefined;
    const prefix = negation ?? this.name;
    if (bare === word || !bare.startsWith(prefix)) return undefined;
    const tail = bare.slice(prefix.length);
    return (isNegated ? /^[.[]/ : /^(?:[.[=]|$)/).test(tail) ? { tail, isNegated } : undefined;
  }

  private read(word: string, index: number): void {
    const { tail, isNegated = false } = this.split(word) ?? {};
    if (tail === undefined) return;
    this.used.add(index);
    const [, path = "", , inline] = AFTER_NAME.exec(tail)!;
    const flag = inline === undefined ? word : word.slice(0, -inline.length - 1);
    const following = this.words[index + 1];
    const isFlag = following === undefined || following.startsWith("--") || this.split(following);
    const next = isFlag ? undefined : following;
    const takeNext = (): string | undefined => {
      if (next !== undefined) this.used.add(index + 1);
      return next;
    };
    if (path) {
      this.overrides.push({
        flag,
        path: path.replace(/^\./, ""),
        isNegated,
        inline,
        next,
        takeNext,
      });
      return;
    }
    this.file = inline ?? takeNext();
    if (!this.file) throw new FlockError("bad-argument", `${flag} needs a file: ${flag}=path.`);
  }
}
