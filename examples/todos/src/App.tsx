import type { History } from "flock-signals";
import { observer } from "flock-signals/react";
import { useEffect } from "react";
import { FILTERS, type Todo, type TodoList } from "./store.ts";

interface Props {
  list: TodoList;
}

export function App({ list, history }: Props & { history: History }) {
  return (
    <main>
      <header>
        <h1>Todos</h1>
        <UndoButtons history={history} />
      </header>
      <form action={(form) => list.add(form.get("title") as string)}>
        <input
          name="title"
          aria-label="New todo"
          placeholder="What needs doing? Try a #tag"
          autoComplete="off"
        />
        <button type="submit">Add</button>
      </form>
      <Filters list={list} />
      <Rows list={list} />
      <Selection list={list} />
    </main>
  );
}

const UndoButtons = observer(function UndoButtons({ history }: { history: History }) {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      // A todo that has not been added yet is not in the store, so the browser undoes that text.
      const { target } = event;
      if (target instanceof HTMLInputElement && target.form && target.value) return;
      event.preventDefault();
      if (event.shiftKey) history.redo();
      else history.undo();
    }
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, [history]);

  return (
    <div className="buttons">
      <button type="button" disabled={!history.canUndo} onClick={history.undo}>
        Undo
      </button>
      <button type="button" disabled={!history.canRedo} onClick={history.redo}>
        Redo
      </button>
    </div>
  );
});

const Filters = observer(function Filters({ list }: Props) {
  return (
    <div className="bar">
      <output>{list.remaining} left</output>
      <div className="buttons">
        {FILTERS.map((filter) => (
          <button
            key={filter}
            type="button"
            aria-pressed={filter === list.filter}
            onClick={() => {
              list.filter = filter;
            }}
          >
            {filter}
          </button>
        ))}
      </div>
    </div>
  );
});

const Rows = observer(function Rows({ list }: Props) {
  if (list.shown.length === 0) return <p className="empty">Nothing here.</p>;
  return (
    <ul>
      {list.shown.map((todo) => (
        <Row key={todo.id} list={list} todo={todo} />
      ))}
    </ul>
  );
});

/** It asks the set about its own id alone, so selecting one row renders no other. */
const Row = observer(function Row({ list, todo }: Props & { todo: Todo }) {
  const isSelected = list.selectedIds.has(todo.id);
  return (
    <li className={todo.done ? "done" : undefined}>
      <input type="checkbox" aria-label="Done" checked={todo.done} onChange={todo.toggle} />
      <input
        aria-label="Title"
        value={todo.title}
        onChange={(event) => {
          todo.title = event.target.value;
        }}
      />
      {todo.tags.map((tag) => (
        <mark key={tag}>{tag}</mark>
      ))}
      <button type="button" aria-pressed={isSelected} onClick={() => list.toggleSelected(todo)}>
        Select
      </button>
    </li>
  );
});

const Selection = observer(function Selection({ list }: Props) {
  if (list.selected.length === 0) return null;
  return (
    <div className="bar">
      <output>{list.selected.length} selected</output>
      <div className="buttons">
        <button type="button" onClick={list.completeSelected}>
          Complete
        </button>
        <button type="button" onClick={list.deleteSelected}>
          Delete
        </button>
      </div>
    </div>
  );
});
