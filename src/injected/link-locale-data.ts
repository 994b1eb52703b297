import type { Boot } from '../localization/boot.ts';
import { negotiateCulture } from '../localization/cultures/negotiate-culture.ts';
import { lacksData } from '../localization/locale-data/lacks-data.ts';
import { type FormattedView, LOCALE_DATA_RESOURCE } from '../localization/locale-data/locale-data.ts';

const languageOf = (culture: string) => culture.split('-')[0];

/** `shipped` has each culture that the build has written data for. */
export function linkLocaleData(boot: Boot, shipped: readonly string[]): void {
  const loaded = new Set<string>();
  /** The last load for a format culture. A first render waits for it, but does not depend on it. */
  let formatLoad: Promise<void> | undefined;

  /** The culture whose data is still needed to format in `culture`. */
  function wanted(culture: string): string | undefined {
    // Compared as text first, so that visitors in other languages never wait for `Intl` to be probed.
    const alike = shipped.filter((tag) => languageOf(tag) === languageOf(culture));
    const source = alike.length > 0 ? negotiateCulture([culture], alike) : undefined;
    if (!source || loaded.has(source)) return undefined;
    // Once one region's data is in, `Intl` seems to have the whole language.
    return alike.some((tag) => loaded.has(tag)) || lacksData(source) ? source : undefined;
  }

  async function load(culture: string): Promise<void> {
    const source = wanted(culture);
    if (!source) return;
    const [{ extendIntl }, [layer]] = await Promise.all([
      import('../localization/locale-data/extend-intl.ts'),
      boot.hosted.load(LOCALE_DATA_RESOURCE, source),
    ]);
    if (layer?.messages.data) extendIntl(JSON.parse(layer.messages.data));
    loaded.add(source);
  }

  async function loadFormat(format: string, { store, report }: FormattedView): Promise<void> {
    try {
      await load(format);
      store.revision.value += 1;
    } catch (error) {
      report(`The browser has no formats for ${format}, and they could not be loaded: ${error}`);
    }
  }

  boot.localeData = {
    has: (culture) => !wanted(culture),
    load: (culture) => Promise.all([load(culture), formatLoad]),
    follow(view) {
      view.cultures.subscribe(({ format }) => {
        if (wanted(format)) formatLoad = loadFormat(format, view);
      });
    },
  };
}
