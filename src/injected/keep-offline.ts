import type { Host } from '../host/host-options.ts';
import { isSettingsFile } from '../runtime/services/settings-file.ts';

interface ScriptUrlRules {
  createScriptURL(url: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: ScriptUrlRules): ScriptUrlRules;
}

/** Under a policy that requires Trusted Types, a worker's address cannot be a plain string. */
function trustedUrl(url: string): string {
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  if (!trustedTypes) return url;
  const policy = trustedTypes.createPolicy('patois', { createScriptURL: () => url });
  return policy.createScriptURL(url);
}

/** The worker's downloads must not compete with the page's own. */
function afterLoad(work: () => void): void {
  const schedule = () => setTimeout(work);
  if (document.readyState === 'complete') schedule();
  else addEventListener('load', schedule);
}

/** On a first visit they are loaded before there is a worker to see them, and the build may not know of them. */
function loadedSettings(): string[] {
  const urls = performance.getEntriesByType('resource').map(({ name }) => name);
  return urls.filter((url) => isSettingsFile(url.slice(url.lastIndexOf('/') + 1)));
}

/** Workers are missing on plain HTTP, and refused in some private windows. The app then works online only. */
function stayOnline(): void {}

/** Registers the service worker once the page is up, and tells it of each culture that the visitor uses. */
export function keepOffline(host: Host, url: string): void {
  // The visitor may leave a culture before there is a worker to tell, and a new worker has to hear of all.
  const used = new Set<string>();

  async function tellWorker(): Promise<void> {
    const registration = await navigator.serviceWorker.ready;
    registration.active?.postMessage([...used, ...loadedSettings()]);
  }

  async function register(): Promise<void> {
    navigator.serviceWorker.addEventListener('controllerchange', tellWorker, { signal: host.signal });
    await navigator.serviceWorker.register(trustedUrl(url));
  }

  const unsubscribe = host.culture.ui.subscribe((culture) => {
    used.add(culture);
    tellWorker().catch(stayOnline);
  });
  host.onDispose(unsubscribe);
  afterLoad(() => register().catch(stayOnline));
}
