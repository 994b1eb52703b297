import { expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { buildBundle } from '../../catalog/build-bundle.ts';
import { draftBundle } from './draft-bundle.ts';

test("gives the texts that a build of the draft would, a library's included", () => {
  const library = catalogOf({
    'A.json': { a: 'lib a', b: 'lib b', c: 'lib c' },
    'A.de.json': { a: 'Bib a', b: 'Bib b' },
  });
  const base = catalogOf({ 'A.json': { a: 'app a', d: 'app d' }, 'A.de.json': { d: 'alt' } });
  const draft = catalogOf({ 'A.json': { a: 'app a', d: 'app d' }, 'A.de.json': { b: 'neu', d: '' } });
  const texts = (bundle) => bundle.flatMap(({ messages }) => Object.entries(messages)).sort();
  const built = buildBundle([base, library], 'A', 'de');
  expect(texts(draftBundle(base, draft, 'A', 'de', built))).toEqual(
    texts(buildBundle([draft, library], 'A', 'de')),
  );
});
