// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code to be scanned
import { parseSync } from 'vite';
import { expect, it } from 'vitest';
import { scanReach } from './scan-reach.ts';

const START = `import { useLocalizer, loadLocalizer, message, labels, useForm, type Localizer } from 'patois';
  import * as P from 'patois';
  const t = useLocalizer('Cart');`;

const reach = (code) =>
  scanReach('a.tsx', `${START}\n${code}`, parseSync)
    .reaches.map(({ resource = '?', key, kind }) => `${resource}:${key}${kind === 'prefix' ? '*' : ''}`)
    .join(' ');

it.each([
  [
    "t('a'); t`Hi ${x}`; t(['b', 'c']); t?.('d'); (t as any)('e')",
    'Cart:a Cart:Hi {0} Cart:b Cart:c Cart:d Cart:e',
  ],
  ["const nav = t.group('nav'); const same = nav; same('a'); nav.has('b')", 'Cart:nav.a Cart:nav.b'],
  ["useMemo(() => t('a'), [t]); const o = { t: 1 }; o.t; let x: typeof t", 'Cart:a'],
  ["const KEYS = { a: 'k.a' } as const; t(KEYS.a)", 'Cart:k.a'],
  ["P.useLocalizer('B')('a'); P.message('C', 'b'); useLocalizer(name)('c')", 'B:a C:b ?:c'],
  ["switch (x) { case 1: const u = useLocalizer('B'); case 2: u('a') }", 'B:a'],
  ["function f(t, u: Localizer<'B'>) { t('a'); u('b'); u.dynamic(x) }", ''],
])('pins down %s', (code, expected) => {
  expect(reach(code)).toBe(expected);
});

it.each([
  ['t.dynamic(`status.${x}`); t.group("a").list(); t.group(x)("b")', 'Cart:status.* Cart:a.* Cart:*'],
  ["const state = { key: 'a' }; t(state.key)", 'Cart:*'],
  ["const KEYS = { a: 'a', ...more } as const; t(KEYS.a)", 'Cart:*'],
  ['t(...args)', 'Cart:*'],
  ["helper(t.group('nav'))", 'Cart:nav.*'],
  ["labels(t.group('size'), { s: 'small' })", 'Cart:size.*'],
  ['<Row t={t} />', 'Cart:*'],
  ['const props = { t }', 'Cart:*'],
  ['keys.map(t.dynamic)', 'Cart:*'],
  ['t.call(null, key)', 'Cart:*'],
  ['export { t }', 'Cart:*'],
  ["export const u = await loadLocalizer(host, 'B')", 'B:*'],
  ["const useText = () => useLocalizer('B')", 'B:*'],
  ["let u = useLocalizer('B'); u('a')", 'B:*'],
  ["const { dynamic } = useLocalizer('B')", 'B:*'],
  ["loadLocalizer(owner, 'B').then((u) => u('a'))", 'B:*'],
  ["useForm({ labels: { a: message('B', 'a') } })", 'B:* B:a'],
  [
    "const label = (key) => message('B', key); useForm({ ...base, labels: { a: label('a'), id: null } })",
    'B:*',
  ],
  ['(labels) => useForm({ labels })', '?:*'],
  ['export const useOwnForm = useForm', '?:*'],
  ["const keys = ['a']; keys.unshift(x); t(keys)", 'Cart:*'],
  ['t.dynamic(`${resource}:title`)', 'Cart:* ?:*'],
  ["const key = 'a'; function f() { for (var key of keys) {} t(key) }", 'Cart:*'],
  ['const use = useLocalizer', '?:*'],
  ['const { message: m } = P', '?:*'],
  ["export * from 'patois'", '?:*'],
  ["export { useRichText as useText } from 'patois'", '?:*'],
  ["host.i18next.t('Cart:a')", '?:*'],
])('takes a whole group or resource for %s', (code, expected) => {
  expect([...new Set(reach(code).split(' '))].join(' ')).toBe(expected);
});

it.each([
  [
    "'use client'; export const A = memo(() => run()); A.displayName = 'A'; async function f() { await x }",
    false,
  ],
  ['register(A)', true],
  ['shown.value = A', true],
  ['if (x) run()', true],
  ["const title = host.i18next.t('a')", true],
  [
    "import { loadLocalizer } from 'patois'; const title = loadLocalizer(host, 'A').then((t) => t('a'))",
    true,
  ],
  ['export const text = f(await x)', true],
])('tells whether %s acts as it is loaded', (code, expected) => {
  expect(scanReach('a.tsx', code, parseSync).actsOnLoad).toBe(expected);
});
