import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import type { Suggester } from '../suggestions/suggester.ts';
import { createSuggestionList, type SuggestionList } from '../suggestions/suggestion-list.ts';
import { type Audit, createAudit } from './audit.ts';
import type { Cell } from './cell.ts';
import { type Filter, rowFilter } from './filter-rows.ts';
import { acceptCell } from './review.ts';
import type { Row } from './rows.ts';
import type { Workspace } from './workspace.ts';

export interface Position {
  row: number;
  column: number;
}

interface Choices extends Pick<Filter, 'query' | 'show'> {
  /** The one culture beside the source. All show if it is empty. */
  culture: string;
}

/** What the editor shows of a workspace, and where the translator is in it. */
export interface EditorView {
  workspace: Workspace;
  audit: Audit;
  /** `undefined` where there is no engine. */
  suggestions: SuggestionList | undefined;
  choices: ReadonlySignal<Choices>;
  rows: ReadonlySignal<readonly Row[]>;
  columns: ReadonlySignal<readonly string[]>;
  position: ReadonlySignal<Position>;
  /** `undefined` when no row shows. */
  cell: ReadonlySignal<Cell | undefined>;
  choose(choices: Partial<Choices>): void;
  /** Stops at the edges. */
  moveTo(position: Position): void;
  moveDown(): void;
  acceptAndMoveDown(): void;
}

const clamp = (index: number, length: number) => Math.max(0, Math.min(index, length - 1));

export function createEditorView(owner: Owner, workspace: Workspace, suggester?: Suggester): EditorView {
  const audit = createAudit(owner, workspace.catalog, workspace.state);
  const choices = signal<Choices>({ query: '', show: 'all', culture: '' });
  // By name, since rows and columns come and go under the selection.
  const chosenRow = signal<Row | undefined>(undefined);
  const chosenCulture = signal<string | undefined>(undefined);
  const isChosen = (row: Row, chosen: Row | undefined) =>
    row.key === chosen?.key && row.resource === chosen.resource;

  const columns = computed(() => {
    const all = workspace.cultures.value;
    const { culture } = choices.value;
    return all.includes(culture) ? all.filter((tag, index) => index === 0 || tag === culture) : all;
  });
  const allRows = computed(() => [...workspace.rows.value.values()].flatMap((rows) => [...rows.values()]));
  const matching = computed(() => {
    const passes = rowFilter(workspace, audit, { ...choices.value, cultures: columns.value });
    return allRows.value.filter(passes);
  });
  // The row being edited stays, though the edit may have mended what the filter looks for.
  const rows = computed(() => {
    const chosen = chosenRow.value;
    if (!chosen || matching.value.some((row) => isChosen(row, chosen))) return matching.value;
    const kept = new Set(matching.value);
    return allRows.value.filter((row) => kept.has(row) || isChosen(row, chosen));
  });
  const position = computed(() => {
    const chosen = chosenRow.value;
    const column = columns.value.indexOf(chosenCulture.value ?? '');
    return {
      row: Math.max(
        0,
        rows.value.findIndex((row) => isChosen(row, chosen)),
      ),
      column: column < 0 ? clamp(1, columns.value.length) : column,
    };
  });

  const cell = computed(() => {
    const [row, culture] = [rows.value[position.value.row], columns.value[position.value.column]];
    return row && culture ? { row, culture } : undefined;
  });

  function moveTo({ row, column }: Position): void {
    const [shownRows, shownColumns] = [rows.peek(), columns.peek()];
    batch(() => {
      chosenRow.value = shownRows[clamp(row, shownRows.length)];
      chosenCulture.value = shownColumns[clamp(column, shownColumns.length)];
    });
  }

  function moveDown(): void {
    const { row, column } = position.peek();
    moveTo({ row: row + 1, column });
  }

  return {
    workspace,
    audit,
    suggestions: suggester && createSuggestionList(owner, workspace, suggester),
    choices,
    rows,
    columns,
    position,
    cell,
    moveTo,
    moveDown,
    choose: (next) =>
      batch(() => {
        choices.value = { ...choices.peek(), ...next };
        chosenRow.value = undefined;
        if (next.culture) chosenCulture.value = next.culture;
      }),
    acceptAndMoveDown() {
      const accepted = cell.peek();
      // First, since accepting may take the row out of the list.
      moveDown();
      if (accepted) acceptCell(workspace, accepted);
    },
  };
}
