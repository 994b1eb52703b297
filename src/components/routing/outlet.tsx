import { computed, effect } from '@preact/signals';
import type { Key } from 'preact';
import { handleLinks } from '../../localization/routing/link-events.ts';
import type { Layout, Route } from '../../localization/routing/route.ts';
import type { Router } from '../../localization/routing/router-context.ts';
import { dropStaleSearchLinks } from '../../localization/routing/stale-search-links.ts';
import type { HoldText } from '../../runtime/document-head.ts';
import { HOST } from '../../runtime/host-context.ts';
import { arrive } from '../../runtime/navigation/arrival.ts';
import type { Params } from '../../runtime/navigation/route-pattern.ts';
import { useOnce } from '../use-once.ts';
import { useEntry } from '../use-owner.ts';

/** Holds the text that `read` gives, as it changes. Returns a function that stops. */
function keepHeld(hold: HoldText, read: () => string | undefined): () => void {
  const text = computed(read);
  return effect(() => (text.value ? hold(text.value) : undefined));
}

interface NestedProps {
  layouts: Route['layouts'];
  Page: ReturnType<Router['page']>;
  pageKey: Key | undefined;
  params: Params;
}

/**
 * Each level makes its own element. One that was made here and passed down as `children` would keep a component's
 * old code after a hot update, and bring it back when the layout next rendered.
 */
function Nested({ layouts: [Layout, ...inner], ...page }: NestedProps) {
  const { Page, pageKey, params } = page;
  if (!Layout) return Page ? <Page key={pageKey} params={params} /> : null;
  return (
    <Layout>
      <Nested layouts={inner} {...page} />
    </Layout>
  );
}

interface OutletProps {
  router: Router;
  container: Element | undefined;
  /** Whether a layout is around every page. */
  isShell(layout: Layout): boolean;
}

/** The current page, inside its layouts. */
export function Outlet({ router, container, isShell }: OutletProps) {
  const { platform, head, exit } = useEntry(HOST);
  const { route, params } = router.place.value;
  const visit = router.visit.value;
  const arrival = visit?.arrival;
  const Page = router.page();
  // The pages of a section may be the steps of one form, whose layout holds the earlier answers.
  const section = route.layouts.find((layout) => !isShell(layout));

  useOnce((owner) => container && handleLinks(router, container, owner.signal));
  useOnce((owner) => owner.onEnd(keepHeld(head.holdTitle, () => router.head().title)));
  useOnce((owner) => owner.onEnd(keepHeld(head.holdDescription, () => router.head().description)));
  useOnce((owner) => platform.document && dropStaleSearchLinks(owner, router, platform.document.head));
  useOnce(() => exit.entered.forgetRemoved(), section ?? visit?.key);
  useOnce((owner) => arrival && container && owner.onEnd(arrive(arrival, container, platform)), arrival);

  if (!router.isAdmitted()) return null;
  return <Nested layouts={route.layouts} Page={Page} pageKey={visit?.key} params={params} />;
}
