import { Link, useHandler, useLocalizer, useNavigation, useService } from 'patois';
import type { ComponentChildren } from 'preact';
import { Session } from './services/session.ts';

/** The layout of the pages that need a user. */
export function Account({ children }: { children?: ComponentChildren }) {
  const t = useLocalizer('App');
  const session = useService(Session);
  const { navigate } = useNavigation();
  // Leaving comes first, so a visitor who chooses to keep unsaved work stays signed in.
  const signOut = useHandler(async () => {
    if (await navigate('/')) session.signOut();
  });
  return (
    <>
      <nav class="bar account">
        <Link href="/expenses/">{t('list.title')}</Link>
        <bdi>{session.user}</bdi>
        <button type="button" onClick={signOut}>
          {t('signOut')}
        </button>
      </nav>
      {children}
    </>
  );
}
