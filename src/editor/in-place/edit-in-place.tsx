import { PSEUDO_CULTURES } from '../../catalog/pseudo.ts';
import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import { contextOf, createChildOwner, type Owner } from '../../runtime/dispatcher/owner.ts';
import { inject } from '../../runtime/services/inject.ts';
import { Desk } from '../desk.ts';
import { renderOverPage } from '../site-preview/render-over-page.tsx';
import { EDITOR_RESOURCE } from '../texts/resource-name.ts';
import { findRow, type Row } from '../workspace/rows.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Findings, findMessages, type PageMessage } from './find-messages.ts';
import type { Spot } from './gestures.ts';
import { type Choice, InPlaceDialog } from './in-place-dialog.tsx';

/** An item such as `tips.1` is a line of its array's text. A library's message has no row until it is overridden. */
function rowOf({ rows }: Workspace, resource: string, key: string): Row {
  const found =
    findRow(rows.peek(), resource, key) ?? findRow(rows.peek(), resource, key.replace(/\.\d+$/, ''));
  return found ?? { resource, key, plural: undefined };
}

/** A fallback text has the plural form of its own language, and the culture may need another for that count. */
function keyToEdit(row: Row, { key, language, count }: PageMessage, culture: string): string {
  if (!row.plural || typeof count !== 'number' || !language || sameLanguage(language, culture)) return key;
  return `${row.key}_${new Intl.PluralRules(culture, { type: row.plural }).select(count)}`;
}

/** One for each row: the forms of a plural are edited together. */
function choicesOf(
  workspace: Workspace,
  culture: string,
  { here, onPage }: Findings,
  drafted: ReadonlySet<string>,
): Choice[] {
  const choices = new Map<string, Choice>();
  for (const [index, message] of [...here, ...onPage].entries()) {
    const { resource, key, text } = message;
    const isHere = index < here.length;
    if (!drafted.has(resource) || (resource === EDITOR_RESOURCE && !isHere)) continue;
    const row = rowOf(workspace, resource, key);
    const id = JSON.stringify([resource, row.key]);
    if (!choices.has(id)) choices.set(id, { row, key: keyToEdit(row, message, culture), text, isHere });
  }
  return [...choices.values()];
}

/**
 * Gives the function that opens the message at a spot, for a page that shows the draft of the `drafted`
 * resources. It resolves when the dialog is closed.
 */
export function createInPlaceEditor(owner: Owner, workspace: Workspace, drafted: ReadonlySet<string>) {
  const { store, cultures } = contextOf(owner, VIEW);
  const desk = inject(owner, Desk);
  let isOpen = false;

  /** A `<CultureScope>` tells its culture by `lang`. An app also sets that on a name or a quotation. */
  function cultureAt({ element }: Spot): string {
    const onScreen = [...store.views].map((view) => `[lang="${view.cultures.peek().ui}"]`);
    const scope = onScreen.length > 0 ? element.closest(onScreen.join()) : undefined;
    return scope?.getAttribute('lang') ?? cultures.peek().ui;
  }

  async function show(spot: Spot): Promise<void> {
    const shown = cultureAt(spot);
    const findings = await findMessages(store, shown, spot);
    const { save } = await desk.appFiles();
    if (owner.ended) return;
    // A pseudo-culture is made from the source.
    const isPseudo = PSEUDO_CULTURES.includes(shown) && !workspace.cultures.peek().includes(shown);
    const culture = isPseudo ? workspace.base.peek().defaultCulture : shown;
    const choices = choicesOf(workspace, culture, findings, drafted);
    const dialog = createChildOwner(owner);
    const closed = new Promise<void>((resolve) => dialog.onDispose(resolve));
    renderOverPage(
      dialog,
      <InPlaceDialog
        view={desk.viewOf(workspace)}
        save={save}
        culture={culture}
        choices={choices}
        anchor={spot.point || choices[0]?.isHere ? spot.element : undefined}
        onClose={() => dialog.dispose()}
      />,
    );
    await closed;
  }

  return async (spot: Spot): Promise<void> => {
    if (isOpen) return;
    isOpen = true;
    try {
      await show(spot);
    } finally {
      isOpen = false;
    }
  };
}
