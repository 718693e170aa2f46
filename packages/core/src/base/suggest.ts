import { FlockError } from "./errors.ts";

const LONGEST_COMPARED = 64;

/** Edits between two words, where swapping neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/** The known word that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  let fewest = Math.max(2, Math.floor(word.length / 3) + 1) + (word.length > 3 ? 1 : 0);
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= fewest) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** The error for a key that is not among `known`, with a suggestion or a list to choose from. */
export function unknownKey(path: string, key: string, known: readonly string[]): FlockError {
  const guess = nearest(key, known);
  const listed = known.slice(0, 8).join(", ") + (known.length > 8 ? " and more" : "");
  const cure =
    guess === undefined ? `Known keys: ${listed || "none"}.` : `Did you mean "${guess}"?`;
  return new FlockError("unknown-key", `there is no key "${key}". ${cure}`, { path });
}
