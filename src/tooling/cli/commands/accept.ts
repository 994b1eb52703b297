import type { Catalog } from '../../../catalog/catalog.ts';
import { quote } from '../../../catalog/catalog-error.ts';
import { groupBy } from '../../../catalog/group-by.ts';
import { statusOf, type TextPlace } from '../../../workflow/state/judge.ts';
import { type Selection, selectTexts } from '../../../workflow/state/select-texts.ts';
import { writeTranslations } from '../../../workflow/state/write-translations.ts';
import { type Command, counted, EXIT, UsageError } from '../command.ts';
import { CATALOG_OPTIONS, cultureArgument } from '../load-catalog.ts';
import { loadFolder } from '../load-folder.ts';
import { saveWrites } from '../state-on-disk.ts';

/** A mistyped name would otherwise look like a review that is done. */
function requireMatches(
  catalog: Catalog,
  { cultures, resources, keys }: Selection,
  places: TextPlace[],
): void {
  const unknown = resources.find((name) => !catalog.resources.has(name));
  if (unknown !== undefined) throw new UsageError(`There is no resource ${quote(unknown)}.`);
  if (cultures.includes(catalog.defaultCulture)) {
    throw new UsageError(`${catalog.defaultCulture} is the source language, which has nothing to accept.`);
  }
  const key = keys.find((name) => selectTexts(catalog, { cultures, resources, keys: [name] }).length === 0);
  if (key !== undefined) throw new UsageError(`There is no translation of ${quote(key)} to accept.`);
  const culture = cultures.find((tag) => !places.some((place) => place.culture === tag));
  if (culture) throw new UsageError(`There is no ${culture} text to accept.`);
}

export const accept: Command = {
  summary: 'Mark translations as reviewed and current',
  usage: '[DIR] [options]',
  options: {
    culture: { value: 'CULTURE', help: 'Only this culture; may be repeated' },
    resource: { value: 'NAME', help: 'Only this resource; may be repeated' },
    key: { value: 'KEY', help: 'Only this key, and accept its findings too; may be repeated' },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const cultures = args.values('culture').map(cultureArgument);
    const selection = { cultures, resources: args.values('resource'), keys: args.values('key') };
    const { catalog, state, root } = await loadFolder(args, terminal);
    const places = selectTexts(catalog, selection);
    requireMatches(catalog, selection, places);

    const waive = args.has('key');
    const writes = writeTranslations(
      catalog,
      state,
      places.map((place) => ({ ...place, waive })),
    );
    await saveWrites(writes, root, terminal);
    for (const [culture, group] of groupBy(places, (place) => place.culture)) {
      const statuses = group.map((place) => statusOf(catalog, state, place));
      const outdated = statuses.filter((status) => status.outdated).length;
      const unreviewed = statuses.filter((status) => status.unreviewed).length;
      terminal.out(
        `${culture}  ${counted(group.length, 'message')} accepted: ${outdated} outdated, ${unreviewed} unreviewed\n`,
      );
    }
    terminal.err(writes.length > 0 ? `Wrote ${counted(writes.length, 'file')}.\n` : 'Nothing has changed.\n');
    return EXIT.ok;
  },
};
