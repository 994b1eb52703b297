import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { inject } from '../../runtime/services/inject.ts';
import { Desk } from '../desk.ts';
import type { Spot } from '../in-place/gestures.ts';
import { SitePreview } from './site-preview.tsx';

// The dev server loads this into an app's own page, when it is first called for.

/** For a page that was opened from the dev server's editor. It follows the edits made there. */
export async function openInDraft(host: Owner, culture: string): Promise<void> {
  const desk = inject(host, Desk);
  const [{ workspace }] = await Promise.all([desk.appFiles(), desk.drafts.ready]);
  if (workspace.cultures.peek().includes(culture)) await inject(host, SitePreview).show(culture);
}

export const editInPlace = (host: Owner, spot: Spot): Promise<void> => inject(host, SitePreview).edit(spot);
