const FIRST_BYTE = [0, 0xc0, 0xe0, 0xf0] as const;

/** The bytes of a well-formed text. `TextEncoder` would do, but Jest's jsdom environment lacks it. */
export function utf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const char of text) {
    const code = char.codePointAt(0)!;
    // The first byte says how many follow, and each of those holds six bits.
    const following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[length++] = FIRST_BYTE[following] | (code >> (6 * following));
    for (let left = following - 1; left >= 0; left--)
      bytes[length++] = 0x80 | ((code >> (6 * left)) & 0x3f);
  }
  return bytes.subarray(0, length);
}
