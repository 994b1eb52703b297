import type { AnchorHTMLAttributes } from 'preact';
import { followAtDocument, PAGE_MARK } from '../../localization/routing/link-events.ts';
import { routerOf } from '../../localization/routing/router-context.ts';
import { decodedSegments, mayBeFile } from '../../runtime/navigation/route-pattern.ts';
import { attempt } from '../../runtime/platform.ts';
import { useParentOwner } from '../use-owner.ts';

export type LinkProps = Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href' | 'role'> & {
  /** A path from the app's base, or any other URL. A script URL is left out. */
  href: string;
  /** With `prefix`, the link is current on the pages below its own too. */
  match?: 'exact' | 'prefix';
};

/** Encoding, letter case and a trailing slash make no difference, as for routes. */
function currentness(target: string, here: string, match: LinkProps['match']): 'page' | 'true' | undefined {
  const wanted = decodedSegments(target);
  const shown = decodedSegments(here);
  const isWithin = wanted.every((segment, index) => segment.toLowerCase() === shown[index]?.toLowerCase());
  if (!isWithin) return undefined;
  if (wanted.length === shown.length) return 'page';
  return match === 'prefix' ? 'true' : undefined;
}

/** An `<a>` that knows the app's base and the culture prefix, and has `aria-current` on its own page. */
export function Link({ href, match, ...props }: LinkProps) {
  const router = routerOf(useParentOwner());
  const url = attempt(() => router.resolve(href));
  const target = url ? router.locate(url) : undefined;
  if (!target) return <a {...props} href={url as string} />;

  const namesPath = !/^[?#]/.test(href);
  const current = namesPath ? currentness(target.path, router.place.value.path, match) : undefined;
  const mark = mayBeFile(target.route.pattern, target.path) ? { [PAGE_MARK]: '' } : {};
  // Prerendered markup cannot know the origin, nor the folder of a hash-routed app.
  const unknown = router.scheme.hash ? /^[^#]*/ : /^\w+:\/\/[^/]*/;
  return (
    <a
      aria-current={current}
      onClickCapture={(click) => followAtDocument(router, click)}
      {...mark}
      {...props}
      href={target.href.replace(unknown, '') || target.href}
    />
  );
}
