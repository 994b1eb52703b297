import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { quote } from '../../catalog/catalog-error.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import type { Outcome } from '../../workflow/machine/translate-tasks.ts';
import { sourceHash } from '../../workflow/state/judge.ts';
import { idOf } from '../drafts/draft-format.ts';
import { type Cell, entryOf, hasText, inheritedText, placeIn } from '../workspace/cell.ts';
import type { Writing } from '../workspace/place.ts';
import { cellStatus, keysByEngine } from '../workspace/review.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Suggester } from './suggester.ts';

export interface Suggestion {
  cell: Cell;
  /** One for each form. */
  writings: Writing[];
}

/** The suggestions that wait for a translator's word. They last until the page is left. */
export interface SuggestionList {
  engine: string;
  at(cell: Cell): Suggestion | undefined;
  /** As much of them as would replace no person's text, and so may be applied unseen. */
  harmless: ReadonlySignal<Suggestion[]>;
  /** Set while the engine works. */
  progress: ReadonlySignal<{ done: number; total: number } | undefined>;
  /** Why the latest request left some cells without a suggestion, in English. */
  failures: ReadonlySignal<readonly string[]>;
  /** The cells are of one culture. An earlier request is stopped. */
  request(cells: readonly Cell[]): Promise<void>;
  stop(): void;
  apply(suggestions: readonly Suggestion[]): void;
  dismiss(suggestions: readonly Suggestion[]): void;
}

/** Entries in one request. Smaller ones show progress sooner, and larger ones fill a service's batches. */
const AT_ONCE = 100;

const cellId = ({ row, culture }: Cell) => idOf([row.resource, row.key, culture]);

/** What `patois translate` would fill: a missing text, or an engine's outdated one. */
export function wantsSuggestion(workspace: Workspace, cell: Cell): boolean {
  if (!hasText(workspace, { row: cell.row, culture: workspace.base.value.defaultCulture })) return false;
  if (!hasText(workspace, cell)) return true;
  // Each form is judged alone, since a person's outdated one is no work for an engine.
  return keysByEngine(workspace, cell).some(
    (key) => cellStatus(workspace, { ...cell, row: { ...cell.row, key, plural: undefined } }).outdated,
  );
}

/** A suggestion without the forms that a person has written. */
function harmlessPart(workspace: Workspace, { cell, writings }: Suggestion): Suggestion {
  const replaceable = keysByEngine(workspace, cell);
  const isFree = (writing: Writing) =>
    !workspace.valueAt(writing) && !inheritedText(workspace, cell, writing.key);
  return { cell, writings: writings.filter((each) => replaceable.includes(each.key) || isFree(each)) };
}

export function createSuggestionList(
  owner: Owner,
  workspace: Workspace,
  suggester: Suggester,
): SuggestionList {
  const { engine } = suggester;
  const waiting = signal<ReadonlyMap<string, Suggestion>>(new Map());
  const progress = signal<{ done: number; total: number } | undefined>(undefined);
  const failures = signal<readonly string[]>([]);
  let running: AbortController | undefined;

  async function ask(cells: readonly Cell[], culture: string, stopped: AbortSignal): Promise<void> {
    // The source may change while the engine works, and the text then has to count as outdated.
    const catalog = workspace.catalog.peek();
    const { outcomes, error } = await suggester.suggest(workspace, culture, cells.map(entryOf), stopped);
    stopped.throwIfAborted();

    function suggestionOf({ resource: name, key, texts }: Outcome): Suggestion[] {
      const cell = cells.find(({ row }) => row.resource === name && row.key === key);
      const resource = catalog.resources.get(name);
      if (!cell || !resource || texts.length === 0) return [];
      const writings = texts.map(({ key, text }) => ({
        ...placeIn(cell, key),
        value: text,
        engine,
        source: sourceHash(catalog, resource, key),
      }));
      return [{ cell, writings }];
    }

    const fresh = outcomes.flatMap(suggestionOf).map((each) => [cellId(each.cell), each] as const);
    const failed = outcomes.flatMap(({ resource, key, failure }) =>
      failure ? `${resource} ${quote(key)}  ${failure}` : [],
    );
    waiting.value = new Map([...waiting.peek(), ...fresh]);
    failures.value = [...failures.peek(), ...failed];
    if (error) throw new Error(error);
  }

  function stop(): void {
    running?.abort();
    progress.value = undefined;
  }

  async function request(cells: readonly Cell[]): Promise<void> {
    stop();
    const [first] = cells;
    if (!first) return;
    running = new AbortController();
    const stopped = AbortSignal.any([owner.signal, running.signal]);
    failures.value = [];
    workspace.settle();
    try {
      for (let done = 0; done < cells.length; done += AT_ONCE) {
        progress.value = { done, total: cells.length };
        await ask(cells.slice(done, done + AT_ONCE), first.culture, stopped);
      }
    } catch (error) {
      if (!stopped.aborted) failures.value = [(error as Error).message, ...failures.peek()];
    }
    if (!stopped.aborted) progress.value = undefined;
  }

  function dismiss(suggestions: readonly Suggestion[]): void {
    const left = new Map(waiting.peek());
    for (const { cell } of suggestions) left.delete(cellId(cell));
    waiting.value = left;
    failures.value = [];
  }

  return {
    engine,
    progress,
    failures,
    request,
    stop,
    dismiss,
    at: (cell) => waiting.value.get(cellId(cell)),
    harmless: computed(() =>
      [...waiting.value.values()]
        .filter(({ cell }) => wantsSuggestion(workspace, cell))
        .map((each) => harmlessPart(workspace, each)),
    ),
    apply: (suggestions) =>
      batch(() => {
        workspace.write(suggestions.flatMap(({ writings }) => writings));
        workspace.settle();
        dismiss(suggestions);
      }),
  };
}
