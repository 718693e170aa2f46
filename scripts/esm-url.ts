// Stands for `import.meta.url` in the CommonJS files that use it.
export const esmUrl: string = /* @__PURE__ */ (() =>
  new URL("../index.js", require("node:url").pathToFileURL(__filename)).href)();
