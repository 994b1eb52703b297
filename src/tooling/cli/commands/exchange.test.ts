import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { patois, projectOf } from '../../../../fixtures/resources/run-command.ts';

const EN = {
  save: 'Save',
  hello: 'Hello {{name}}',
  files_one: '{{count}} file',
  files_other: '{{count}} files',
};

/** A project that has sent its messages out as `format`. */
async function sent(format, { en = EN, de = { save: 'Sichern' }, flags = [] } = {}) {
  const dir = await projectOf({ 'r/App.json': JSON.stringify(en), 'r/App.de.json': JSON.stringify(de) });
  const file = `out/de.${format.startsWith('xliff') ? 'xlf' : format}`;
  const read = (path = file) => readFile(join(dir, path), 'utf8');
  const project = {
    dir,
    read,
    export: (...more) =>
      patois(dir, 'export', 'r', '--to', format, '--culture', 'de', '--out', 'out', ...flags, ...more),
    import: (...more) => patois(dir, 'import', file, '--into', 'r', ...flags, ...more),
    german: async () => JSON.parse(await read('r/App.de.json')),
    async edit(from, to, path = file) {
      const text = await read(path);
      expect(text.replace(from, to)).not.toBe(text);
      await writeFile(join(dir, path), text.replace(from, to));
    },
    async keysThatAre(kind) {
      const { findings } = JSON.parse((await patois(dir, 'check', 'r', '--json', ...flags)).out);
      return findings.filter((finding) => finding.kind === kind).map(({ key }) => key);
    },
  };
  expect((await project.export()).code).toBe(0);
  return project;
}

const cell = (source) => new RegExp(`(?<="${source.replace(/[{}]/g, '\\$&')}",")`);

describe('export', () => {
  it('writes format 1, with comments, state and protected placeholders', async () => {
    const dir = await projectOf({ 'r/App.json': '{\n// A greeting\n"hi": "Hi <b>{{name}}</b>"\n}' });
    await patois(dir, ...'export r --to xliff --culture de --out .'.split(' '));
    expect(await readFile(join(dir, 'de.xlf'), 'utf8')).toMatchInlineSnapshot(`
      "<?xml version="1.0" encoding="UTF-8"?>
      <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
        <file original="App" source-language="en" target-language="de" datatype="plaintext">
          <body>
            <trans-unit id="p1.de.f4200ff176cf.e71b7b62.4fe4bf3aed569fc0.9ce484222325" resname="hi" xml:space="preserve">
              <source>Hi <bpt id="1">&lt;b&gt;</bpt><ph id="2">{{name}}</ph><ept id="1">&lt;/b&gt;</ept></source>
              <target state="needs-translation"></target>
              <note>A greeting</note>
            </trans-unit>
          </body>
        </file>
      </xliff>
      "
    `);
  });

  it('leaves out what needs no work, and what a parent culture serves', async () => {
    const project = await sent('csv', {
      de: { save: 'Sichern', hello: 'Hallo', files_one: 'Datei', files_other: '{{count}} Dateien' },
    });
    await project.export('--needs-work', '--force', '--culture', 'de-AT');
    expect((await project.read()).match(/^"App","\w+"/gm)).toEqual(['"App","hello"']);
    expect(await project.read()).toContain("lacks the source's {{name}}");
    expect(existsSync(join(project.dir, 'out/de-AT.csv'))).toBe(false);
  });

  it("does not overwrite a file, which may hold a translator's work", async () => {
    expect(await (await sent('po')).export()).toMatchObject({
      code: 3,
      err: expect.stringContaining('--force'),
    });
  });
});

describe('import', () => {
  it('writes what passes, and names a fault and a stranger with their lines', async () => {
    const project = await sent('csv');
    await project.edit('Sichern', 'Speichern');
    await project.edit(cell('Hello {{name}}'), 'Hallo {{Name}}');
    await project.edit(/$/, 'App,gone,Gone,Weg\r\n');
    const { code, err } = await project.import();
    expect(code).toBe(1);
    expect(err).toContain('out/de.csv:3  "hello" uses {{Name}}');
    expect(err).toContain('out/de.csv:6  "gone" is no message of the source');
    expect(await project.german()).toEqual({ save: 'Speichern' });
  });

  it('takes a plural only whole', async () => {
    const project = await sent('po');
    await project.edit('msgstr[0] ""', 'msgstr[0] "Eine Datei"');
    expect((await project.import()).err).toContain('"files" has no _other');
    await project.edit('msgstr[1] ""', 'msgstr[1] "{{count}} Dateien"');
    expect((await project.import()).code).toBe(0);
    expect(await project.german()).toEqual({
      save: 'Sichern',
      files_one: 'Eine Datei',
      files_other: '{{count}} Dateien',
    });
  });

  it('puts ICU cases together, and misses no placeholder that one case lost', async () => {
    const en = { got: '{who} got {n, plural, one {# file} other {# files}}' };
    const project = await sent('csv', { en, de: {}, flags: ['--syntax', 'icu'] });
    await project.edit(cell('{who} got # file'), 'Eine Datei');
    expect((await project.import()).err).toContain(`"got[n=one]" lacks the source's {who}`);
    await project.edit('Eine Datei', '{who}: eine Datei');
    expect((await project.import()).err).toContain('came without got[n=other]');
    await project.edit(cell('{who} got # files'), '{who}: # Dateien');
    await project.import();
    expect(await project.german()).toEqual({
      got: '{n, plural, one {{who}: eine Datei} other {{who}: # Dateien}}',
    });
  });

  it.each(['xliff', 'xliff2', 'po', 'csv'])(
    'never overwrites a later change from %s, but fills a gap',
    async (format) => {
      const project = await sent(format);
      await project.edit('Sichern', 'Ablegen', 'r/App.de.json');
      expect(await project.import()).toMatchObject({ code: 0, out: 'de  1 newer in the folder\n' });
      await project.edit('Sichern', 'Speichern');
      expect(await project.import()).toMatchObject({
        code: 1,
        err: expect.stringContaining('changed since the export'),
      });
      expect(await project.german()).toEqual({ save: 'Ablegen' });

      await project.edit('Ablegen', '', 'r/App.de.json');
      await project.import();
      expect(await project.german()).toEqual({ save: 'Speichern' });
    },
  );

  it("fills no case of another language's column from the exported translation", async () => {
    const [en, de] = ['He} other {They', 'Er} other {Sie'].map((cases) => ({
      who: `{g, select, m {${cases}}}`,
    }));
    const project = await sent('csv', { en, de, flags: ['--syntax', 'icu'] });
    await project.edit(/"Original"(\r\n.*)/, '"Original","Translation (nl)"$1,Hij');
    expect((await project.import()).err).toContain('came without who[g=other]');
    expect(existsSync(join(project.dir, 'r/App.nl.json'))).toBe(false);
  });

  it('keeps a text whose letters a code page has made plain', async () => {
    const project = await sent('csv', { en: { save: 'Save' }, de: { save: 'In Łeba sichern' } });
    await project.edit(/^\uFEFF(.*)Ł/s, '$1L');
    expect((await project.import()).err).toContain('"save" has lost characters');
    expect(await project.german()).toEqual({ save: 'In Łeba sichern' });
  });

  it("leaves a translator's fuzzy text unreviewed, and out of an engine's reach", async () => {
    const project = await sent('po', { en: { save: 'Save' } });
    await project.edit('Sichern', 'Speichern');
    await project.edit('msgctxt', '#, fuzzy\nmsgctxt');
    await project.import();
    await project.edit('"Save"', '"Save all"', 'r/App.json');
    expect(await project.keysThatAre('unreviewed')).toEqual(['save']);
    const { out } = await patois(project.dir, 'translate', 'r', '--engine', 'deepl', '--dry-run');
    expect(out).toContain('0 messages');
  });

  it('replaces a text from a file with no stamps only when forced', async () => {
    const project = await sent('csv');
    await project.edit(/.*/s, 'Key,de\nsave,Speichern');
    expect((await project.import()).code).toBe(1);
    await project.import('--force');
    expect(await project.german()).toEqual({ save: 'Speichern' });
  });

  it.each([true, false])('marks a text outdated if its source has changed (edited: %s)', async (isEdited) => {
    const project = await sent('xliff2');
    if (isEdited) await project.edit('Sichern', 'Speichern');
    await project.edit('"Save"', '"Save all"', 'r/App.json');
    expect((await project.import()).out).toContain('and outdated');
    expect(await project.keysThatAre('outdated')).toEqual(['save']);
  });

  it.each([
    ['xliff', 'needs-review-translation', 'final'],
    ['xliff2', '"initial" subState', '"reviewed" subState'],
    ['po', '#, fuzzy\n', ''],
    ['csv', '"outdated"', 'ok'],
  ])('accepts an outdated text once %s confirms it', async (format, flag, confirmed) => {
    const project = await sent(format);
    await project.import();
    await project.edit('"Save"', '"Store"', 'r/App.json');
    await project.export('--force');
    await project.import();
    expect(await project.keysThatAre('outdated')).toEqual(['save']);
    await project.edit(flag, confirmed);
    expect((await project.import()).out).toBe('de  1 accepted\n');
    expect(await project.keysThatAre('outdated')).toEqual([]);
  });

  it('writes nothing in a dry run, or if one of the files cannot be read', async () => {
    const project = await sent('po');
    await project.edit('Sichern', 'Speichern');
    expect((await project.import('--dry-run')).out).toBe(
      'de  App  "save"  changed  "Speichern"\nde  1 changed\n',
    );
    expect((await project.import('r/App.json')).code).toBe(3);
    expect(await project.german()).toEqual({ save: 'Sichern' });
    expect(existsSync(join(project.dir, 'r/.patois'))).toBe(false);
  });

  it("starts a new culture in the folder's layout, with .NET's escapes", async () => {
    const dir = await projectOf({
      'r/App.resx': '<root><data name="a"><value>Set {0}</value></data></root>',
    });
    await patois(dir, ...'export r --to xliff --culture fr --out .'.split(' '));
    const file = await readFile(join(dir, 'fr.xlf'), 'utf8');
    await writeFile(join(dir, 'fr.xlf'), file.replace('</target>', '{<x id="1"/>}$&'));
    await patois(dir, 'import', 'fr.xlf', '--into', 'r');
    expect(await readFile(join(dir, 'r/App.fr.resx'), 'utf8')).toContain('<value>{{{0}}}</value>');
  });
});
