import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { inject } from '../../runtime/services/inject.ts';
import { Desk } from '../desk.ts';
import { SitePreview } from './site-preview.tsx';

/** For an app's own page, opened from the dev server's editor. It follows the edits made there. */
export async function openInDraft(host: Owner, culture: string): Promise<void> {
  const desk = inject(host, Desk);
  const [{ workspace }] = await Promise.all([desk.appFiles(), desk.drafts.ready]);
  if (workspace.cultures.peek().includes(culture)) await inject(host, SitePreview).show(workspace, culture);
}
