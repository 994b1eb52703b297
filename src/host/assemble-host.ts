import { createInstance, type i18n } from 'i18next';
import { h, type VNode } from 'preact';
import { hostRoot } from '../components/host-root.tsx';
import { SHARED_TAGS } from '../components/messages/shared-tags.ts';
import type { BootPlatform } from '../localization/boot.ts';
import { CULTURE } from '../localization/cultures/culture.ts';
import { createCultureChoice } from '../localization/cultures/culture-choice.ts';
import { createCultureView, VIEW } from '../localization/cultures/culture-view.ts';
import { cultureSettings } from '../localization/cultures/resolve-culture.ts';
import { type Manifest, OWN_RESOURCE } from '../localization/resources/manifest.ts';
import { createResourceStore } from '../localization/resources/resource-store.ts';
import { ROUTER } from '../localization/routing/router-context.ts';
import { createCultureSwitch } from '../localization/transitions/culture-switch.ts';
import { Transitions } from '../localization/transitions/transitions.ts';
import { systemClock } from '../runtime/clock.ts';
import { createRootOwner } from '../runtime/dispatcher/owner.ts';
import { HOST } from '../runtime/host-context.ts';
import { REGISTRATIONS } from '../runtime/services/inject.ts';
import { createHostContext } from './create-host-context.ts';
import type { Host, HostOptions } from './host-options.ts';

/** A host's parts, wired together. The browser and the build each render it in their own way. */
export function assembleHost(options: HostOptions) {
  const platform: BootPlatform = options.platform ?? window;
  const boot = platform.__patois;
  const { routes, inherits, fallbackResource = boot?.manifest.fallbackResource } = options;
  const manifest: Manifest = {
    base: new URL(routes?.hash ? '.' : '/', platform.location.href).href,
    bundleName: '',
    hashes: {},
    preload: [],
    ...boot?.manifest,
    fallbackResource,
    inherits: { ...boot?.manifest.inherits, ...inherits },
    culture: cultureSettings({ ...boot?.manifest.culture, ...options.culture }),
  };
  const settings = manifest.culture;

  const context: Record<string, unknown> = { [REGISTRATIONS]: options.services, [SHARED_TAGS]: options.tags };
  function showError(error: unknown): void {
    host.record(error);
    host.notice.value = { key: 'error', error };
  }
  const trace = (error: unknown) => host.log('error', error);
  const owner = createRootOwner(options.clock ?? systemClock, context, showError, trace);
  const host = createHostContext(options, platform, manifest, owner);
  context[HOST] = host;
  owner.onEnd(
    host.phase.subscribe((phase) => {
      if (phase === 'started') host.head.fillTitle();
    }),
  );

  const i18next: i18n = options.i18next ?? createInstance();
  // Keys are flat, and values are never markup.
  i18next.init({
    resources: {},
    lng: settings.default,
    fallbackLng: settings.default,
    keySeparator: false,
    nsSeparator: false,
    returnEmptyString: false,
  });
  const sources = { ...boot?.sources, ...options.resources };
  const store = createResourceStore({
    owner,
    i18next,
    manifest,
    sources,
    hosted: boot?.hosted,
    localeData: boot?.localeData,
    syntaxes: { ...boot?.syntaxes },
  });

  const reported = new Set<string>();
  const view = createCultureView(store, { ui: '', format: '' }, (problem) => {
    if (!reported.has(problem)) host.log('warn', problem);
    reported.add(problem);
  });
  context[VIEW] = view;
  store.localeData?.follow(view);
  view.retain([OWN_RESOURCE]);
  const releasePreload = view.retain(manifest.preload);

  const pages = routes?.createPages(owner, manifest.base, settings.supported);
  const prefixOf = (href: string) => pages?.table.locate(href)?.prefix;
  const choice = createCultureChoice(platform, settings, manifest.base, prefixOf);
  const transitions = new Transitions(owner, choice, pages);
  const cultures = createCultureSwitch(owner, choice, transitions);
  context[CULTURE] = cultures.culture;
  const router = pages && routes?.createRouter(owner, pages, transitions);
  context[ROUTER] = router;

  /** A task that fails is reported, and the app opens without it. */
  async function runStartup(self: Host): Promise<void> {
    for (const task of options.startup ?? []) await owner.invokeAsync(() => task(self)).catch(owner.report);
  }

  return {
    owner: Object.assign(owner, { culture: cultures.culture, i18next }),
    host,
    boot,
    releasePreload,
    /** Everything that the first render waits for. */
    async open(self: Host): Promise<void> {
      await Promise.all([cultures.open(), runStartup(self)]);
      // A route's checks may count on what start-up work has set up.
      await router?.open();
    },
    tree(container?: Element): VNode {
      return hostRoot(owner, () => {
        const page = router && routes?.outlet(router, container);
        return options.app ? h(options.app, null, page) : page;
      });
    },
  };
}
