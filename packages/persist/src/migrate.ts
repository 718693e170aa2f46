import { fail } from "@flock-signals/core/internal";
import { wasLive } from "@flock-signals/core/stores";
import { decode } from "./decode.ts";
import { Encoder } from "./encode.ts";
import type { Stored } from "./format.ts";
import type { Json } from "./json.ts";
import type { Route } from "./links.ts";
import type { Codecs, Settings } from "./options.ts";
import type { Steps } from "./steps.ts";

/** `migrate` sees a link as a copy of its node. If it keeps that copy, it keeps the link. */
class Relinker extends Encoder {
  constructor(
    types: Codecs,
    private readonly routes: ReadonlyMap<unknown, Route>,
  ) {
    super(types);
  }

  protected override object(value: object): Json {
    const route = this.routes.get(value);
    const json = wasLive(value) ? this.live(value as Set<unknown>) : super.object(value);
    return route ? { $link: [route, json] } : json;
  }

  private live(collection: Iterable<unknown>): Json {
    return { [collection instanceof Set ? "$liveSet" : "$liveMap"]: this.list(collection) };
  }
}

/** Stored data in the shape of today's version. */
export function* migrated(stored: Stored, { version, migrate, types }: Settings): Steps<Json> {
  if (stored.version === version) return stored.data;
  if (!migrate)
    fail("bad-argument", "", `it has version ${stored.version}, not ${version}. Pass migrate.`);
  const routes = new Map<unknown, Route>();
  const old = decode(stored.data, types, (route, copy) => {
    const data = copy();
    routes.set(data, route);
    return data;
  });
  const data = yield migrate(old, stored.version);
  if (typeof data !== "object" || data === null)
    fail("bad-argument", "", "migrate must return the data.");
  return new Relinker(types, routes).encode(data);
}
