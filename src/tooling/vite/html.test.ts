import { expect, it } from 'vitest';
import { withHeadTags } from './html.ts';

const ENTRY =
  '<script type="module" crossorigin src="/a.js"></script><link rel="modulepreload" href="/b.js">';
const STYLE = '<link rel="stylesheet" href="/a.css">';
const CHARSET = '<meta charset="utf-8">';

it("asks for the app's code before the head script, and for its styles after", () => {
  expect(withHeadTags(`<head>${STYLE}${ENTRY}</head>`, '[boot]')).toBe(
    `<head>${CHARSET}${ENTRY}[boot]${STYLE}</head>`,
  );
});

it.each([
  '<script defer src="/settings.js"></script>',
  '<script type="importmap">{}</script>',
  '<base href="/app/">',
  '<meta http-equiv="Content-Security-Policy" content="default-src https:">',
])("leaves the app's code behind %s", (before) => {
  expect(withHeadTags(`<head>${before}\n${ENTRY}</head>`, '[boot]')).toBe(
    `<head>${CHARSET}[boot]${before}\n${ENTRY}</head>`,
  );
});

it('leaves code that could run at once behind the head script', () => {
  const eager = '<script type="module" async src="/a.js"></script>';
  expect(withHeadTags(`<head>${eager}</head>`, '[boot]')).toBe(`<head>${CHARSET}[boot]${eager}</head>`);
});
