/**
 * For scanning a list of objects. V8's `===` first loads each object to check its type, which in a
 * large model is a trip to main memory. This compares the references alone when they are equal.
 */
export const isSame: (a: unknown, b: unknown) => boolean = Object.is;

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}
