import type { Host } from '../host/host-options.ts';

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

/** Registers the service worker once the page is up, and tells it of each culture that the visitor uses. */
export function keepOffline(host: Host, url: string): void {
  // The visitor may leave a culture before there is a worker to tell, and a new worker has to hear of all.
  const used = new Set<string>();
  const tell = async () => (await navigator.serviceWorker?.ready)?.active?.postMessage([...used]);
  host.onDispose(host.culture.ui.subscribe((culture) => used.add(culture) && tell().catch(() => {})));

  async function register(): Promise<void> {
    const { serviceWorker } = navigator;
    const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
    const policy = trustedTypes?.createPolicy('patois', { createScriptURL: () => url });
    serviceWorker.addEventListener('controllerchange', tell, { signal: host.signal });
    await serviceWorker.register(policy?.createScriptURL(url) ?? url);
  }

  // Workers are missing on plain HTTP and in some private windows. The app then works online only.
  const start = () => setTimeout(() => register().catch(() => {}));
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}
