import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { compile } from '../../../fixtures/types/compile.ts';
import { generateTypes } from '../../catalog/generate-types.ts';

const Order = { label: 'Label', short: '{{field}} is short.', atLeast: '{{field}} needs {{count}}.' };

test('forms compile with no cast, and a wrong label, path, row, option or input does not', () => {
  const { status, errors } = compile({
    'resources.d.ts': generateTypes([catalogOf({ 'Order.json': Order })]),
    'forms.tsx': readFileSync('fixtures/types/forms.tsx', 'utf8'),
  });
  expect([errors, status]).toEqual([[], 0]);
});
