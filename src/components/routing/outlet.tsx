import { computed, effect } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { handleLinks } from '../../localization/routing/link-events.ts';
import type { Router } from '../../localization/routing/router-context.ts';
import type { HoldText } from '../../runtime/document-head.ts';
import { HOST } from '../../runtime/host-context.ts';
import { partsOf } from '../../runtime/navigation/app-url.ts';
import { arrive } from '../../runtime/navigation/arrival.ts';
import { useEntry } from '../use-owner.ts';

/** Holds the text that `read` gives, as it changes. Returns a function that stops. */
function keepHeld(hold: HoldText, read: () => string | undefined): () => void {
  const text = computed(read);
  return effect(() => (text.value ? hold(text.value) : undefined));
}

/** The current page, inside its layouts. */
export function Outlet({ router, container }: { router: Router; container: Element | undefined }) {
  const { platform, root, head, exit } = useEntry(HOST);
  const { route, params, page } = router.place.value;
  const visit = router.visit.value;
  const Page = router.page();

  useLayoutEffect(() => container && handleLinks(router, container, root.signal), []);
  useLayoutEffect(() => keepHeld(head.holdTitle, () => router.head().title), []);
  useLayoutEffect(() => keepHeld(head.holdDescription, () => router.head().description), []);
  useLayoutEffect(() => exit.entered.forgetRemoved(), [visit?.key, Page]);
  useLayoutEffect(() => {
    if (!visit || !container) return undefined;
    return arrive(visit, partsOf(page).fragment.slice(1), container, platform);
  }, [visit]);

  if (!router.isAdmitted()) return null;
  const content = Page ? <Page key={visit?.key} params={params} /> : null;
  return route.layouts.reduceRight<VNode | null>((children, Layout) => <Layout>{children}</Layout>, content);
}
