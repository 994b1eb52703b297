import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Catalog } from '../../catalog/catalog.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { type Change, type Edit, idOf, type Keys, type WorkspaceName } from '../drafts/draft-format.ts';
import type { DraftStore } from '../drafts/draft-store.ts';
import { createOverlay } from './overlay.ts';
import { isPending, type Place, type PlacedEdit, valueInFile } from './place.ts';
import { indexRows, type RowIndex, withOrphans } from './rows.ts';
import { sameItems } from './same-items.ts';

/** Long enough to fall between words, so that a large resource is not checked again on every letter. */
const TYPING_PAUSE_MS = 120;

/** A set of resource files, and the translator's draft over it. */
export interface Workspace {
  name: WorkspaceName;
  /** The files as they are. */
  base: ReadonlySignal<Catalog>;
  /** The files with the draft in them, as of the last pause in typing. */
  catalog: ReadonlySignal<Catalog>;
  /** The source culture first. */
  cultures: ReadonlySignal<string[]>;
  rows: ReadonlySignal<RowIndex>;
  /** Those that the files do not have yet. */
  edits: ReadonlySignal<PlacedEdit[]>;
  /** `edits`, as of the last pause in typing. */
  settledEdits: ReadonlySignal<PlacedEdit[]>;
  editAt(place: Place): PlacedEdit | undefined;
  valueAt(place: Place): string;
  /** A conflict at the place stays open. */
  write(place: Place, value: string): void;
  /** Ends any conflict at the place, with this value. */
  resolve(place: Place, value: string): void;
  addCulture(culture: string): void;
  /** Takes note that the files now hold these edits. */
  markSaved(edits: readonly PlacedEdit[]): void;
  /** Forgets the edits and the cultures that the files have taken up. */
  prune(): void;
  discard(): void;
}

export function createWorkspace(
  owner: Owner,
  name: WorkspaceName,
  base: ReadonlySignal<Catalog>,
  drafts: DraftStore,
): Workspace {
  const keyOf = ({ resource, culture, key, field }: Place): Keys['edit'] => [
    'edit',
    name,
    resource,
    culture,
    key,
    field,
  ];
  const storedAt = (place: Place): Edit | undefined => drafts.records.edit.value.get(idOf(keyOf(place)))?.[1];
  const isOwn = (workspace: string, culture: string) =>
    workspace === name && (base.value.cultures.includes(culture) || canonicalTag(culture) === culture);

  const stored = computed(() =>
    [...drafts.records.edit.value.values()].flatMap(
      ([[, workspace, resource, culture, key, field], edit]): PlacedEdit[] =>
        isOwn(workspace, culture) ? [{ ...edit, resource, culture, key, field }] : [],
    ),
  );
  const added = computed(() =>
    [...drafts.records.culture.value.values()].flatMap(([[, workspace, culture]]) =>
      isOwn(workspace, culture) ? [culture] : [],
    ),
  );
  const edits = computed(() => stored.value.filter((edit) => isPending(base.value, edit)));
  const settledEdits = signal(edits.peek());
  const settle = () => {
    settledEdits.value = edits.peek();
  };
  let cancel = () => {};
  watch(owner, edits, () => {
    cancel();
    cancel = owner.clock.setTimeout(settle, TYPING_PAUSE_MS);
  });

  let known: string[] = [];
  const cultures = computed(() => {
    const inFiles = base.value.cultures;
    const drafted = [...added.value, ...edits.value.map(({ culture }) => culture)];
    const all = [...new Set([...inFiles, ...drafted.sort()])];
    if (!sameItems(all, known)) known = all;
    return known;
  });
  const overlay = computed(() => createOverlay(base.value));
  const fileRows = computed(() => indexRows(base.value));

  const removal = (edit: Place): Change => [keyOf(edit), undefined];
  const cultureRemoval = (culture: string): Change => [['culture', name, culture], undefined];
  function put(place: Place, edit: Edit): void {
    drafts.change([[keyOf(place), isPending(base.peek(), { ...place, ...edit }) ? edit : undefined]]);
  }

  function editAt(place: Place): PlacedEdit | undefined {
    const edit = storedAt(place);
    return edit && isPending(base.value, { ...edit, ...place }) ? { ...edit, ...place } : undefined;
  }

  return {
    name,
    base,
    cultures,
    edits,
    settledEdits,
    editAt,
    catalog: computed(() => overlay.value(settledEdits.value, cultures.value)),
    rows: computed(() => withOrphans(fileRows.value, settledEdits.value)),
    valueAt: (place) => storedAt(place)?.value ?? valueInFile(base.value, place),
    write(place, value) {
      const pending = editAt(place) && storedAt(place);
      put(place, { base: valueInFile(base.peek(), place), ...pending, value });
    },
    resolve: (place, value) => put(place, { value, base: valueInFile(base.peek(), place) }),
    addCulture: (culture) => drafts.change([[['culture', name, culture], {}]]),
    markSaved(saved) {
      drafts.change(
        saved.flatMap((edit): Change[] => {
          const now = storedAt(edit);
          if (!now) return [];
          const typedSince = now.value !== edit.value || now.rivals?.length;
          return [typedSince ? [keyOf(edit), { ...now, base: edit.value }] : removal(edit)];
        }),
      );
    },
    prune() {
      const files = base.peek();
      const landed = stored.peek().filter((edit) => !isPending(files, edit));
      const arrived = added.peek().filter((culture) => files.cultures.includes(culture));
      drafts.change([...landed.map(removal), ...arrived.map(cultureRemoval)]);
      settle();
    },
    discard() {
      drafts.change([...stored.peek().map(removal), ...added.peek().map(cultureRemoval)]);
      settle();
    },
  };
}
