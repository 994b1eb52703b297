import { parseSync } from 'vite';
import { expect, it } from 'vitest';
import { scanSource } from './scan-source.ts';

const IMPORTS = `import { useLocalizer, useRichText as useRich, loadLocalizer, message, labels, type Localizer } from 'patois';
  import * as patois from 'patois';`;

const scan = (code: string) =>
  scanSource('a.tsx', `${IMPORTS} const cart = useLocalizer('Cart');\n${code}`, parseSync);
const keys = (code: string) =>
  scan(code)
    .uses.map(({ resource = '?', key, kind }) => `${resource}:${key}${kind === 'prefix' ? '*' : ''}`)
    .join(' ');

it.each([
  [`const t = useLocalizer(); t('a')`, 'translation:a'],
  [`const NAME = 'B'; const r = useRich(NAME); <p>{r('a')}</p>`, 'B:a'],
  [`async function f(o) { const t = await loadLocalizer(o, 'B'); t?.('a') }`, 'B:a'],
  [`patois.useLocalizer('B')('a')`, 'B:a'],
  [
    `const nav = cart.group('nav'); nav('a'); nav.group('x')('b'); nav.list()`,
    'Cart:nav.a Cart:nav.x.b Cart:nav.*',
  ],
  [
    `cart(x ? 'a' : 'b'); cart.has('c'); cart.dynamic(\`s.\${x}\`); cart.dynamic(x)`,
    'Cart:a Cart:b Cart:c Cart:s.* Cart:*',
  ],
  [`cart\`Hi \${a} and \${b}\``, 'Cart:Hi {0} and {1}'],
  [`const route = { title: message('B', 'a') }`, 'B:a'],
  [`const KEYS = { a: 'k.a' } as const; labels(cart, KEYS); labels(cart, { b: 'k.b' })`, 'Cart:k.a Cart:k.b'],
  [`const f = (x: Localizer<'B', 'g'>) => x('a')`, 'B:g.a'],
  [
    `interface P { x: Localizer<'B'> } const f = ({ x }: P) => x('a'); const g = (p: P) => p.x('b')`,
    'B:a B:b',
  ],
  [`class S { constructor(private x: Localizer<'B'>) {} f() { this.x('a') } }`, 'B:a'],
  [
    `function f() { const t = useLocalizer('A'); t('a') } function g() { const t = useLocalizer('B'); t('b') }`,
    'A:a B:b',
  ],
  [`function f(cart, message) { cart('a'); message('B', 'b') } // cart('c')`, ''],
])('finds the keys of %s', (code, expected) => {
  expect(keys(code)).toBe(expected);
  expect(scan(code).warnings).toEqual([]);
});

it.each([
  [`cart('s.' + x)`, 'Cart:s.*', 'known only at run time'],
  [`import { t } from './elsewhere'; t('a')`, '?:a', 'cannot be told'],
  [`useLocalizer('../B')('a')`, '?:a', "cannot be a file's name"],
  [`const a = b, b = a; cart(a)`, 'Cart:*', 'known only at run time'],
])('warns of %s', (code, expected, cause) => {
  expect(keys(code)).toBe(expected);
  expect(scan(code).warnings).toMatchObject([
    { file: 'a.tsx', line: 3, cause: expect.stringContaining(cause) },
  ]);
});

it('gives a translator comment to the first call after it', () => {
  const { uses } = scan(`
    // translators: a verb,
    // not a noun 😀
    const a = [cart('a', 'Order'), cart('b')];
    // an ordinary comment
    cart('c');
    const d = <p title={/* Translators: a tooltip */ cart('d')}>
      {/* translators: in JSX */}
      <b>{cart('e')}</b>
      {cart('f')}
    </p>;`);
  expect(uses.map(({ comment }) => comment)).toEqual([
    'a verb, not a noun 😀',
    undefined,
    undefined,
    'a tooltip',
    'in JSX',
    undefined,
  ]);
  expect(uses[0]?.defaultText).toBe('Order');
});

it('names the place of a syntax error', () => {
  expect(() => scan('/* 😀 */ cart(;')).toThrow(/^a.tsx:3:15 {2}The code cannot be parsed/);
});
