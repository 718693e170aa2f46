import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT, fail, isTree } from "@flock-signals/core/internal";
import { isNode } from "@flock-signals/core/nodes";
import { formatPath, keyIn, parsePath, pathTo, readStep } from "@flock-signals/core/paths";
import { isSignalCycle, madeBy, ruleFailure } from "@flock-signals/core/rules";
import { describe, expectFunction, refuse } from "./arguments.ts";
import { max, min } from "./extremes.ts";
import { count, mean, sum } from "./reductions.ts";
import { RecordRelation } from "./relations/record.ts";
import { CellRow } from "./relations/row.ts";
import { aggregateRule, isAggregateRule, type Site } from "./site.ts";
import { LiveSource, ownKeys, parseSource, type SourceSpec } from "./source.ts";
import type { AggregateRule, Collection, RowOf, Settled, Source } from "./types.ts";

/** Options of {@link aggregate}. */
export interface AggregateOptions<Self = object, Root = object> {
  /** The keys of the result, or a source that lists them. By default, those found in any map. */
  readonly keys?: Source<readonly Key[], Self, Root> | undefined;
}

/** One of the parallel maps. */
interface Part {
  readonly map: object;
  /** Names the map's value for a key, in an error message. */
  name(key: string): string;
}

type Reducer = (values: unknown[], key: string) => unknown;

function part(map: object, path: () => string | undefined, position: Key): Part {
  function name(key: string): string {
    const own = (isNode(map) && pathTo(map)) || path();
    if (!own) return `source ${JSON.stringify(position)}`;
    return formatPath([...parsePath(own), keyIn(map, key)]);
  }
  return { map, name };
}

/** The maps that a source holds. */
function partsIn(source: LiveSource): Part[] {
  const holder = source.read();
  return ownKeys(holder).map((name) => {
    const key = keyIn(holder, name);
    const map = readStep(holder, key);
    const path = (): string | undefined => source.pathAt(key, map);
    if (isTree(map)) return part(map, path, key);
    const reason = `aggregate() needs an object here, not ${describe(map)}. Use {} for no values.`;
    return fail("type-mismatch", path() ?? source.site.path(), reason);
  });
}

function partsOf(site: Site, sources: SourceSpec | SourceSpec[]): () => Part[] {
  if (!Array.isArray(sources)) {
    const holder = new LiveSource(site, sources);
    return () => partsIn(holder);
  }
  const maps = sources.map((spec) => new LiveSource(site, spec));
  const pathOf = ({ keys }: SourceSpec): string | undefined => keys && formatPath(keys);
  return () => maps.map((map, i) => part(map.read(), () => pathOf(sources[i]!), i));
}

function listedKeys(source: LiveSource): string[] {
  return Object.values(source.read()).map((key: unknown) => {
    if (typeof key === "string" || typeof key === "number") return String(key);
    const reason = `the keys of aggregate() must be text or numbers, not ${describe(key)}.`;
    return fail("type-mismatch", source.site.path(), reason);
  });
}

/**
 * Which values make a reducer fail: those that it refuses on their own or, if it takes each, the
 * first that it cannot add to those before it.
 */
function culprits(values: readonly unknown[], run: (values: unknown[]) => unknown): number[] {
  function fails(start: number, end: number): boolean {
    try {
      run(values.slice(start, end));
      return false;
    } catch {
      return true;
    }
  }
  const indexes = [...values.keys()];
  const alone = indexes.filter((i) => fails(i, i + 1));
  if (alone.length > 0) return alone;
  const last = indexes.find((i) => fails(0, i + 1));
  return last === undefined ? [] : [last];
}

const MOST_CULPRITS_NAMED = 3;

/** The rule of one key. */
function reduceKey(site: Site, key: string, parts: () => Part[], reduce: Reducer): CellRow {
  const present = (): [Part, unknown][] =>
    parts()
      .map((part): [Part, unknown] => [part, valueIn(part.map, key)])
      .filter(([, value]) => value !== ABSENT);
  const values = site.deriveList(() => present().map(([, value]) => value));

  function run(given: unknown[]): unknown {
    const result = reduce(given, key);
    return isAggregateRule(result) ? site.call(result) : result;
  }

  function blame(failure: FlockError): FlockError {
    const found = present();
    const named = culprits(values.read(), run)
      .slice(0, MOST_CULPRITS_NAMED)
      .map((i) => `${describe(found[i]![1])} from ${found[i]![0].name(key)}`);
    if (named.length === 0) return failure;
    const reason = `the reducer could not take ${named.join(" or ")}: ${failure.reason}`;
    return new FlockError(failure.code, reason, { path: failure.path, cause: failure.cause });
  }

  return new CellRow(
    site.derive(() => {
      // A copy, so that the reducer may sort it.
      const given = values.read().slice();
      try {
        return run(given);
      } catch (error) {
        if (isSignalCycle(error)) throw error;
        const path = site.path();
        const failure = error instanceof FlockError ? error : ruleFailure(error, path);
        throw failure.path === path && failure.code !== "cycle" ? blame(failure) : failure;
      }
    }),
  );
}

/** To a path, an array also has `length` and `-1`. As a map, it has its indexes only. */
function valueIn(map: object, key: string): unknown {
  return Array.isArray(map) && !/^(0|[1-9]\d*)$/.test(key) ? ABSENT : readStep(map, key);
}

/** The values of the maps that one source holds, or that several sources each give. */
type ValueOf<Maps, Annotated> = [Maps] extends [string]
  ? Annotated
  : RowOf<Maps> extends infer Each
    ? Each extends string
      ? Annotated
      : Each extends (...args: never[]) => infer Map
        ? Exclude<RowOf<Map>, undefined>
        : Exclude<RowOf<Each>, undefined>
    : never;

/**
 * A rule for a read-only object that combines parallel maps key by key. Each key found in any map
 * is a rule: `reduce(values, key)` over the maps that have it. `sources` is one source that holds
 * the maps, or a plain array with a map or a source for each.
 *
 * @example
 * const hero = flock({
 *   base: { might: 2, wits: 1 },
 *   ring: { wits: 3, luck: 1 },
 *   total: aggregate(["base", "ring"], sum),
 * });
 * snapshot(hero.total); // => { might: 2, wits: 4, luck: 1 }
 */
export function aggregate<T, Value = unknown, Self = object, Root = object>(
  sources: readonly Source<Readonly<Record<string, Value | undefined>>, Self, Root>[],
  reduce: (values: Value[], key: string) => T,
  options?: AggregateOptions<Self, Root>,
): AggregateRule<Collection<string, Settled<T>>, Self, Root>;
export function aggregate<T, Maps = string, Value = unknown, Self = object, Root = object>(
  sources: Source<Maps, Self, Root>,
  reduce: (values: ValueOf<Maps, Value>[], key: string) => T,
  options?: AggregateOptions<Self, Root>,
): AggregateRule<Collection<string, Settled<T>>, Self, Root>;
export function aggregate(sources: unknown, reduce: unknown, options: unknown = {}): unknown {
  const parse = (source: unknown): SourceSpec => parseSource("aggregate", source);
  const specs =
    Array.isArray(sources) && !isNode(sources) ? Array.from(sources, parse) : parse(sources);
  const given = expectFunction("aggregate", "reducer", reduce) as Reducer;
  // These would take the key for the path of a field.
  const takesField = ([sum, mean, min, max, count] as unknown[]).includes(given);
  const reducer: Reducer = takesField ? (values) => (given as typeof sum)(values) : given;
  if (!isTree(options) || Array.isArray(options)) {
    refuse("aggregate", "{ keys } as its options", options);
  }
  const { keys } = options as AggregateOptions;
  const keysSpec = keys === undefined ? undefined : parse(keys);

  const rule = aggregateRule((site) => {
    const parts = site.derive(partsOf(site, specs));
    const listed = keysSpec && new LiveSource(site, keysSpec);
    const relation = new RecordRelation(
      site,
      () => (listed ? listedKeys(listed) : parts.read().flatMap(({ map }) => ownKeys(map))),
      (key, inside) => reduceKey(inside, key, () => parts.read(), reducer),
    );
    return () => relation.view();
  });
  return madeBy("aggregate", [sources, reduce, options], rule);
}
