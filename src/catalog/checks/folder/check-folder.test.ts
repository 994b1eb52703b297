import { expect, it } from 'vitest';
import { type Contents, catalogOf, data, resx } from '../../../../fixtures/resources/sample-files.ts';
import type { CatalogOptions } from '../../catalog.ts';
import { checkCatalog } from '../check-catalog.ts';
import { describeFindings } from '../describe-findings.ts';
import { checkFolder } from './check-folder.ts';

const named = (contents: Contents, options?: CatalogOptions) =>
  checkFolder(catalogOf(contents, options))
    .map(({ kind, file }) => `${kind} ${file}`)
    .join(', ');

const hi = { hi: 'x' };
const five = { a: 'x', b: 'x', c: 'x', d: 'x', e: 'x' };

it.each<[string, Contents, CatalogOptions?]>([
  ['culture en-USA.json', { 'en.json': hi, 'de.json': hi, 'en-USA.json': hi }],
  ['culture deutsch/A.json', { 'en/A.json': hi, 'fr/A.json': hi, 'deutsch/A.json': hi }],
  ['culture A.deutsch.json', { 'A.json': hi, 'A.deutsch.json': hi }],
  ['culture shop-de.json', { 'shop.json': hi, 'shop-de.json': hi }],
  ['culture english.json, culture german.json', { 'english.json': hi, 'german.json': hi }],
  ['culture values-pt-rBR/A.json', { 'values/A.json': hi, 'values-pt-rBR/A.json': hi }],
  ['culture de.lproj/A.json, culture en.lproj/A.json', { 'en.lproj/A.json': hi, 'de.lproj/A.json': hi }],
  ['culture de-shop.json, culture en-shop.json', { 'en-shop.json': hi, 'de-shop.json': hi }],
  ['culture de.i18n.json, culture en.i18n.json', { 'en.i18n.json': hi, 'de.i18n.json': hi }],
  ['culture jp.json, culture kr.json', { 'en.json': hi, 'de.json': hi, 'jp.json': hi, 'kr.json': hi }],
  ['culture lang2.json', { 'lang1.json': five, 'lang2.json': five }],
  ['culture A.json', { 'A.json': { de: hi } }, { dialect: 'wrapped' }],
  ['source de.json', { 'de.json': hi, 'fr.json': hi }],
  ['source B.de.json', { 'A.json': five, 'B.de.json': hi }],
  ['unread de.jsonc', { 'en.json': hi, 'de.json': hi, 'de.jsonc': '{ broken' }],
  ['unread A.pt_BR.resw', { 'A.json': hi, 'A.pt-BR.json': hi, 'A.pt_BR.resw': resx(data('hi', 'y')) }],
  ['dialect en.json', { 'en.json': { a: { defaultMessage: 'x' } } }, { dialect: 'chrome' }],
  ['dialect en.json', { 'en.json': { culture: 'en', version: 2, texts: hi } }],
  ['dialect all.json', { 'all.json': { en: hi, de: hi } }],
  ['dialect ru.json', { 'en.json': { n: '{{count}}' }, 'ru.json': { n_0: '{{count}}', n_1: 'x', n_2: 'x' } }],
  ['syntax A.resx', { 'A.resx': resx(data('a', '{n, plural, other {#}}')) }, { syntax: 'icu' }],
  ['syntax en.json', { 'en.json': { a: 'On {day, date}' } }],
  ['syntax en.json', { 'en.json': { a: 'city | cities' } }],
  ['syntax en.json', { 'en.json': { en: { a: 'Hi, %{name}' } } }, { dialect: 'wrapped' }],
  ['duplicate A.json', { 'A.json': '{"a": {"b": "x"}, "a": {"b": "x"}}' }],
])('reports %s', (expected, contents, options) => {
  expect(named(contents, options)).toBe(expected);
});

it.each<[string, Contents, CatalogOptions?]>([
  ['pages that share a title', { 'Home.json': { title: 'x' }, 'About.json': { title: 'x' } }],
  ['pages with a short word in one name', { 'my-cart.json': hi, 'old-cart.json': hi }],
  ['a language that few know', { 'en.json': hi, 'de.json': hi, 'aii.json': hi, 'kr-NG.json': hi }],
  ['an untranslated page beside a translated one', { 'A.json': five, 'A.de.json': five, 'B.json': five }],
  ['a resource with its own keys among cultures', { 'en.json': hi, 'de.json': hi, 'units.json': five }],
  ["an override of Patois's texts", { 'Patois.de.json': hi }],
  ['a message named message', { 'en.json': { error: { message: 'x' }, ok: 'x' } }],
  ['a lone group named like a language', { 'en.json': { id: hi } }],
  ['a numbered list', { 'en.json': { step_0: 'x', step_1: 'y' } }],
  ['pipes and at signs in prose', { 'en.json': { a: 'Cart | Shop', b: '{{page}} | Shop', c: 'user@:port' } }],
  ["i18next's formats", { 'en.json': { a: '{{n, number}} {{day, date}}' } }],
  ['ICU that is meant as text', { 'en.json': { a: '{n, plural, other {#}}' } }, { syntax: 'default' }],
])('says nothing of %s', (_, contents, options) => {
  expect(named(contents, options)).toBe('');
});

it('prints a cause once, with the keys and files that share it', () => {
  const stale = { ...hi, a: 'x', b: 'x' };
  const { findings } = checkCatalog(catalogOf({ 'en.json': hi, 'de.json': stale, 'fr.json': stale }));
  expect(findings).toHaveLength(4);
  expect(describeFindings(findings)).toEqual([
    [
      'de.json:3:3  warning: "a" is not in the source. Remove it, or add it to the source.',
      '  The same for "b" (line 4).',
      '  The same in fr.json.',
    ].join('\n'),
  ]);
});
