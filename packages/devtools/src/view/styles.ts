// Sizes are in pixels, since `rem` would follow the page. The colours are those of the inspector.
export const STYLES = `
:host {
  all: initial !important;
  position: fixed !important;
  inset: auto 0 0 !important;
  z-index: 2147483647 !important;
  direction: ltr !important;
  pointer-events: none !important;
}
:host::before, :host::after { display: none !important; }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
h1, h2, h3, p, ul, ol, pre { margin: 0; padding: 0; font: inherit; list-style: none; }
button, input { margin: 0; padding: 0; border: 0; background: none; color: inherit; font: inherit; }
button { text-align: inherit; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.panel {
  --surface: light-dark(#ffffff, #1b1f28);
  --sunken: light-dark(#f4f5f8, #232834);
  --line: light-dark(#dfe3ea, #303745);
  --edge: light-dark(#8a93a3, #6b768a);
  --quiet: light-dark(#5a6475, #a0aabb);
  --accent: light-dark(#2f5bd3, #8fb0ff);
  --accent-wash: light-dark(#ebf0fe, #222e4b);
  --bad: light-dark(#b3261e, #ff9d95);
  --bad-wash: light-dark(#fdeeed, #3b2224);
  --string: light-dark(#17692f, #8fd6a0);
  --mono: 12px / 1.5 ui-monospace, "SF Mono", Consolas, "Liberation Mono", monospace;
  --height: 380px;
  position: relative;
  display: flex;
  flex-direction: column;
  height: clamp(120px, var(--height), 90vh);
  border-top: 1px solid var(--edge);
  background: var(--surface);
  box-shadow: 0 -4px 18px rgb(0 0 0 / 14%);
  color: light-dark(#1b2230, #e6e9f0);
  color-scheme: light dark;
  font: 13px / 1.45 -apple-system, "Segoe UI", Roboto, "Liberation Sans", system-ui, sans-serif;
  pointer-events: auto;
}
.collapsed {
  width: fit-content;
  max-width: min(420px, 90vw);
  height: auto;
  margin: 0 12px 12px auto;
  overflow: hidden;
  border: 1px solid var(--edge);
  border-radius: 9px;
}
.collapsed .handle, .collapsed .body { display: none; }
.collapsed header { border: 0; }
.collapse .icon { rotate: 90deg; }
.collapsed .collapse .icon { rotate: -90deg; }
.handle { position: absolute; inset: -4px 0 auto; height: 8px; cursor: ns-resize; touch-action: none; }

header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 32px;
  padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--line);
}
header > :is(h2, span, div) { flex: 1; }
.bar { background: var(--sunken); }
h1 { margin-right: 6px; white-space: nowrap; }
h1, h2, h3, strong { font-weight: 600; }
.tool { display: grid; flex: none; place-items: center; min-width: 24px; height: 24px; border-radius: 5px; color: var(--quiet); }
.tool.wide { padding: 0 8px; }
.tool:hover { background: var(--line); }
.icon { width: 14px; height: 14px; fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linecap: round; stroke-linejoin: round; }
.tab { height: 31px; margin-right: 16px; color: var(--quiet); }
.tab[aria-selected="true"] { box-shadow: inset 0 -2px var(--accent); color: inherit; }

.body, .models { display: flex; flex: 1; min-width: 0; min-height: 0; }
.models { overflow-x: auto; }
.model, aside { display: flex; flex-direction: column; min-height: 0; }
.model { flex: 1 0 300px; min-width: 0; }
.model + .model, aside { border-left: 1px solid var(--line); }
aside { flex: 0 0 min(470px, 45%); min-width: 0; }
.scroll { flex: 1; overflow: auto; overscroll-behavior: contain; }
@media (max-width: 680px) {
  .body { flex-direction: column; }
  aside { flex-basis: 45%; border-top: 1px solid var(--edge); border-left: 0; }
}

.quiet { color: var(--quiet); }
.bad { color: var(--bad); }
.string { color: var(--string); }
.clipped { display: block; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.at-start { direction: rtl; text-align: left; }
.hint { padding: 12px; color: var(--quiet); }

.model > .scroll { padding: 4px 0; }
.row {
  display: grid;
  grid-template-columns: min(42%, 220px) minmax(0, 1fr) auto;
  align-items: start;
  gap: 6px;
  padding: 1px 10px 1px 4px;
  font: var(--mono);
  line-height: 22px;
}
.row:hover { background: var(--sunken); }
.row.selected { background: var(--accent-wash); }
.name { display: flex; min-width: 0; padding-left: min(var(--depth) * 12px, 50%); }
.name.range { grid-column: 1 / -1; padding-left: calc(var(--depth) * 12px); }
.key { flex: 1; }
.key:hover { color: var(--accent); }
.toggle { display: grid; flex: none; place-items: center; width: 20px; color: var(--quiet); }
.toggle.absent { visibility: hidden; }
.toggle[aria-expanded="true"] .icon { rotate: 90deg; }
.runs { color: var(--accent); font-size: 11px; white-space: nowrap; }
.value { font: var(--mono); line-height: 22px; }
.value > span { padding: 0 6px; }
.value label { display: flex; align-items: center; gap: 6px; width: fit-content; padding: 0 6px; accent-color: var(--accent); }
.value > input {
  display: block;
  width: min(100%, 240px);
  height: 22px;
  padding: 0 5px;
  border: 1px solid var(--line);
  border-radius: 4px;
  background: var(--surface);
  text-overflow: ellipsis;
}
.value > input:hover { border-color: var(--edge); }
.value > input[aria-invalid] { border-color: var(--bad); outline-color: var(--bad); }
.complaint { padding: 2px 6px; color: var(--bad); line-height: 1.4; overflow-wrap: anywhere; }

.details { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 10px 12px; }
.details h2 { overflow-wrap: anywhere; }
.details h2 span { margin-left: 8px; font-weight: 400; }
.details h3 { margin-top: 4px; color: var(--quiet); font-size: 12px; }
.details .value > span { padding: 0; line-height: 1.5; white-space: normal; overflow-wrap: anywhere; }
pre { max-height: 160px; padding: 6px 8px; overflow: auto; border-radius: 7px; background: var(--sunken); font: var(--mono); tab-size: 2; }

.graph { overflow-x: auto; border-radius: 7px; background: var(--sunken); }
.graph > div { position: relative; margin: auto; }
.graph svg { display: block; overflow: visible; }
.graph .edge { fill: none; stroke: var(--edge); stroke-width: 1.3; }
.graph marker path { fill: var(--edge); }
.box {
  position: absolute;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  padding: 0 7px;
  border: 1px solid var(--edge);
  border-radius: 3px;
  background: var(--surface);
  font-size: 11px;
}
.box.rule { border-radius: 11px; }
.box.more { border-style: dashed; background: none; color: var(--quiet); }
.box[aria-current="true"] { border: 2px solid var(--accent); background: var(--accent-wash); }
.box.failed { border-color: var(--bad); background: var(--bad-wash); }

.log > li { padding: 6px 12px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
.log .when { float: right; margin-left: 8px; color: var(--quiet); font-size: 11px; }
.log .edit, .link { font: var(--mono); }
.log .reran { color: var(--quiet); font-size: 12px; }
.link { color: var(--accent); }
.link:hover { text-decoration: underline; }
`;
