import { Flock, liveSet, table } from "flock-signals";

export const FILTERS = ["All", "Active", "Done"] as const;

export class Todo extends Flock {
  /** Random, so that two tabs never give out the same one. */
  id: string = crypto.randomUUID();
  title = "";
  done = false;

  get tags(): string[] {
    return [...new Set(this.title.match(/#[\p{L}\d-]+/gu))];
  }

  toggle(): void {
    this.done = !this.done;
  }
}

export class TodoList extends Flock {
  /** The table makes a Todo of any row that arrives as data, from `add` or from storage. */
  todos = table([], Todo);
  filter: (typeof FILTERS)[number] = "All";
  selectedIds = liveSet<string>();

  get shown(): Todo[] {
    const wantsDone = this.filter === "Done";
    return this.todos.filter((todo) => this.filter === "All" || todo.done === wantsDone);
  }

  /** A todo that the filter hides is never completed or deleted unseen. */
  get selected(): Todo[] {
    return this.shown.filter((todo) => this.selectedIds.has(todo.id));
  }

  get remaining(): number {
    return this.todos.filter((todo) => !todo.done).length;
  }

  add(title: string): void {
    if (title.trim()) this.todos.push({ title: title.trim() });
  }

  toggleSelected(todo: Todo): void {
    if (!this.selectedIds.delete(todo.id)) this.selectedIds.add(todo.id);
  }

  completeSelected(): void {
    for (const todo of this.selected) todo.done = true;
    this.selectedIds.clear();
  }

  deleteSelected(): void {
    const selected = new Set(this.selected);
    this.todos = this.todos.filter((todo) => !selected.has(todo));
    this.selectedIds.clear();
  }
}
