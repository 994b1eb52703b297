import { signal } from '@preact/signals';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogOf, data, resx } from '../../../fixtures/resources/sample-files.ts';
import { checkCatalog } from '../../catalog/checks/check-catalog.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { createDispatcher } from '../../runtime/dispatcher/owner.ts';
import { createAudit } from './audit.ts';
import { editedFile, fileDrafts } from './file-drafts.ts';
import { createOverlay } from './overlay.ts';

const base = catalogOf({
  'Cart.json': {
    sum: { total: 'Total {{amount}}' },
    items_one: '{{count}} item',
    items_other: '{{count}} items',
  },
  'Cart.de.json': { sum: { total: 'Summe {{amount}}' } },
  'Form.resx': resx(data('sum.total', 'Total {0}')),
});
const CULTURES = ['en', 'de', 'de-AT', 'ru'];

const anyEdit = fc.record({
  resource: fc.constantFrom('Cart', 'Form'),
  culture: fc.constantFrom(...CULTURES),
  key: fc.constantFrom('sum.total', 'items_one', 'items_few', 'items_other'),
  field: fc.constant('text'),
  value: fc.constantFrom('plain', '{{amount}}', '{{count}}', '{0}', '<b>open'),
});

function savedCatalog(edits) {
  const files = [...base.resources.values()].flatMap((resource) => [...resource.files.values()]);
  const all = [...files, ...fileDrafts(edits).map((draft) => editedFile(base, draft))];
  return readCatalog([...new Map(all.map(({ path, bytes }) => [path, { path, bytes }])).values()]);
}

test('finds after each edit what `patois check` finds in the saved files', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyEdit, { maxLength: 6 }), async (all) => {
      const owner = createDispatcher();
      const overlay = createOverlay(base);
      const catalog = signal(overlay([], CULTURES));
      const audit = createAudit(owner, catalog);
      for (let count = 1; count <= all.length; count++) {
        const edits = all.slice(0, count);
        catalog.value = overlay(edits, CULTURES);
        do await owner.invokeAsync(() => {});
        while (audit.busy.value);

        const { coverage, findings } = checkCatalog(savedCatalog(edits), CULTURES);
        const verdicts = CULTURES.flatMap((culture) =>
          ['Cart', 'Form'].map((name) => audit.verdict(name, culture)),
        );
        const faults = verdicts.flatMap((verdict) => [...verdict.faults.values()].flat());
        const causes = (found) => found.map(({ culture, cause }) => `${culture} ${cause}`).sort();
        expect(causes(faults)).toEqual(causes(findings.filter(({ kind }) => kind !== 'missing')));
        expect(CULTURES.map(audit.coverage)).toEqual(coverage.map(({ percent }) => percent));
      }
    }),
    { seed: 1 },
  ));

test('checks again only the culture that was edited', async () => {
  const owner = createDispatcher();
  const overlay = createOverlay(base);
  const catalog = signal(overlay([], CULTURES));
  const audit = createAudit(owner, catalog);
  async function verdicts() {
    do await owner.invokeAsync(() => {});
    while (audit.busy.value);
    return CULTURES.map((culture) => audit.verdict('Cart', culture));
  }
  const before = await verdicts();
  catalog.value = overlay(
    [{ resource: 'Cart', culture: 'ru', key: 'sum.total', field: 'text', value: 'Итого' }],
    CULTURES,
  );
  expect((await verdicts()).map((verdict, index) => verdict === before[index])).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
