import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Catalog } from '../../catalog/catalog.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { sourceHash, type TextPlace } from '../../workflow/state/judge.ts';
import type { State } from '../../workflow/state/state.ts';
import { type Change, type Edit, idOf, type Keys, type WorkspaceName } from '../drafts/draft-format.ts';
import type { DraftStore } from '../drafts/draft-store.ts';
import { createOverlay } from './overlay.ts';
import { isPending, type Place, type PlacedEdit, valueInFile, type Writing } from './place.ts';
import { indexRows, type RowIndex, withOrphans } from './rows.ts';
import { sameItems } from './same-items.ts';

/** Long enough to fall between words, so that a large resource is not checked again on every letter. */
const TYPING_PAUSE_MS = 120;

/** A set of resource files, and the translator's draft over it. */
export interface Workspace {
  name: WorkspaceName;
  /** The files as they are. */
  base: ReadonlySignal<Catalog>;
  /** What is recorded of their translations. Only a dev server tells. */
  state: ReadonlySignal<State | undefined>;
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
  /** A conflict at any of the places stays open. */
  write(writings: readonly Writing[]): void;
  /** Brings `catalog` up to date without waiting for a pause. */
  settle(): void;
  /** The entries that were accepted. Some may have changed since: see `isAccepted`. */
  acceptances: ReadonlySignal<TextPlace[]>;
  /** The hash that the entry had when it was accepted. */
  acceptanceAt(entry: TextPlace): string | undefined;
  setAcceptance(entry: TextPlace, hash: string | undefined): void;
  /** Ends any conflict at the place, with this value. */
  resolve(place: Place, value: string): void;
  addCulture(culture: string): void;
  /** Takes note that the files now hold these changes. */
  markSaved(edits: readonly PlacedEdit[], accepted: readonly TextPlace[]): void;
  /** Forgets the edits and the cultures that the files have taken up. */
  prune(): void;
  discard(): void;
}

export function createWorkspace(
  owner: Owner,
  name: WorkspaceName,
  base: ReadonlySignal<Catalog>,
  drafts: DraftStore,
  state: Workspace['state'] = signal(undefined),
): Workspace {
  const keyOf = ({ resource, culture, key, field }: Place): Keys['edit'] => [
    'edit',
    name,
    resource,
    culture,
    key,
    field,
  ];
  const acceptanceKey = ({ resource, culture, key }: TextPlace): Keys['accept'] => [
    'accept',
    name,
    resource,
    culture,
    key,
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
  const acceptances = computed(() =>
    [...drafts.records.accept.value.values()].flatMap(([[, workspace, resource, culture, key]]) =>
      workspace === name ? [{ resource, culture, key }] : [],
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
  const catalog = computed(() => overlay.value(settledEdits.value, cultures.value));
  const fileRows = computed(() => indexRows(base.value));

  const removal = (edit: Place): Change => [keyOf(edit), undefined];
  const cultureRemoval = (culture: string): Change => [['culture', name, culture], undefined];
  const acceptanceRemoval = (entry: TextPlace): Change => [acceptanceKey(entry), undefined];

  /** Kept with a translation, so that it is seen to be outdated if its source changes before the save. */
  function currentSource({ resource, culture, key, field }: Place): string | undefined {
    if (!state.peek() || field !== 'text' || culture === base.peek().defaultCulture) return undefined;
    const found = catalog.peek().resources.get(resource);
    return found && sourceHash(catalog.peek(), found, key);
  }

  function changeFor(writing: Writing, earlier: Edit | undefined): Change {
    const { value, engine, source = currentSource(writing) } = writing;
    const edit = { base: valueInFile(base.peek(), writing), ...earlier, value, engine, source };
    return [keyOf(writing), isPending(base.peek(), { ...writing, ...edit }) ? edit : undefined];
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
    catalog,
    state,
    settle,
    acceptances,
    acceptanceAt: (entry) => drafts.records.accept.value.get(idOf(acceptanceKey(entry)))?.[1].hash,
    setAcceptance: (entry, hash) => drafts.change([[acceptanceKey(entry), hash ? { hash } : undefined]]),
    rows: computed(() => withOrphans(fileRows.value, settledEdits.value)),
    valueAt: (place) => storedAt(place)?.value ?? valueInFile(base.value, place),
    write: (writings) =>
      drafts.change(writings.map((each) => changeFor(each, editAt(each) && storedAt(each)))),
    resolve: (place, value) => drafts.change([changeFor({ ...place, value }, undefined)]),
    addCulture: (culture) => drafts.change([[['culture', name, culture], {}]]),
    markSaved(saved, accepted) {
      drafts.change(accepted.map(acceptanceRemoval));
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
      drafts.change([
        ...stored.peek().map(removal),
        ...acceptances.peek().map(acceptanceRemoval),
        ...added.peek().map(cultureRemoval),
      ]);
      settle();
    },
  };
}
