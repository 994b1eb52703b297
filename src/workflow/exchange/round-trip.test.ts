import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appOf, exported, imported } from '../../../fixtures/resources/exchange.ts';
import { sampleApp } from '../../../fixtures/resources/sample-app.ts';
import { exportUnits } from './export-units.ts';
import { EXCHANGE_FORMATS, writeExchangeFile } from './write-exchange-file.ts';

const SETTINGS = { seed: 1204, numRuns: 20 };

describe.each(['default', 'dotnet', 'icu'])('export then import, in the %s syntax', (syntax) => {
  it.each(EXCHANGE_FORMATS)('changes no text through %s, and restores each to the letter', (format) => {
    const property = fc.property(sampleApp(syntax), ({ culture, source, target }) => {
      const catalog = appOf({ en: source, [culture]: target }, syntax);
      const { path, bytes } = exported(catalog, culture, format);
      expect(imported(catalog, path, bytes)).toMatchObject({ translations: [], refused: [] });

      const restored = imported(appOf({ en: source }, syntax), path, bytes);
      expect([restored.refused, restored.texts]).toEqual([[], target]);
    });
    fc.assert(property, SETTINGS);
  });

  it.each(EXCHANGE_FORMATS)('keeps the meaning of texts that a translator wrote in %s', (format) => {
    const property = fc.property(sampleApp(syntax, { portable: true }), ({ culture, source, target }) => {
      const unitsOf = (texts) =>
        exportUnits(appOf({ en: source, [culture]: texts }, syntax), new Map(), culture);
      const written = unitsOf(target);
      // Without the originals, each text has to be put together from its units.
      const units = written.units.map((unit) => ({ ...unit, original: undefined }));
      const { path, bytes } = writeExchangeFile({ ...written, units }, format);

      const { texts, refused } = imported(appOf({ en: source }, syntax), path, bytes);
      const pieces = (outgoing) => outgoing.units.map((unit) => unit.target?.pieces);
      expect([refused, pieces(unitsOf(texts))]).toEqual([[], pieces(written)]);
    });
    fc.assert(property, SETTINGS);
  });
});
