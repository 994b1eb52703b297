import { expect } from '@playwright/test';
import { bundlesOf } from './page-state.ts';

/** Waits until a worker controls the page and holds each bundle of the culture. It takes a Puppeteer page too. */
export async function offlineReady(page, site, culture) {
  const lacking = async (urls) => {
    const { active, installing, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
    // In WebKit, `state` can stay at "activating" for a worker that answers.
    const isActive = active?.state === 'activated' || (active && navigator.vendor.startsWith('Apple'));
    if (installing || waiting || !isActive || !navigator.serviceWorker.controller)
      return `a worker in control, not ${(installing ?? waiting ?? active)?.state}`;
    const found = await Promise.all(urls.map((url) => caches.match(url)));
    const missing = urls.filter((_, index) => !found[index]);
    if (!missing.length && active.state !== 'activated') await fetch(urls[0]);
    return missing;
  };
  const urls = bundlesOf(site.folder, culture).map((path) => site.url + path);
  await expect.poll(() => page.evaluate(lacking, urls), { intervals: [100] }).toEqual([]);
}
