import { batch } from '@preact/signals';
import type { Catalog } from '../../catalog/catalog.ts';
import { entryKey } from '../../catalog/checks/entries.ts';
import {
  entryHash,
  recordOf,
  type Status,
  sourceHash,
  statusOf,
  type TextPlace,
} from '../../workflow/state/judge.ts';
import { isEngine, type State } from '../../workflow/state/state.ts';
import { type Cell, entryOf, keysOf, placeIn } from './cell.ts';
import type { PlacedEdit } from './place.ts';
import type { Workspace } from './workspace.ts';

function hashOf(catalog: Catalog, { resource, culture, key }: TextPlace): string | undefined {
  const found = catalog.resources.get(resource);
  return found && entryHash(catalog, found, culture, key);
}

/** An acceptance is of one text and one source, and lapses when either changes. */
export function isAccepted(workspace: Workspace, entry: TextPlace): boolean {
  const accepted = workspace.acceptanceAt(entry);
  return !!accepted && accepted === hashOf(workspace.catalog.value, entry);
}

/** What the recorded state says of the texts that the draft leaves as they are. */
function recordedStatus(workspace: Workspace, entry: TextPlace): Status | undefined {
  const state = workspace.state.value;
  return state && statusOf(workspace.catalog.value, state, entry);
}

/** The acceptances that a save has to record. */
export const pendingAcceptances = (workspace: Workspace): TextPlace[] =>
  workspace.acceptances.value.filter(
    (entry) => isAccepted(workspace, entry) && needsReview(recordedStatus(workspace, entry)),
  );

const textEdits = (workspace: Workspace, cell: Cell): PlacedEdit[] =>
  keysOf(cell.row)
    .flatMap((key) => workspace.editAt(placeIn(cell, key)) ?? [])
    .filter(({ value }) => value);

function predatesSource(catalog: Catalog, { resource, key, source }: PlacedEdit): boolean {
  const found = catalog.resources.get(resource);
  return !!source && !!found && source !== sourceHash(catalog, found, key);
}

export const needsReview = (status: Status | undefined): boolean =>
  !!status?.outdated || !!status?.unreviewed;

/** A cell's status with the draft in it. */
export function cellStatus(workspace: Workspace, cell: Cell): Status {
  const entry = entryOf(cell);
  const recorded = isAccepted(workspace, entry) ? undefined : recordedStatus(workspace, entry);
  const edits = textEdits(workspace, cell);
  return {
    outdated: !!recorded?.outdated || edits.some((edit) => predatesSource(workspace.catalog.value, edit)),
    unreviewed: !!recorded?.unreviewed || edits.some(({ engine }) => engine),
  };
}

/** The keys of a cell's texts that are as an engine made them. A person may have mended one form of a plural. */
export function keysByEngine(workspace: Workspace, cell: Cell): string[] {
  const entry = entryOf(cell);
  const state = isAccepted(workspace, entry) ? undefined : workspace.state.value;
  return keysOf(cell.row).filter((key) => {
    const edit = workspace.editAt(placeIn(cell, key));
    const made = edit ?? (state && recordOf(workspace.catalog.value, state, { ...entry, key }));
    return isEngine(made?.engine);
  });
}

/** Makes a cell's texts a person's, and current. */
export function acceptCell(workspace: Workspace, cell: Cell): void {
  const entry = entryOf(cell);
  batch(() => {
    workspace.write(
      textEdits(workspace, cell).map((edit) => ({ ...edit, engine: undefined, source: undefined })),
    );
    workspace.settle();
    if (!needsReview(recordedStatus(workspace, entry))) return;
    workspace.setAcceptance(entry, hashOf(workspace.catalog.peek(), entry));
  });
}

/** The entries of one resource and culture that the recorded state flags, by what it says. */
export function flaggedEntries(catalog: Catalog, state: State, name: string, culture: string) {
  const flagged = { outdated: new Set<string>(), unreviewed: new Set<string>() };
  const resource = catalog.resources.get(name);
  if (!resource) return flagged;
  for (const key of state.get(culture)?.records.get(name)?.keys() ?? []) {
    const status = statusOf(catalog, state, { resource: name, culture, key });
    if (status.outdated) flagged.outdated.add(entryKey(resource, key));
    if (status.unreviewed) flagged.unreviewed.add(entryKey(resource, key));
  }
  return flagged;
}
