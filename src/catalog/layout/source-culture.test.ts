import { expect, it } from 'vitest';
import { type Contents, catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { buildBundle } from '../build-bundle.ts';
import { checkCatalog } from '../checks/check-catalog.ts';
import { editMessages } from '../editing/edit-messages.ts';

const saying = (...cultures: string[]) =>
  Object.fromEntries(cultures.map((tag) => [`A.${tag}.json`, { a: tag }]));

const textOf = (folders: Contents[], culture: string, defaultCulture = 'en') =>
  buildBundle(
    folders.map((contents) => catalogOf(contents, { defaultCulture })),
    'A',
    culture,
  )[0]?.messages.a;

it.each([
  ['en', ['en-AU', 'en-GB', 'en-US'], 'en-US'],
  ['en', ['en-AU', 'en-GB'], 'en-GB'],
  ['en', ['en', 'en-US'], 'en'],
  ['en-US', ['en-GB'], 'en-GB'],
  ['pt', ['pt-PT', 'pt-BR'], 'pt-BR'],
  ['zh', ['zh-TW'], undefined],
])('with the default %s and files in %j, falls back to %s', (defaultCulture, cultures, expected) => {
  expect(textOf([saying(...cultures)], 'fr', defaultCulture)).toBe(expected);
});

it("keeps a region's override of a library to that region", () => {
  const folders = [saying('en-GB', 'de'), { 'A.json': { a: 'library' } }];
  expect(['en', 'en-GB'].map((culture) => textOf(folders, culture))).toEqual(['library', 'en-GB']);
});

it('lets an app that is written in a regional culture override a library for everyone', () => {
  const app = { ...saying('en-US'), 'B.en-US.json': { b: 'x' } };
  expect(textOf([app, { 'A.json': { a: 'library' } }], 'en')).toBe('en-US');
});

it('takes no lone regional file for a source where other resources have theirs', () => {
  expect(textOf([{ ...saying('en-GB'), 'Base.json': { a: 'base' } }], 'en')).toBeUndefined();
});

it.each<[string, Contents]>([
  ['is translated from', { 'B.en-US.json': { b: 'x' }, 'B.de.json': { b: 'x' }, 'more.json': { c: 'x' } }],
  ['is mostly written in', { 'B.en-US.json': { b: 'x' } }],
])('takes a lone file for a source, beside a neutral one, in the region that the app %s', (_, others) => {
  expect(textOf([{ ...saying('en-US'), ...others, 'languages.json': { de: 'x' } }], 'de')).toBe('en-US');
});

it("writes the default culture's texts to the file that stands in for it", () => {
  const catalog = catalogOf({ ...saying('en-US', 'de'), 'A.en.json': {} });
  expect(editMessages(catalog, 'A', 'en', [{ key: 'b', text: 'x' }]).path).toBe('A.en-US.json');
});

it("reports a fault of the stand-in's once", () => {
  expect(checkCatalog(catalogOf({ 'en-US.json': { a: '{{x}' } })).findings).toHaveLength(1);
});

it("lets no translation make a plural of the source's plain keys", () => {
  const contents = {
    'A.json': { pick_one: 'One', pick_many: 'Several' },
    'A.de.json': { pick_one: 'Eins', pick_other: 'Andere' },
  };
  expect(buildBundle([catalogOf(contents)], 'A', 'de')[1]?.messages).toEqual({ pick_many: 'Several' });
});
