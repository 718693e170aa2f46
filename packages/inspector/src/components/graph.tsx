import { useComputed } from "@flock-signals/bindings/react";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { type ReactNode, useEffect, useId, useMemo, useRef, useState } from "react";
import { type DrawnNode, draw, NODE_HEIGHT, NODE_WIDTH } from "../graph/drawing.ts";
import type { Links } from "../graph/tracer.ts";
import { showAs } from "../model/format.ts";
import { nameOf } from "../model/text.ts";
import { Button, classes } from "./button.tsx";
import { useCell, useHint, useKeys, useName, useSession } from "./hooks.ts";
import { Icon } from "./icon.tsx";

function boxOf({ x, y }: DrawnNode) {
  const [width, height] = [NODE_WIDTH, NODE_HEIGHT];
  return { left: x - width / 2, top: y - height / 2, width, height };
}

function ValueNode({ node, isCenter }: { node: DrawnNode; isCenter: boolean }): ReactNode {
  const { reveal } = useSession();
  const keys = useKeys(node.id);
  const { role, value, error } = useCell(keys);
  const hint = useHint(keys);
  const [name, fullName] = [useName(keys, -1), useName(keys)];
  const text = error ? "Error" : showAs(value, hint);
  // A label needs the room, and says what the value is by itself.
  const showsHolder = keys.length > 1 && (!hint.label || typeof keys.at(-2) === "number");
  const element = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const { current } = element;
    const frame = isCenter && current?.closest(".graph");
    if (current && frame) frame.scrollLeft = node.x - frame.clientWidth / 2;
  }, [isCenter, node]);
  return (
    <Button
      ref={element}
      className={classes("node", role !== "input" && "rule", error && "failed")}
      style={boxOf(node)}
      aria-label={`${fullName}: ${text}`}
      aria-current={isCenter}
      title={nameOf(keys)}
      onClick={() => reveal(node.id)}
    >
      <span className="name">
        {showsHolder && <span className="clipped quiet">{nameOf(keys.slice(-2, -1))} ›</span>}
        <strong className="clipped">{name}</strong>
      </span>
      <span className="clipped">{text}</span>
    </Button>
  );
}

function Diagram(props: { links: Links; center: string; steps: number }): ReactNode {
  const { links, center, steps } = props;
  const { width, height, nodes, edges } = useMemo(
    () => draw(links, center, steps),
    [links, center, steps],
  );
  const arrow = useId();
  return (
    <div className="graph">
      <div style={{ width, height }}>
        <svg width={width} height={height} aria-hidden="true">
          <marker id={arrow} markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto">
            <path d="M0 0 6 3 0 6z" />
          </marker>
          {edges.map(({ from, to, line }) => (
            <path key={`${from}\n${to}`} className="edge" d={line} markerEnd={`url(#${arrow})`} />
          ))}
        </svg>
        {nodes.map((node) =>
          node.hidden ? (
            <span key={node.id} className="node more" style={boxOf(node)}>
              {node.hidden.toLocaleString("en-US")} more
            </span>
          ) : (
            <ValueNode key={node.id} node={node} isCenter={node.id === center} />
          ),
        )}
      </div>
    </div>
  );
}

function WholeChain(props: { links: Links; center: string; onClose: () => void }): ReactNode {
  const { links, center, onClose } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const title = `The whole chain of ${nameOf(parsePath(center))}`;
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <Button
          className="button square"
          aria-label="Close"
          onClick={() => dialog.current?.close()}
        >
          <Icon name="close" />
        </Button>
      </header>
      <Diagram links={links} center={center} steps={Infinity} />
    </dialog>
  );
}

/** A piece of a rule's result may be no node of the graph. Then the rule stands for it. */
function centerFor(links: Links, path: string): string {
  for (let keys = parsePath(path); keys.length > 0; keys = keys.slice(0, -1)) {
    const candidate = formatPath(keys);
    if (links.sources.has(candidate) || links.readers.has(candidate)) return candidate;
  }
  return path;
}

function listOf(paths: readonly string[] = []): string {
  const names = paths.slice(0, 6).map((path) => nameOf(parsePath(path)));
  if (paths.length > names.length) names.push(`${paths.length - names.length} more`);
  return names.join(", ") || "nothing";
}

/** What feeds the value at a path, and what it feeds. */
export function Connections({ path }: { path: string }): ReactNode {
  const session = useSession();
  const links = useComputed(() => session.links.value, [session]);
  const { role } = useCell(useKeys(path));
  const [isOpen, setOpen] = useState(false);
  const center = links && role === "part" ? centerFor(links, path) : path;
  return (
    <section className="stack" aria-label="Connections">
      <h3>What feeds it, and what it feeds</h3>
      {!links ? (
        <p className="quiet">Following the formulas…</p>
      ) : links.failure ? (
        <p className="bad">The connections cannot be drawn: {links.failure}</p>
      ) : (
        <>
          <p className="unseen">
            Fed by {listOf(links.sources.get(center))}. Feeds {listOf(links.readers.get(center))}.
          </p>
          <Diagram links={links} center={center} steps={1} />
          <div className="actions">
            <Button onClick={() => setOpen(true)}>Show the whole chain</Button>
            <span className="quiet">Choose a box to go to that value.</span>
          </div>
          {isOpen && <WholeChain links={links} center={center} onClose={() => setOpen(false)} />}
        </>
      )}
    </section>
  );
}
