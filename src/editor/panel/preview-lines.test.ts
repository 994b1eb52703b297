import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { catalogOf, data, resx } from '../../../fixtures/resources/sample-files.ts';
import { indexRows } from '../workspace/rows.ts';
import { loadSyntaxes } from './load-syntaxes.ts';
import { previewLines } from './preview-lines.ts';

const host = {
  i18next: createInstance(),
  syntaxes: await loadSyntaxes(),
  manifest: { culture: { default: 'en' } },
};

function preview(contents, key: string, culture = 'en') {
  const catalog = catalogOf(contents);
  const row = indexRows(catalog).get('A').get(key);
  return previewLines(host, catalog, { row, culture }).map(({ text }) => text);
}

test('shows a wording for zero beside the forms of the language', () => {
  const texts = { n_zero: 'none', n_one: 'one', n_other: '{{count}} of them' };
  expect(preview({ 'A.json': texts }, 'n')).toEqual(['none', 'one', '2 of them']);
});

test('shows ordinal forms', () => {
  const forms = Object.entries({ one: 'st', two: 'nd', few: 'rd', other: 'th' });
  const texts = Object.fromEntries(
    forms.map(([form, ending]) => [`n_ordinal_${form}`, `{{count}}${ending}`]),
  );
  expect(preview({ 'A.json': texts }, 'n_ordinal')).toEqual(['1st', '2nd', '3rd', '4th']);
});

test('fills in nested messages of other resources, as the culture has them', () => {
  const files = { 'A.json': { ask: '$t(B:ok)?' }, 'B.json': { ok: 'OK' }, 'B.de.json': { ok: 'Gut' } };
  expect(preview(files, 'ask', 'de')).toEqual(['Gut?']);
});

test('formats a sample where the format tells the type, and leaves other placeholders', () => {
  const files = { 'A.de.resx': resx(data('sum', '{0}: {1:N2}, {2:d}')) };
  expect(preview(files, 'sum', 'de')).toEqual(['{0}: 1.234,50, 24.12.2030']);
});
