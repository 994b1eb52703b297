import { expect, it } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { newFilePath } from './new-file-path.ts';

/** A path may end in `=key` to give its file a key that the others lack. */
function sample(paths: string, pattern?: string) {
  const files = paths.split(',').map((entry) => {
    const [path = '', key = 'title'] = entry.trim().split('=');
    return [path, /json$/i.test(path) ? { [key]: 'x' } : ''];
  });
  return catalogOf(Object.fromEntries(files), { pattern });
}

const layout = (paths: string, pattern?: string) =>
  Array.from(
    sample(paths, pattern).resources.values(),
    ({ name, files }) => `${name}[${[...files.keys()].map((culture) => culture || '*').sort()}]`,
  ).join(' ');

it.each([
  ['Pages/Index.json, Pages/Index.pt_br.JSON', 'Pages/Index[*,pt-BR]'],
  ['A .sv.resx, A.zh-CHT.resx, A.sr@latin.resx', 'A[sr-Latn,sv,zh-Hant]'],
  ['A.razor.json, A.razor.fr.json, B.min.json=b', 'A.razor[*,fr] B.min[*]'],
  ['de.json', 'translation[de]'],
  ['en.json, de.json, aii.json, api.json=status', 'api[*] translation[aii,de,en]'],
  ['src/locales/en/a/b.json, src/locales/de/a/b.json', 'src/locales/a/b[de,en]'],
  ['en/A.json, de/A.json, api/A.json=status', 'A[de,en] api/A[*]'],
  ['api/A.json, api/A.de.json', 'api/A[*,de]'],
  ['sign-in.json, sign.json, log-in.json, my-account.json', 'log-in[*] my-account[*] sign[*] sign-in[*]'],
  ['my-page.json', 'my-page[*]'],
  ['home.json=a, cart.json=b, id.json=c', 'cart[*] home[*] id[*]'],
  ['hr/A.json, sales/A.json, admin/A.json', 'admin/A[*] hr/A[*] sales/A[*]'],
  ['A.json, Pages/B.json, de/A.json, de/Pages/B.json', 'A[*,de] Pages/B[*,de]'],
  ['it/A.json, it/A.de.json', 'it/A[*,de]'],
  ['it/A.it.json, it/A.de.json', 'it/A[de,it]'],
  ['de/A.de.json, en/A.en.json', 'A[de,en]'],
  ['hr/en.json, hr/de.json', 'hr/translation[de,en]'],
  ['en/id.json, de/id.json', 'id[de,en]'],
  ['my-app.json, my-app-en.json, my-app-pt-BR.json', 'my-app[*,en,pt-BR]'],
  [
    'enUS.json, ptBR.json, zhCHT.json, zhHansCN.json, es419.json',
    'translation[en-US,es-419,pt-BR,zh-Hans-CN,zh-Hant]',
  ],
  ['A.json, A.ptBR.json, B.myID.json=b, A.myPage.json', 'A[*,pt-BR] A.myPage[*] B.myID[*]'],
  ['en/A.json, pt-rBR/A.json, kab_KAB/A.json', 'A[en,kab,pt-BR]'],
  ['shop-en-us.json, shop-en-gb.json, shop-pt-br.json, shop-pt-pt.json', 'shop[en-GB,en-US,pt-BR,pt-PT]'],
  ['shop_de.json, shop_zh_hans.json, shop_fil.json, shop_ptBR.json', 'shop[de,fil,pt-BR,zh-Hans]'],
  ['shop-de.json, shop-fr.json, shop-fil.json=b, shop-old.json', 'shop[de,fr] shop-fil[*] shop-old[*]'],
  ['how-to-de.json, how-to-fr.json', 'how-to[de,fr]'],
  ['en-US/Resources.resw, de-DE/Resources.resw', 'Resources[de-DE,en-US]'],
  ['user.json, user-id.json', 'user[*] user-id[*]'],
])('reads %s as %s', (paths, expected) => {
  expect(layout(paths)).toBe(expected);
});

it.each([
  [
    '{name}-{culture}.json',
    'x/A.json, x/A-fr.json, my-app-de.json, B-pt-br.json',
    'B[pt-BR] my-app[de] x/A[*,fr]',
  ],
  ['{name}-{culture}.json', 'sign-in.json, sign-in-de.json', 'sign-in[*,de]'],
  ['{name}~{culture}.json', 'A~ptBR.json, A~kab-KAB.json, A~notes.json', 'A[kab,pt-BR] A~notes[*]'],
  ['{name}/{culture}.json', 'cart/de.json, cart/aii.json=b', 'cart[aii,de]'],
  ['{culture}/{name}.json', 'de/user.id.json, de/app/A.json', 'app/A[de] user.id[de]'],
])('follows the pattern %s for %s', (pattern, paths, expected) => {
  expect(layout(paths, pattern)).toBe(expected);
});

it.each([
  ['A.resx', 'A', 'de', 'A.de.resx'],
  ['A.resw', 'A', 'de', 'A.de.resw'],
  ['en.json, pt_BR.json', 'translation', 'zh-Hans', 'zh_Hans.json'],
  ['web/en/A.json, web/de/A.json', 'web/B', 'en', 'web/en/B.json'],
  ['en/A.json, de/A.json, B.json', 'B', 'de', 'de/B.json'],
  ['de/A.de.json, en/A.en.json', 'A', 'fr', 'fr/A.fr.json'],
  ['A.json, A.de.json', 'Pages/B', 'en', 'Pages/B.json'],
])('beside %s, puts %s in %s at %s', (paths, resource, culture, expected) => {
  expect(newFilePath(sample(paths), resource, culture)).toBe(expected);
});

it.each(['../B', '/B', 'a\\b', '.hidden', ''])('makes no file for the resource "%s"', (name) => {
  expect(() => newFilePath(sample('A.json'), name, 'de')).toThrow("cannot be a file's name");
});
