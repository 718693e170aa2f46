// What Hydra and OmegaConf would resolve, and YAML alone does not.

import { MISSING } from "../format.ts";
import type { Reader } from "../read/reader.ts";
import type { Syntax } from "../read/syntax.ts";

const RESOLVE = "For a Hydra project, load what its program prints with --cfg job --resolve.";

const INTERPOLATION = /(?<!\\)\$\{[\w.][^{}]{0,80}[${}]/;

/** The kind of doubt, of which a file needs only one warning, and the warning's text. */
export function doubtAboutHydraText(text: string): [kind: string, reason: string] | undefined {
  if (text === MISSING) {
    const cure = "Write !required TYPE, or for the text, !!str ???.";
    return [
      MISSING,
      `${MISSING} is not resolved, here or below: it loads as text, and a merge skips it. ${cure}`,
    ];
  }
  if (!INTERPOLATION.test(text)) return undefined;
  const cure = `Write !ref a.b or a !rule, or put !!str before text that is meant as it is. ${RESOLVE}`;
  return ["${", `\${...} is not resolved, here or below: it loads as text. ${cure}`];
}

/** `base`, `db: mysql`, `db: null` or `db: [a, b]`. */
function isDefault(item: Syntax): boolean {
  if (item.kind === "scalar") return /^[A-Za-z_/.]/.test(item.text);
  return item.kind === "map" && item.entries.length === 1 && item.entries[0]!.value.kind !== "map";
}

/** Warns of a `# @package` header, and of a `defaults` list at the top level. */
export function checkHydraFile(reader: Reader, root: Syntax | undefined): void {
  const header = /^#[ \t]*@package[ \t]+\S/m.exec(reader.input.text.slice(0, root?.start));
  if (header) {
    reader.warn(
      header.index,
      `# @package is not resolved: the keys stay where they are written. Nest them, or remove the line. ${RESOLVE}`,
    );
  }
  const defaults = root?.kind === "map" && root.entries.find(({ key }) => key === "defaults");
  const items = defaults && defaults.value.kind === "list" ? defaults.value.entries : [];
  if (defaults && items.length > 0 && items.every(({ value }) => isDefault(value))) {
    const cure = `Inherit from them with _BASE_, or put !!seq before a list that is data. ${RESOLVE}`;
    reader.warn(
      defaults.start,
      `a defaults list is not resolved: the files that it names are not loaded. ${cure}`,
    );
  }
}
