// @vitest-environment happy-dom
import { createFormats, cultureName, negotiateCulture, parseDate, parseNumber } from 'patois';
import { createTestHost } from 'patois/testing';
import { expect, test } from 'vitest';
import { cultureChain } from './culture-chain.ts';
import { formatTag } from './culture-tag.ts';

async function open(options = {}) {
  const host = createTestHost({ culture: { supported: ['ar', 'de'] }, ...options });
  await host.start();
  return { host, formats: createFormats(() => host.culture.format.value) };
}

test('a format culture keeps its digits, calendar and hour cycle', async () => {
  const { host, formats } = await open();
  host.culture.setFormat('ar-EG-u-nu-latn');
  expect(formats.number(4821)).toBe('4,821');
  expect(host.platform.localStorage.getItem('patois.formatCulture')).toBe('ar-EG-u-nu-latn');
  expect(cultureName(host.culture.format.value)).toBe(cultureName('ar-EG'));

  host.culture.setFormat('en_us-u-hc-h23-ca-buddhist');
  expect(formats.time(new Date(2031, 4, 6, 19, 45))).toBe('19:45');
  expect(formats.date('2031-05-06')).toContain('5/6/2574');
  expect(parseDate(host.culture.format.value, formats.date('2031-05-06'))).toBe('2031-05-06');
  expect(parseNumber('ar-EG-u-nu-latn', '4,821')).toBe(4821);
});

test.each([
  ['?culture=ar-EG-u-nu-latn', 'ar', 'ar-EG-u-nu-latn'],
  ['?culture=ar-u-nu-arab', 'ar', 'ar-u-nu-arab'],
  ['?ui-culture=de&culture=ar-EG-u-nu-latn', 'de', 'ar-EG-u-nu-latn'],
])('%s opens in %s, with the formats of %s', async (query, ui, format) => {
  const { host } = await open({ url: `/${query}` });
  expect([host.culture.ui.value, host.culture.format.value]).toEqual([ui, format]);
});

test('a switch to a tag with an extension keeps it for the formats', async () => {
  const { host } = await open();
  await host.culture.set('ar-EG-u-nu-latn');
  expect([host.culture.ui.value, host.culture.format.value]).toEqual(['ar', 'ar-EG-u-nu-latn']);
});

test.each([
  ['"de_de"', 'de-DE'],
  ['de-u-co-phonebk-fw-mon-x-mine', 'de-u-co-phonebk'],
  ['de-u-hc-h99', 'de'],
  ['de-u-', undefined],
])('reads the format culture %s as %s', (text, expected) => {
  expect(formatTag(text)).toBe(expected);
});

test.each([
  ['ca-ES-valencia', 'ca ca-valencia', 'ca-valencia'],
  ['ca-ES-valencia', 'ca-ES ca-valencia', 'ca-valencia'],
  ['ca-valencia', 'ca ca-ES-valencia', 'ca-ES-valencia'],
  ['ca-ES', 'ca-ES-valencia ca', 'ca'],
  ['ca-FR', 'ca-valencia ca', 'ca'],
  ['ca-ES', 'en ca-valencia', 'ca-valencia'],
  ['de-CH-1901', 'de de-CH', 'de-CH'],
  ['pt-US', 'pt-PT pt-BR', 'pt-BR'],
  ['pt-SR', 'pt-PT pt', 'pt'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['es-TT', 'es es-419', 'es-419'],
])('%s among %s gives %s', (wanted, supported, expected) => {
  expect(negotiateCulture([wanted], supported.split(' '))).toBe(expected);
});

test("a variant's text comes before its region's", () => {
  expect(cultureChain('ca-ES-valencia').slice(0, 2)).toEqual(['ca-ES-valencia', 'ca-valencia']);
});
