import type { i18n } from 'i18next';
import { buildBundle } from '../../catalog/build-bundle.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { fallbackFiles } from '../../catalog/fallback-files.ts';
import { nestedTarget, outlineMessage } from '../../catalog/messages/outline-message.ts';
import { type CultureView, createCultureView } from '../../localization/cultures/culture-view.ts';
import { type MessageTable, tableOf } from '../../localization/messages/message-table.ts';
import { renderMessage } from '../../localization/messages/render-message.ts';
import { withLinked } from '../../localization/resources/manifest.ts';
import { createResourceStore, type ResourceStore } from '../../localization/resources/resource-store.ts';
import { attempt } from '../../runtime/platform.ts';
import { type Cell, keysOf } from '../workspace/cell.ts';
import { sampleCounts } from './sample-counts.ts';
import { sampleValues } from './sample-values.ts';

export interface PreviewLine {
  count: number | undefined;
  text: string;
}

type HostParts = Pick<ResourceStore, 'owner' | 'manifest' | 'i18next' | 'syntaxes'>;

/** By catalog, then culture. Moving through the grid changes neither, and so builds no bundle again. */
const views = new WeakMap<Catalog, Map<string, CultureView>>();

/** A store of its own, so that the runtime renders the draft and the host's text stays as it is. */
function createView({ owner, manifest, syntaxes, i18next: model }: HostParts, culture: string): CultureView {
  // An import of i18next here would make the build keep the whole of it, on every page.
  const i18next = new (model.constructor as new () => i18n)();
  i18next.init({ resources: {}, lng: culture, fallbackLng: false, keySeparator: false, nsSeparator: false });
  const parts = { owner, manifest, i18next, syntaxes, sources: {}, hosted: undefined };
  return createCultureView(createResourceStore(parts), { ui: culture, format: culture }, () => {});
}

function tableFor(host: HostParts, catalog: Catalog, { row, culture }: Cell, nested: string[]): MessageTable {
  const byCulture = views.get(catalog) ?? new Map<string, CultureView>();
  const view = byCulture.get(culture) ?? createView(host, culture);
  views.set(catalog, byCulture.set(culture, view));
  const { store } = view;
  for (const name of withLinked([row.resource, ...nested], host.manifest, host.manifest.uses)) {
    if (!store.bundles.has(name)) store.put(name, culture, buildBundle([catalog], name, culture));
  }
  return tableOf(view, view.edition.peek(), row.resource) as MessageTable;
}

/** What a visitor would read, fallback included: one line, or one for each plural form. */
export function previewLines(host: HostParts, catalog: Catalog, cell: Cell): PreviewLine[] {
  const { row, culture } = cell;
  const texts = [...fallbackFiles([catalog], row.resource, culture).keys()].flatMap(({ messages, syntax }) =>
    keysOf(row).flatMap((key) => {
      const text = messages.get(key)?.text;
      return text ? [{ key, text, syntax }] : [];
    }),
  );
  if (texts.length === 0) return [];
  const nested = texts
    .flatMap(({ text, syntax }) => outlineMessage(text, syntax).nested)
    .map((part) => nestedTarget(part, row.resource, (name) => catalog.resources.has(name))[0]);
  const table = tableFor(host, catalog, cell, nested);
  const samples = texts.map(sampleValues);
  const values = Object.assign({}, ...samples.map((each) => each.values).reverse());

  const ordinal = row.plural === 'ordinal';
  const key = ordinal ? row.key.replace(/_ordinal$/, '') : row.key;
  const zero = texts.some((text) => text.key === `${row.key}_zero`) ? [0] : [];
  const counter = row.plural ? { name: 'count', ordinal, offset: 0, exact: zero } : samples[0]?.counter;
  const render = (count?: number): PreviewLine[] => {
    const given = counter ? { ...values, [counter.name]: count } : values;
    // A format may refuse a sample, as a currency without its code does.
    const text = attempt(() => renderMessage(table, key, given, { ordinal }));
    return text === undefined ? [] : [{ count, text }];
  };
  if (!counter) return render();
  const counts = [...sampleCounts(culture, counter.ordinal).values()].flatMap(
    (examples) =>
      examples.map((count) => count + counter.offset).find((count) => !counter.exact.includes(count)) ?? [],
  );
  return [...counter.exact, ...counts].flatMap(render);
}
