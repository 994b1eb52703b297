import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { KEY, shout } from '../../../../fixtures/engines/services.ts';
import { startService } from '../../../../fixtures/engines/start-service.ts';
import { contentsOf, jsonIn } from '../../../../fixtures/resources/folder-contents.ts';
import { patois, projectOf } from '../../../../fixtures/resources/run-command.ts';
import { data, resx } from '../../../../fixtures/resources/sample-files.ts';

const put = (dir, path, json) => writeFile(join(dir, path), JSON.stringify(json));
const translate = (dir, { flags }, ...argv) => patois(dir, 'translate', '.', ...flags, ...argv);

describe('what is translated', () => {
  it("fills what is missing, leaves a person's text, and changes nothing the second time", async () => {
    const service = await startService('azure');
    const dir = await projectOf({
      'A.json': { nav: { home: 'Home', back: 'Back' }, ok: 'Fine', blank: '' },
      'A.de.json': '{\r\n\t// Kept\r\n\t"ok": "Gut",\r\n\t"nav": {\r\n\t\t"home": ""\r\n\t}\r\n}',
      'A.fr.json': '{}',
    });
    expect(await translate(dir, service)).toEqual({
      code: 0,
      out: 'de  2 translated\nfr  3 translated\n',
      err: 'de  2 of 2\nfr  3 of 3\n',
    });
    const contents = await contentsOf(dir);
    expect(contents['A.de.json']).toBe(
      '{\r\n\t// Kept\r\n\t"ok": "Gut",\r\n\t"nav": {\r\n\t\t"home": "HOME",\r\n\t\t"back": "BACK"\r\n\t}\r\n}',
    );
    expect(JSON.stringify(contents)).not.toContain(KEY);
    expect((await translate(dir, service)).code).toBe(0);
    expect([await contentsOf(dir), service.requests.length]).toEqual([contents, 2]);
  });

  it("renews an engine's outdated text, but not a person's or one that a person has edited", async () => {
    const service = await startService('google');
    const dir = await projectOf({ 'A.json': { a: 'one', b: 'two', c: 'three' }, 'A.de.json': { c: 'drei' } });
    await translate(dir, service);
    await put(dir, 'A.de.json', { a: 'ONE', b: 'zwei', c: 'drei' });
    await put(dir, 'A.json', { a: 'one!', b: 'two!', c: 'three!' });
    await translate(dir, service);
    expect(await jsonIn(dir, 'A.de.json')).toEqual({ a: 'ONE!', b: 'zwei', c: 'drei' });
    expect((await patois(dir, 'check', '.')).out).toContain('3 of 3, 1 outdated, 1 unreviewed');
  });

  it("adds the forms that a person's plural lacks, and later renews only those", async () => {
    const service = await startService('deepl');
    const own = { n_one: '{{count}} кот', n_other: '{{count}} кота' };
    const dir = await projectOf({
      'A.json': { n_one: '{{count}} cat', n_other: '{{count}} cats' },
      'A.ru.json': own,
    });
    await translate(dir, service);
    expect(await jsonIn(dir, 'A.ru.json')).toEqual({
      ...own,
      n_few: '{{count}} CATS',
      n_many: '{{count}} CATS',
    });
    await put(dir, 'A.json', { n_one: '{{count}} dog', n_other: '{{count}} dogs' });
    await translate(dir, service);
    expect(await jsonIn(dir, 'A.ru.json')).toEqual({
      ...own,
      n_few: '{{count}} DOGS',
      n_many: '{{count}} DOGS',
    });
    expect((await translate(dir, service)).out).toBe('ru  0 translated\n');
  });

  it('follows a message that becomes a plural, and back', async () => {
    const service = await startService('azure');
    const dir = await projectOf({ 'A.de.json': {} });
    const plural = { n_one: 'A CAT', n_other: '{{count}} CATS' };
    for (const messages of [{ n: 'CATS' }, plural, { n: 'DOGS' }]) {
      await put(dir, 'A.json', messages);
      await translate(dir, service);
      expect(await jsonIn(dir, 'A.de.json')).toEqual(messages);
    }
  });

  it('leaves alone what a parent serves, or is about to', async () => {
    const service = await startService('deepl');
    const dir = await projectOf({
      'A.json': { a: 'one', b: 'two', c: 'three' },
      'A.de.json': { a: 'eins' },
      'A.de-AT.json': { b: 'zwo' },
      'A.en-GB.json': { a: 'One' },
    });
    expect((await translate(dir, service)).out).toBe(
      'de     2 translated\nde-AT  0 translated\nen-GB  0 translated\n',
    );
    expect((await translate(dir, service, '--culture', 'nb', '--culture', 'no')).out).toBe(
      'nb  3 translated\nno  0 translated\n',
    );
  });

  it.each([
    [{ 'en/app.json': { a: 'one' }, 'pt_BR/app.json': { a: 'um' } }, 'zh_Hant/app.json'],
    [{ 'en.json': { a: 'one' } }, 'zh-Hant.json'],
    [{ 'Pages/Home.resx': resx(data('a', 'one')) }, 'Pages/Home.zh-Hant.resx'],
  ])("starts a new culture in the folder's layout %#", async (files, path) => {
    const dir = await projectOf(files);
    await translate(dir, await startService('libretranslate'), '--culture', 'zh_hant');
    const contents = await contentsOf(dir);
    expect(Object.keys(contents)).toEqual([...Object.keys(files), path, '.patois/zh-Hant.jsonl'].sort());
    expect(contents[path]).toContain('ONE');
  });

  it.each([
    ['i18next-v3', 'en.json', (word) => ({ n: `{{count}} ${word}`, n_plural: `{{count}} ${word}s` })],
    [
      'formatjs',
      'en.json',
      (word) => ({ n: { defaultMessage: `{n, plural, one {# ${word}} other {# ${word}s}}` } }),
    ],
    [
      'chrome',
      'en/messages.json',
      (word) => ({ n: { message: `$WHO$, ${word} $$5`, placeholders: { who: { content: '$1' } } } }),
    ],
    ['wrapped', 'en.json', (word) => ({ en: { n: word } })],
    ['plain', 'en-US.json', (word) => ({ n: word })],
  ])('knows its own texts again in the dialect %s, from %s', async (dialect, path, messagesWith) => {
    const service = await startService('deepl');
    const dir = await projectOf({ [path]: messagesWith('cat') });
    const flags = ['--dialect', dialect, ...['ru', 'ja', 'fr'].flatMap((culture) => ['--culture', culture])];
    const each = (text) => `ru  ${text}\nja  ${text}\nfr  ${text}\n`;
    expect((await translate(dir, service, ...flags)).out).toBe(each('1 translated'));
    await put(dir, path, messagesWith('dog'));
    expect((await translate(dir, service, ...flags)).out).toBe(each('1 translated'));
    expect((await translate(dir, service, ...flags)).out).toBe(each('0 translated'));
    expect((await patois(dir, 'check', '.', ...flags)).out).toBe(each('100.0%  1 of 1, 1 unreviewed'));
    expect(JSON.stringify(await contentsOf(dir))).not.toMatch(/CAT|"person/);
  });

  it('counts in a dry run exactly what it would send, with no key', async () => {
    const service = await startService('azure');
    const dir = await projectOf({
      'A.json': { a: 'one', b: 'one', c: 'hi {{name}}' },
      'A.de.json': { c: 'he {{name}}' },
      'A.fr.json': {},
    });
    const before = await contentsOf(dir);
    const { code, out } = await translate(dir, service, '--dry-run');
    expect([code, await contentsOf(dir), service.requests]).toEqual([0, before, []]);
    await translate(dir, service, '--culture', 'fr');
    expect(out).toBe(
      `de  2 messages, 3 characters\nfr  3 messages, ${service.billed.join('').length} characters\n`,
    );
  });
});

describe('failures', () => {
  it('lists an answer that fails the checks, and writes the rest', async () => {
    const service = await startService('deepl', { translate: (text) => shout(text).replace(/<x.*x>/, '') });
    const dir = await projectOf({ 'A.json': { a: 'one', b: 'hi {{name}}' } });
    expect(await translate(dir, service, '--culture', 'de')).toEqual({
      code: 1,
      out: 'de  1 translated, 1 failed\n',
      err: expect.stringContaining(
        'A.json:3:3  error: "b" was not translated into de. The answer lost {{name}}.',
      ),
    });
    expect(await jsonIn(dir, 'A.de.json')).toEqual({ a: 'ONE' });
  });

  it('does not pay for a key that the file cannot take, and writes the rest', async () => {
    const service = await startService('azure');
    const dir = await projectOf({
      'A.json': { a: 'one', menu: 'Menu', c: 'two' },
      'A.de.json': { menu: { old: 'Alt' } },
    });
    expect(await translate(dir, service)).toMatchObject({ code: 1, out: 'de  2 translated, 1 failed\n' });
    expect(service.billed).toEqual(['one', 'two']);
  });

  it('goes on to the next culture after one that the engine lacks, and starts no file for it', async () => {
    const dir = await projectOf({ 'A.json': { a: 'one', b: '{{n}}' } });
    const result = await translate(dir, await startService('google'), '--culture', 'tlh', '--culture', 'de');
    expect(result).toMatchObject({ code: 1, out: 'tlh  0 translated, 2 left\nde   2 translated\n' });
    expect(Object.keys(await contentsOf(dir))).toEqual(['.patois/de.jsonl', 'A.de.json', 'A.json']);
  });

  it('keeps what came before a spent quota, and pays for nothing twice', async () => {
    const service = await startService('google', {
      intercept: (n) =>
        n === 2 ? { status: 403, json: { error: { message: 'Daily Limit Exceeded' } } } : undefined,
    });
    const messages = Array.from({ length: 400 }, (_, n) => [`m${n}`, `text ${n}`]);
    const dir = await projectOf({ 'A.json': Object.fromEntries(messages), 'A.de.json': {}, 'A.fr.json': {} });
    expect(await translate(dir, service)).toMatchObject({ code: 1, out: 'de  256 translated, 144 left\n' });
    expect(await translate(dir, service)).toMatchObject({
      code: 0,
      out: 'de  144 translated\nfr  400 translated\n',
    });
    expect(service.billed).toHaveLength(800);
  });

  it('does not overwrite what a person saves during the run', async () => {
    const dir = await projectOf({ 'A.json': { a: 'one' }, 'A.de.json': {} });
    const service = await startService('deepl', { intercept: () => put(dir, 'A.de.json', { a: 'eins' }) });
    expect(await translate(dir, service)).toMatchObject({
      code: 3,
      err: expect.stringContaining('has changed since it was read'),
    });
    expect(await jsonIn(dir, 'A.de.json')).toEqual({ a: 'eins' });
  });

  it.each([
    ['--culture de', 'Name an engine'],
    ['--engine babel', 'no engine "babel"'],
    ['--engine custom', 'translate.engine'],
    ['--engine apertium', 'add one with --culture'],
    ['--engine apertium --culture en', 'source language'],
  ])('refuses "%s"', async (line, message) => {
    const dir = await projectOf({ 'A.json': { a: 'one' } });
    expect(await patois(dir, 'translate', '.', ...line.split(' '))).toEqual({
      code: 2,
      out: '',
      err: expect.stringContaining(message),
    });
  });
});

describe("the plugin's options", () => {
  const appWith = (options) =>
    projectOf({
      'package.json': { type: 'module' },
      'vite.config.ts': `import { patois } from ${JSON.stringify(join(import.meta.dirname, '../../vite/index.ts'))};
        export default { plugins: [patois(${options})] };`,
      'public/resources/A.json': '{\n// A greeting\n"a": "Hi {{name}}, from Acme and Bolt" }',
    });

  it("give a function of one's own, the glossary and the cultures", async () => {
    const engine =
      '(texts, { from, to, comments }) => texts.map((text, n) => [text.toUpperCase(), from, to, comments[n]].join())';
    const dir = await appWith(
      `{ culture: { supported: ['en', 'sv'] }, translate: { glossary: ['Acme'], engine: ${engine} } }`,
    );
    expect((await patois(dir, 'translate')).code).toBe(0);
    expect(await jsonIn(dir, 'public/resources/A.sv.json')).toEqual({
      a: 'HI {{name}}, FROM Acme AND BOLT,en,sv,A greeting',
    });
  });

  it('give an engine its address', async () => {
    const { url } = await startService('libretranslate');
    const dir = await appWith(`{ translate: { engine: 'libretranslate', url: '${url}' } }`);
    await patois(dir, 'translate', '--culture', 'de', '--glossary', 'Bolt');
    expect(await jsonIn(dir, 'public/resources/A.de.json')).toEqual({ a: 'HI {{name}}, FROM ACME AND Bolt' });
  });
});
