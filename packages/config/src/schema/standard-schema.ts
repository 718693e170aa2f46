import { FlockError, type Key } from "@flock-signals/core";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Description } from "./json-schema.ts";

/** Without these, Zod and Valibot refuse a whole schema for one date or one custom check. */
const LENIENT = { unrepresentable: "any", errorMode: "ignore" };

export interface Issue {
  readonly keys: readonly Key[];
  readonly message: string;
}

export interface Verdict {
  readonly issues: readonly Issue[];
  /** The data with its defaults. Some libraries give it only if there are no issues. */
  readonly output: unknown;
}

function describe(schema: StandardSchemaV1): Description | undefined {
  const { jsonSchema } = schema["~standard"] as Partial<StandardJSONSchemaV1.Props>;
  try {
    const root = jsonSchema?.input({ target: "draft-2020-12", libraryOptions: LENIENT });
    return root && new Description(root);
  } catch {
    // The standard lets a converter throw for what it cannot express. Validation does not need it.
    return undefined;
  }
}

/** A Standard Schema, and what its JSON Schema says, if it offers one. */
export class Schema {
  readonly description: Description | undefined;

  constructor(private readonly schema: StandardSchemaV1) {
    if (typeof schema?.["~standard"]?.validate !== "function") {
      const reason = "the option schema takes a Standard Schema, such as one of Zod or Valibot.";
      throw new FlockError("bad-argument", reason);
    }
    this.description = describe(schema);
  }

  judge(data: unknown): Verdict {
    const result = this.schema["~standard"].validate(data);
    if (result instanceof Promise) {
      result.catch(() => {});
      const reason = "the schema is asynchronous, or one of its checks threw. A write cannot wait.";
      throw new FlockError("bad-argument", reason);
    }
    const issues = (result.issues ?? []).map(({ path = [], message }) => ({
      keys: Array.from(path, (step) => (typeof step === "object" ? step.key : step) as Key),
      message,
    }));
    return { issues, output: (result as { value?: unknown }).value };
  }

  describe(keys: readonly Key[]): Description | undefined {
    return keys.reduce((at, key) => at?.child(key), this.description);
  }
}
