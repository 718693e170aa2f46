// Stores: how to tell a class's instance, a live map or a live set, and what each holds.
//
//   if (isLiveCollection(value)) for (const [key, definition] of definitionsIn(value)) ...
//
// All three are nodes. An instance passes `isPlainObject`, and is walked like any object node, with
// `Object.keys` and `definitionAt`: its getters are rules, and its methods are actions. A collection
// has no keys in that sense. It is an `instanceof Map` or `Set`, and is read and written by their
// methods. Its snapshot and its dataset are a plain Map or Set.

export {
  asLive,
  classOf,
  definedContents,
  defineLive,
  defineLiveCopy,
  definitionsIn,
  isLiveCollection,
  rowClassOf,
  wasLive,
} from "../stores/introspect.ts";
