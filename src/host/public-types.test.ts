import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogOf } from '../../fixtures/resources/sample-files.ts';
import { compile } from '../../fixtures/types/compile.ts';
import { generateTypes } from '../catalog/generate-types.ts';

const Cart = {
  title: 'Cart',
  hello: 'Hello {{name}}',
  items_one: 'One item',
  items_other: '{{count}} items',
  range: '{0} to {1}',
  size: { small: 'Small', large: 'Large' },
};

test('a wrong resource, key, value, label, service or route parameter fails to compile', () => {
  const { status, errors } = compile({
    'resources.d.ts': generateTypes([catalogOf({ 'Cart.json': Cart })]),
    'misuse.tsx': readFileSync('fixtures/types/misuse.tsx', 'utf8'),
  });
  expect([errors, status]).toEqual([[], 0]);
});

test('checking grows in line with the keys, up to 10,000 of them', () => {
  const [small, large] = [1000, 10_000].map((size) => {
    const keys = Array.from({ length: size }, (_, index) => `group${index % 50}.key${index}`);
    const calls = keys.slice(0, 1000).map((key) => `t('${key}', { name: 'Ada' });`);
    return compile({
      'resources.d.ts': generateTypes([
        catalogOf({ 'Big.json': Object.fromEntries(keys.map((key) => [key, '{{name}}'])) }),
      ]),
      'app.ts': `import { useLocalizer } from 'patois';\nconst t = useLocalizer('Big');\nt.group('group1')('key1', { name: 1 });\n${calls.join('\n')}`,
    });
  });
  expect([large.errors, large.status]).toEqual([[], 0]);
  // If a call cost a pass over the keys, these 1,000 calls would add millions.
  expect(large.instantiations - small.instantiations).toBeLessThan(9000 * 100);
});

test('every example in the README and the docs compiles', () => {
  const files = {};
  for (const page of [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ]) {
    for (const { 1: extension, 2: code, index } of readFileSync(page, 'utf8').matchAll(
      /^```(tsx?)\n(.*?)^```/gms,
    )) {
      // An example that starts with its file's name can be imported by the others on its page.
      files[`${page}/${/^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `at-${index}.${extension}`}`] = code;
    }
  }
  const { status, errors } = compile(files);
  expect([errors, status]).toEqual([[], 0]);
  expect(Object.keys(files).length).toBeGreaterThan(20);
});
