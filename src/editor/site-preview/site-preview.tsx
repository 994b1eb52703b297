import { CULTURE } from '../../localization/cultures/culture.ts';
import { VIEW } from '../../localization/cultures/culture-view.ts';
import { setSupportedCultures } from '../../localization/resources/refresh-resource.ts';
import { ROUTER } from '../../localization/routing/router-context.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import { contextOf, createChildOwner, type Owner } from '../../runtime/dispatcher/owner.ts';
import { writeAppUrl } from '../../runtime/navigation/app-url.ts';
import { inject } from '../../runtime/services/inject.ts';
import { builtInToken } from '../../runtime/services/token.ts';
import { Desk } from '../desk.ts';
import { createInPlaceEditor } from '../in-place/edit-in-place.tsx';
import { type Spot, watchGestures } from '../in-place/gestures.ts';
import { loadText } from '../texts/editor-text.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { PreviewBar } from './preview-bar.tsx';
import { renderOverPage } from './render-over-page.tsx';
import { serveDraft } from './serve-draft.ts';

/** Shows the running app in the draft's text. It lasts until it is ended, or the page is loaded again. */
export interface SitePreview {
  /** `editor` is where the bar's link leads back to: a page of the app, or else none. */
  show(culture: string, editor?: string): Promise<void>;
  /** Opens the message at a spot over the page, which shows the draft from then on. */
  edit(spot: Spot): Promise<void>;
}

/** While it lasts, a switch is neither saved nor a reload, so the visitor's own choice is out of its reach. */
function suspendSavedChoice(owner: Owner): void {
  const settings = contextOf(owner, VIEW).store.manifest.culture;
  const { sources, reload } = settings;
  Object.assign(settings, { sources: sources.filter((source) => source !== 'storage'), reload: false });
  owner.onDispose(() => Object.assign(settings, { sources, reload }));
}

function offerDraftCultures(owner: Owner, workspace: Workspace, built: readonly string[]): void {
  const { supported, ui, set } = contextOf(owner, CULTURE);
  const router = contextOf(owner, ROUTER);
  const offer = () => setSupportedCultures(owner, [...new Set([...built, ...workspace.cultures.peek()])]);
  offer();
  watch(owner, workspace.cultures, offer);

  // The dev server resets the list whenever a file changes, and leaves a culture that is not on it.
  owner.onEnd(
    supported.subscribe((cultures) => {
      const shown = ui.peek();
      if (cultures.includes(shown)) return;
      owner.invokeAsync(() => {
        offer();
        return supported.peek().includes(shown) && set(shown);
      });
    }),
  );

  if (!router) return;
  // No page was built under a draft culture's prefix, so a reload there would find nothing.
  watch(owner, router.place, ({ prefix, page, href }) => {
    if (!prefix || built.includes(prefix)) return undefined;
    return router.navigate(writeAppUrl({ prefix: undefined, page }, router.scheme, href), { replace: true });
  });
}

/** Gives the way to edit in place. */
async function start(
  owner: Owner,
  editor: string | undefined,
  end: () => void,
): Promise<SitePreview['edit']> {
  const desk = inject(owner, Desk);
  const [app] = await Promise.all([desk.appFiles(), desk.drafts.ready, loadText(owner)]);
  const { workspace } = app;
  const { supported, ui, set } = contextOf(owner, CULTURE);
  const [built, before] = [supported.peek(), ui.peek()];
  const router = contextOf(owner, ROUTER);

  // Clean-ups run newest first: back to a built culture, then the built text, and last the saved choice.
  suspendSavedChoice(owner);
  const drafted = await serveDraft(owner, workspace, built);
  offerDraftCultures(owner, workspace, built);
  owner.onDispose(async () => {
    await set(before);
    setSupportedCultures(owner, built);
  });

  const edit = createInPlaceEditor(owner, workspace, drafted);
  const open = (spot: Spot) => edit(spot).catch(owner.report);
  watchGestures(owner.signal, open);
  const back = router && editor ? () => router.navigate(router.resolve(editor)) : undefined;
  const editAny = () => open({ element: document.body });
  renderOverPage(owner, <PreviewBar app={app} onEdit={editAny} onBack={back} onEnd={end} />);
  return edit;
}

function createSitePreview(parent: Owner): SitePreview {
  let started: Promise<SitePreview['edit']> | undefined;
  let ended: Promise<void> | undefined;

  async function begin(editor: string | undefined): Promise<SitePreview['edit']> {
    await ended;
    const owner = createChildOwner(parent);
    const end = () => {
      started = undefined;
      ended = owner.dispose();
    };
    return start(owner, editor, end).catch((error: unknown) => {
      end();
      throw error;
    });
  }

  return {
    async edit(spot) {
      started ??= begin(undefined);
      const edit = await started;
      await edit(spot);
    },
    async show(culture, editor) {
      started ??= begin(editor);
      await started;
      const router = contextOf(parent, ROUTER);
      if (router && editor) {
        await router.navigate(writeAppUrl({ prefix: undefined, page: '/' }, router.scheme, location.href));
      }
      await contextOf(parent, CULTURE).set(culture);
    },
  };
}

export const SitePreview = /* @__PURE__ */ builtInToken('SitePreview', 'singleton', createSitePreview);
