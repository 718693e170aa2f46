// What the other packages build on. It is not published, and may change with them.

export { typeAtPath, typeForTextAt } from "./field-info.ts";
export { type FieldType, typeLabel, typeNamed } from "./field-type.ts";
export { expectConfig, isConfig } from "./guard/section.ts";
export { parseLiteral } from "./merge/literal.ts";
export { assignFrom, mergeParsed, provenanceOf } from "./merge/merge.ts";
export { customParsers, parseValue } from "./merge/parsers.ts";
export { revert } from "./merge/revert.ts";
export { readDate } from "./merge/text.ts";
export { spellingOf, warn } from "./provenance.ts";
export { describedKeys } from "./schema/schema.ts";
export { isFloatText, spellingAt, wholeFloatsIn, withSpelling } from "./spelling.ts";
export { isUnset } from "./trees.ts";
