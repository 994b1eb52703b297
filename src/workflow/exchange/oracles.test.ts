import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appOf, exported, imported } from '../../../fixtures/resources/exchange.ts';
import { sampleApp } from '../../../fixtures/resources/sample-app.ts';
import { findTool } from '../../../scripts/system-tools.js';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { readFolder } from '../../tooling/files/read-folder.ts';
import { readExchangeFile } from './read-exchange-file.ts';
import { rawText } from './unit.ts';
import { EXCHANGE_FORMATS } from './write-exchange-file.ts';

const { PATOIS_EXCHANGE: EXCHANGE = '', PATOIS_CORPUS: CORPUS = '' } = process.env;
const [msgfmt, xmllint] = [findTool('msgfmt'), findTool('xmllint')];

const samples = ['default', 'dotnet', 'icu'].flatMap((syntax) =>
  fc.sample(sampleApp(syntax), { seed: 7, numRuns: 8 }).map(({ culture, source, target }, index) => {
    const some = Object.entries(target).filter((_, place) => (index + place) % 5 > 0);
    return { culture, catalog: appOf({ en: source, [culture]: Object.fromEntries(some) }, syntax) };
  }),
);

/** It throws, with the program's complaint, unless that exits with 0. */
const run = (program, args, input) => execFileSync(program, args, { input, stdio: 'pipe' });

it.skipIf(!msgfmt)('writes PO that msgfmt --check passes (needs gettext)', () => {
  for (const { catalog, culture } of samples) {
    const { bytes } = exported(catalog, culture, 'po');
    expect(run(msgfmt, ['--check', '--use-fuzzy', '-o', '-', '-'], bytes).length).toBeGreaterThan(0);
  }
});

describe.skipIf(!EXCHANGE)('with the schemas and files in PATOIS_EXCHANGE', () => {
  it.skipIf(!xmllint).each([
    ['xliff', 'oasis-xliff-1.2/xliff-core-1.2-strict.xsd'],
    ['xliff2', 'oasis-xliff-2/schemas/xliff_core_2.0.xsd'],
  ])('writes valid %s, which still imports once it is indented anew', (format, schema) => {
    for (const { catalog, culture } of samples) {
      const { path, bytes } = exported(catalog, culture, format);
      const indented = run(xmllint, ['--nonet', '--format', '--schema', join(EXCHANGE, schema), '-'], bytes);
      expect(imported(catalog, path, indented)).toMatchObject({ translations: [], refused: [] });
    }
  });

  function unitsIn(path) {
    const file = { path, bytes: readFileSync(join(EXCHANGE, path)) };
    return readExchangeFile(file, { sourceCulture: 'en' }).units;
  }

  it('reads every file', () => {
    const paths = readdirSync(EXCHANGE, { recursive: true }).filter((path) =>
      /\.(po|xlf2?|sdlxliff)$/.test(path),
    );
    expect(paths.flatMap(unitsIn).length).toBeGreaterThan(1000);
  });

  it.each([
    [
      'memoq-trados/test.txt_en-US_fr-FR.sdlxliff',
      'fr',
      /^First sentence/,
      /^Première phrase Seconde.* Modifier Et match CM\.$/,
    ],
    ['angular/translatedFile.xlf', 'de', /^Open a new/, /^Öffnen Sie/],
    ['angular/translatedFile.xlf2', 'en', /^Eintrag/, /^Entry \{\{number\(\)\}\} of total/],
    ['poedit/fr.po', 'fr', /All Posts/, /Tous les articles/],
    ['lingui/icu-cs.po', 'cs', /^Yellow/, /^Žlutý/],
  ])('imports a text of %s into an app with its source', (path, culture, source, target) => {
    const text = rawText(unitsIn(path).find((unit) => source.test(rawText(unit.source))).source);
    const catalog = readCatalog([{ path: 'App.json', bytes: Buffer.from(JSON.stringify({ text })) }], {
      defaultCulture: 'nl',
    });
    const { translations } = imported(catalog, path, readFileSync(join(EXCHANGE, path)));
    expect(translations).toMatchObject([
      { culture: expect.stringContaining(culture), text: expect.stringMatching(target) },
    ]);
  });

  it.each([
    ['crowdin-po/ru.po', 'one few many other'],
    ['crowdin-po/ar.po', 'zero one two few many other'],
    ['lingui/gettext-cs.po', 'one few other'],
  ])('finds the plural forms of %s', (path, forms) => {
    expect([...new Set(unitsIn(path).flatMap(({ form }) => form ?? []))].join(' ')).toBe(forms);
  });
});

describe.skipIf(!CORPUS)('over the folders in PATOIS_CORPUS', () => {
  it.each(
    ['resx-mudblazor', 'resx-blazorhero', 'i18next-frigate', 'i18next-actual', 'icu-seerr'].map(
      (set, index) => [set, EXCHANGE_FORMATS[index]],
    ),
  )(
    'changes nothing in %s through %s',
    async (set, format) => {
      const catalog = readCatalog(await readFolder(join(CORPUS, set)), {
        syntax: set.startsWith('icu') ? 'icu' : undefined,
      });
      const { path, bytes } = exported(catalog, catalog.cultures[1], format);
      const { translations, refused, outcomes } = imported(catalog, path, bytes);
      expect([translations, refused]).toEqual([[], []]);
      expect(outcomes.length).toBeGreaterThan(0);
    },
    30_000,
  );
});
