import { createFormats, embeddedResource, loadLocalizer } from 'patois';
import { createTestHost } from 'patois/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

async function render(syntax, text, day, options?) {
  const host = createTestHost({ resources: { R: embeddedResource({ en: { a: text } }, { syntax }) } });
  const t = await loadLocalizer(host, 'R');
  host.i18next.services.formatter.add('kind', (value) => typeof value);
  return t('a', { day, 0: day }, options).replace(/\s/g, ' ');
}

describe.each(['Pacific/Pago_Pago', 'UTC', 'Pacific/Kiritimati'])('a calendar day in %s', (zone) => {
  test.each([
    ['default', '{{day, datetime}}', '5/6/2031'],
    ['default', '{{day, DateTime(dateStyle: long; timeZone: America/Lima)}}', 'May 6, 2031'],
    ['default', '{day:MMM d}', 'May 6'],
    ['dotnet', '{0:d}', '5/6/2031'],
    ['dotnet', '{0,12:yyyy-MM-dd HH}', '2031-05-06 00'],
    ['dotnet', '{0:u}', '2031-05-06 00:00:00Z'],
    ['icu', 'Due {day, date, medium}', 'Due May 6, 2031'],
    ['icu', '{day, date, ::MMMMd}', 'May 6'],
  ])('is that day in the %s syntax: %s', async (syntax, text, expected) => {
    vi.stubEnv('TZ', zone);
    const formatParams = { day: { timeZone: zone } };
    expect(await render(syntax, text, '2031-05-06')).toBe(expected);
    expect(await render(syntax, text, '2031-05-06', { formatParams })).toBe(expected);
  });
});

test('a day that a time zone skipped is still that day', async () => {
  vi.stubEnv('TZ', 'Pacific/Apia');
  expect(await render('dotnet', '{0:d}', '2011-12-30')).toBe('12/30/2011');
});

test.each([
  ['default', '{{day, datetime}}'],
  ['dotnet', '{0:d}'],
  ['icu', '{day, date}'],
])('an ISO timestamp is an instant in the %s syntax', async (syntax, text) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  const formatParams = { day: { timeZone: 'Asia/Tokyo' } };
  expect(await render(syntax, text, '2031-05-06T20:00:00Z', { formatParams })).toBe('5/7/2031');
});

test.each([
  ['default', '{{day}} {0} {{day, kind}}', '2031-05-06', '2031-05-06 2031-05-06 string'],
  ['dotnet', '{0} {0:N2} {0:D2}', '2031-05-06', '2031-05-06 2031-05-06 2031-05-06'],
  ['icu', '{day}', '2031-05-06', '2031-05-06'],
  ['default', '{{day, datetime}} {0:d}', '2031-02-30', '2031-02-30 2031-02-30'],
  ['dotnet', '{0:d}', 'May 6', 'May 6'],
])('text stays text in the %s syntax: %s of %s', async (syntax, text, day, expected) => {
  expect(await render(syntax, text, day)).toBe(expected);
});

test('createFormats takes a culture or a function', () => {
  const formats = [createFormats('de'), createFormats(() => 'de')];
  expect(formats.map(({ date }) => date('2031-05-06'))).toEqual(['6.5.2031', '6.5.2031']);
});
