import { expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { buildBundle } from '../../catalog/build-bundle.ts';
import { draftBundle } from './draft-bundle.ts';

const texts = (bundle) => bundle.flatMap(({ messages }) => Object.entries(messages)).sort();

test("gives the texts that a build of the draft would, a library's included", () => {
  const library = catalogOf({
    'A.json': { a: 'lib a', b: 'lib b', c: 'lib c' },
    'A.de.json': { a: 'Bib a', b: 'Bib b' },
  });
  const base = catalogOf({ 'A.json': { a: 'app a', d: 'app d' }, 'A.de.json': { d: 'alt' } });
  const draft = catalogOf({ 'A.json': { a: 'app a', d: 'app d' }, 'A.de.json': { b: 'neu', d: '' } });
  const built = buildBundle([base, library], 'A', 'de');
  expect(texts(draftBundle(base, draft, 'A', 'de', built))).toEqual(
    texts(buildBundle([draft, library], 'A', 'de')),
  );
});

test.each([[['eins']], ['']])('drops the items that the draft takes out of an array: %j', (tips) => {
  const source = { 'A.json': { tips: ['one', 'two'] } };
  const base = catalogOf({ ...source, 'A.de.json': { tips: ['eins', 'zwei'] } });
  const draft = catalogOf({ ...source, 'A.de.json': { tips } });
  expect(texts(draftBundle(base, draft, 'A', 'de', buildBundle([base], 'A', 'de')))).toEqual(
    texts(buildBundle([draft], 'A', 'de')),
  );
});
