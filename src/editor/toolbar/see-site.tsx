import { useEntry } from '../../components/use-owner.ts';
import { ROUTER } from '../../localization/routing/router-context.ts';
import { HOST } from '../../runtime/host-context.ts';
import { inject } from '../../runtime/services/inject.ts';
import { PREVIEW_PARAMETER } from '../site-preview/preview-parameter.ts';
import { SitePreview } from '../site-preview/site-preview.tsx';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import type { EditorView } from '../workspace/editor-view.ts';

/** Leads to the app, in the draft of the selected culture. */
export function SeeSite({ view }: { view: EditorView }) {
  const t = useText();
  const labelOf = useCultureLabel();
  const { root, base, mode } = useEntry(HOST);
  const router = useEntry(ROUTER);
  const culture = view.columns.value[view.position.value.column] as string;
  const label = t('site.see', { culture: labelOf(culture) });
  const show = () => inject(root, SitePreview).show(culture, router?.place.peek().page).catch(root.report);

  // The dev server's own page is not the app, so the app opens beside it.
  return mode === 'development' && !router ? (
    <a class="pt-button" target="patois-draft" href={`${base}?${PREVIEW_PARAMETER}=${culture}`}>
      {label}
    </a>
  ) : (
    <button type="button" onClick={show}>
      {label}
    </button>
  );
}
