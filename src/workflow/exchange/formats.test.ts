import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { appOf, bytesOf, exported, exportedText, imported } from '../../../fixtures/resources/exchange.ts';
import { formOf, targetForms } from '../reading/plural-samples.ts';
import { parsePluralRule } from './po/parse-plural-rule.ts';
import { writePluralRule } from './po/write-plural-rule.ts';

const en = {
  hello: 'Hello <b>{{name}}</b>. Bye.',
  save: 'Save',
  files_one: '{{count}} file',
  files_other: '{{count}} files',
};
const app = appOf({ en });

const xliff1 = (units, language = 'de') =>
  `<xliff version="1.2"><file original="App" target-language="${language}"><body><group>${units}</group></body></file></xliff>`;
const xliff2 = (units) =>
  `<x:xliff xmlns:x="urn:x" version="2.1" trgLang="de"><x:file original="App">${units}</x:file></x:xliff>`;

describe('XLIFF', () => {
  const HELLO = { hello: 'Hallo <b>{{name}}</b>. Tschüss.' };

  it.each([
    ['g and x, by id', '<target>Hallo <g id="1"><x id="2"/></g>. Tschüss.</target>'],
    ['a typed placeholder', '<target>Hallo <bx id="1"/>{{name}}<ex id="1"/>. Tschüss.</target>'],
    [
      "a tool's own markup",
      '<target>Hallo <bpt id="1">{}</bpt><ph id="2">&lt;mq:rxt/&gt;</ph><ept id="1">{}</ept>. Tschüss.</target>',
    ],
    [
      'CDATA, beside a suggestion',
      '<target><![CDATA[Hallo <b>{{name}}</b>. Tschüss.]]></target><alt-trans><target>Nein</target></alt-trans>',
    ],
    ['indentation', '<target>\n   Hallo <g id="1"><x id="2"/></g>.\n   Tschüss.\n  </target>'],
    [
      'segments with a tracked deletion',
      '<target><mrk mtype="seg">Hallo <g id="1"><x id="2"/></g>.</mrk> <mrk mtype="seg"><mrk mtype="x-sdl-deleted">Ade</mrk>Tschüss.</mrk></target>',
    ],
  ])('reads a target with %s', (_, target) => {
    const { texts, refused } = imported(
      app,
      'a.xlf',
      xliff1(`<trans-unit id="hello">${target}</trans-unit>`),
    );
    expect([texts, refused]).toEqual([HELLO, []]);
  });

  it('joins the segments of XLIFF 2 in their order, and refuses half a translation', () => {
    const unit = (
      last,
    ) => `<x:unit id="hello"><x:originalData><x:data id="d">{{name}}</x:data></x:originalData>
      <x:segment><x:source>Bye.</x:source>${last}</x:segment><x:ignorable><x:source> </x:source></x:ignorable>
      <x:segment><x:source>Hello</x:source><x:target order="1">Hallo <x:sc id="1"/><x:ph id="9" dataRef="d"/><x:ec startRef="1"/>.</x:target></x:segment></x:unit>`;
    const withoutSource = (xml) =>
      xliff2(xml)
        .replace('Bye.', '')
        .replace('>Hello<', '><')
        .replace('<x:source> </x:source>', '<x:target> </x:target>');
    expect(
      imported(app, 'a.xlf', withoutSource(unit('<x:target order="3">Tsch<x:cp hex="FC"/>ss.</x:target>')))
        .texts,
    ).toEqual(HELLO);
    expect(imported(app, 'a.xlf', xliff2(unit(''))).refused).toEqual(['"hello" is translated only in part']);
  });

  it('needs only the id of a unit that it exported, and takes de-DE for de', () => {
    const [, id] = /id="([^"]+)" resname="save"/.exec(exportedText(app, 'de', 'xliff'));
    const file = xliff1(`<trans-unit id="${id}"><target>Sichern</target></trans-unit>`, 'de-DE').replace(
      'App',
      'C:\\job.xlf',
    );
    expect(imported(app, 'a.sdlxliff', file).translations).toMatchObject([
      { culture: 'de', key: 'save', text: 'Sichern' },
    ]);
  });

  it("places another tool's unit by its source, and passes over a copy that is marked new", () => {
    const foreign = (target) =>
      xliff1(`<trans-unit id="9f2"><source>Save</source>${target}</trans-unit>`).replace('App', 'ng');
    expect(imported(app, 'a.xlf', foreign('<target>Sichern</target>')).texts).toEqual({ save: 'Sichern' });
    expect(imported(app, 'a.xlf', foreign('<target state="new">Save</target>'))).toMatchObject({
      translations: [],
      warnings: [{}],
    });
  });

  it.each(['"Sichern"', 'SYSTEM "secret.txt"'])('resolves no entity: %s', (definition) => {
    const file = `<!DOCTYPE xliff [<!ENTITY e ${definition}>]>${xliff1('<trans-unit id="save"><target>&e;</target></trans-unit>')}`;
    expect(() => imported(app, 'a.xlf', file)).toThrow(/^a\.xlf:1:\d+ .*never resolved/);
  });
});

describe('PO', () => {
  const po = (language, rule, forms) =>
    `msgid ""\nmsgstr "Language: ${language}\\nPlural-Forms: ${rule}\\n"\n\nmsgctxt "App:files"\nmsgid "{{count}} file"\nmsgid_plural "x"\n${forms.map((form, index) => `msgstr[${index}] "{{count}} ${form}"`).join('\n')}`;
  const RUSSIAN = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';

  it.each([
    ['ru', `nplurals=3; plural=${RUSSIAN};`, ['one', 'few', 'many']],
    ['ru', `nplurals=4; plural=(${RUSSIAN});`, ['one', 'few', 'many', 'other']],
    ['cs', 'nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;', ['one', 'few', 'other']],
    ['cs', '', ['one', 'few', 'other']],
    [
      'lv',
      'nplurals=3; plural=(n%10==1 && n%100!=11 ? 2 : !(n%10) || n%100/10==1 ? 0 : 1);',
      ['zero', 'other', 'one'],
    ],
    ['fr', 'nplurals=2; plural=(n > 1);', ['one', 'other']],
  ])('maps the forms of %s by the rule "%s"', (language, rule, forms) => {
    const expected = Object.fromEntries(forms.map((form) => [`files_${form}`, `{{count}} ${form}`]));
    expect(imported(app, 'a.po', po(language, rule, forms)).texts).toEqual(expected);
  });

  it.each(['plural=process.exit(1);', 'plural=n+5;', `plural=${'('.repeat(9000)}n;`])(
    'refuses a rule that is none (%#)',
    (rule) => {
      expect(() => imported(app, 'a.po', po('de', rule, ['a', 'b']))).toThrow(/^a\.po:5 .*Plural-Forms/);
    },
  );

  it('writes a rule that agrees with Intl', () => {
    const counts = [...Array(1200).keys(), 1_000_000, 2_000_001];
    for (const culture of 'ar be br cs cy de fil fr ga gd gv he is ja lt lv mk mt pl pt pt-PT ro ru sl'.split(
      ' ',
    )) {
      const forms = targetForms('en', culture, false).map(({ form }) => form);
      const rule = parsePluralRule(/plural=(.*);/.exec(writePluralRule(culture, forms))[1]);
      expect(
        counts.filter((n) => forms[rule(n)] !== formOf(culture, false, n)),
        culture,
      ).toEqual([]);
    }
  });

  it('reads its charset, wrapped lines and escapes, and keeps a fuzzy text unreviewed', () => {
    const file =
      'msgid ""\r\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\r\n#, fuzzy\r\nmsgid "Save"\r\nmsgstr "Ü \\"a"\r\n"\\" \\303\\244"\r\n#~ msgid "x"';
    expect(imported(app, 'de.po', Buffer.from(file, 'latin1')).translations).toMatchObject([
      { key: 'save', text: 'Ü "a" ä', engine: 'import' },
    ]);
  });

  it('takes one form of a plural where a parent culture serves the others', () => {
    const catalog = appOf({ en, de: { files_one: 'Eine Datei', files_other: '{{count}} Dateien' } });
    const file = 'msgid "files"\nmsgid_plural "x"\nmsgstr[0] "Ein File"\nmsgstr[1] ""';
    expect(imported(catalog, 'de-AT.po', file).texts).toEqual({ files_one: 'Ein File' });
  });

  it('names the line of a stray quote', () => {
    expect(() => imported(app, 'de.po', 'msgid "Save"\nmsgstr "a "b" c"')).toThrow(/^de\.po:2 /);
  });
});

describe('sheets', () => {
  const TABLE = 'Key,Translation (de)\nsave,"Größe; ""neu"",\nja"\n';
  const RESULT = { save: 'Größe; "neu",\nja' };

  it.each([
    [
      'semicolons in a code page',
      Buffer.from(TABLE.replace(/^(\w+),/gm, '$1;').replaceAll('\n', '\r\n'), 'latin1'),
    ],
    ['tabs in UTF-16', Buffer.from(`\uFEFF${TABLE.replace(/^(\w+),/gm, '$1\t')}`, 'utf16le')],
    ['a title and empty rows', `sep=,\n"Job 5, part "A\n,,\n${TABLE.replace('\n', '\n\n,\n')},\n`],
    ['full-width brackets', TABLE.replace(' (de)', '（de）')],
    ['moved columns, named by culture', 'Notes,DE,en, key \nx,"Größe; ""neu"",\nja",Save,save'],
  ])('reads CSV with %s', (_, content) => {
    expect(imported(app, 'a.csv', content)).toMatchObject({ texts: RESULT, refused: [] });
  });

  const byCulture = (content, options) =>
    imported(app, 'a.csv', content, options).translations.map(({ culture, text }) => `${culture} ${text}`);

  it.each([
    ['No,Key,en,de\n1,save,Save,Ja', ['de Ja']],
    ['ID,Key,Translation (de)\n1,save,Ja', ['de Ja']],
    ['Key,ID,EN,DE,NO\nsave,1,Save,Ja,Jo', ['de Ja', 'no Jo']],
    ['Key,de,id\nsave,Ja,Ya', ['de Ja', 'id Ya']],
    ['id,id\nsave,Ya', ['id Ya']],
    ['Key,no\nsave,Jo', ['no Jo']],
    ['Key,Translation (de),Translation (old)\nsave,Ja,Nein', ['de Ja']],
    ['Key,de,Translation by\nsave,Ja,Anna', ['de Ja']],
    ['Key,Translation (tlh)\nsave,HIja', ['tlh HIja']],
  ])('tells a culture from a word in the header of %j', (content, texts) => {
    expect(byCulture(content)).toEqual(texts);
  });

  it("takes the stamp's culture under a heading that names none", () => {
    const sheet = exportedText(appOf({ en: { save: 'Save' }, de: { save: 'Ja' } }), 'de', 'csv');
    expect(byCulture(sheet.replace('(de)', '(new)'))).toEqual(['de Ja']);
  });

  it('takes only the named culture of a sheet that has several', () => {
    const sheet = 'Key,de-DE,fr\nsave,,Oui\nfiles_other,{{count}} Dateien,\nfiles_one,{{count}} Datei,';
    expect(byCulture(sheet, { culture: 'de' })).toEqual(['de {{count}} Dateien', 'de {{count}} Datei']);
    expect(imported(app, 'a.csv', sheet, { culture: 'de' }).warnings).toMatchObject([
      { cause: 'The translations in fr are passed over' },
    ]);
    expect(() => byCulture(sheet, { culture: 'it' })).toThrow('in de-DE, fr, and none is in it');
  });

  it('does not take UTF-8 with one stray byte for a code page', () => {
    const content = Buffer.concat([Buffer.from(TABLE), Buffer.from([0xe4, 0x0a])]);
    expect(() => imported(app, 'a.csv', content)).toThrow(/^a\.csv:4:1 .*not valid UTF-8/);
  });

  it("takes the culture's code page, and asks where the text looks wrong in it", () => {
    const csv = (culture, text) => Buffer.from(`Key,${culture}\nsave,${text}`, 'latin1');
    expect(imported(app, 'a.csv', csv('ru', '\xc4\xe0')).texts).toEqual({ save: 'Да' });
    expect(() => imported(app, 'a.csv', csv('de', 'Zur\x9fck'))).toThrow(/^a\.csv:2:.*--encoding/);
    expect(imported(app, 'a.csv', csv('de', 'Zur\x9fck'), { encoding: 'macintosh' }).texts).toEqual({
      save: 'Zurück',
    });
  });

  it.each([
    ['Key,pl\nsave,Zako?cz', /has \? where/],
    ['Key,de\nsave,Ja, bitte', /more cells/],
    ['Key,de\nsave,#NAME?', /formula/],
  ])('refuses a damaged cell in %j', (content, cause) => {
    expect(imported(app, 'a.csv', content)).toMatchObject({
      translations: [],
      refused: [expect.stringMatching(cause)],
    });
  });

  it.each(['=1+1', '+1', '-x', '@a', '007', '1.10', '1/2', 'TRUE', "'=1"])('guards %s in CSV', (text) => {
    expect(exportedText(appOf({ en: { a: text } }), 'de', 'csv')).toContain(`"a","'${text}"`);
  });

  const workbook = (rows, strings = '') =>
    zipSync({
      'xl/worksheets/sheet1.xml': strToU8('<worksheet><sheetData/></worksheet>'),
      'xl/worksheets/sheet2.xml': strToU8(
        `<worksheet><sheetData><row r="3"><c r="B3" t="s"><v>0</v></c><c r="AA3" t="s"><v>1</v></c></row>${rows}</sheetData></worksheet>`,
      ),
      'xl/sharedStrings.xml': strToU8(
        `<sst><si><t>Key</t></si><si><t>de</t></si><si><t>save</t></si>${strings}</sst>`,
      ),
      'xl/styles.xml': strToU8(
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
      ),
    });
  const row = (cell) => `<row><c r="B4" t="s"><v>2</v></c><c r="AA4" ${cell}</c></row>`;

  it('reads shared strings with runs, and refuses a date', () => {
    const runs = '<si><r><t>Si</t></r><r><t>chern_x000D_\n!</t></r><rPh><t>no</t></rPh></si>';
    expect(imported(app, 'a.xlsx', workbook(row('t="s"><v>3</v>'), runs)).texts).toEqual({
      save: 'Sichern\n!',
    });
    expect(imported(app, 'a.xlsx', workbook(row('s="1"><v>46023</v>'))).refused).toEqual([
      expect.stringMatching(/a date/),
    ]);
  });

  it('writes no formula and no number into a workbook', () => {
    const parts = unzipSync(exported(appOf({ en: { a: '=1+1', b: '007' } }), 'de', 'xlsx').bytes);
    const sheet = new TextDecoder().decode(parts['xl/worksheets/sheet1.xml']);
    expect(sheet).toMatch(/t="inlineStr"><is><t xml:space="preserve">=1\+1</);
    expect(sheet).not.toMatch(/<[fv]>/);
  });

  describe('limits', () => {
    it('stops unpacking a zip bomb, whatever size it claims', () => {
      const bomb = Buffer.from(
        zipSync({ 'xl/sharedStrings.xml': new Uint8Array(65 * 2 ** 20) }, { level: 1 }),
      );
      bomb.writeUInt32LE(100, 22);
      expect(() => imported(app, 'a.xlsx', bomb)).toThrow(/unpacks to more than the limit of 64 MB/);
    }, 30_000);

    it.each([
      [
        'a string that is shared too often',
        () => workbook(row('t="s"><v>3</v>').repeat(70), `<si><t>${'a'.repeat(2 ** 20)}</t></si>`),
        /64 MB/,
      ],
      ['a large file', () => new Uint8Array(33 * 2 ** 20), /32 MB/],
      ['too many tags', () => bytesOf('<a/>'.repeat(2_000_001)), /more tags/],
      ['deep nesting', () => bytesOf('<a>'.repeat(99) + '</a>'.repeat(99)), /deeper/],
      ['half a workbook', () => workbook('').slice(0, 200), /damaged/],
    ])('refuses %s', (_, content, cause) => {
      expect(() => imported(app, 'a.xlsx', content())).toThrow(cause);
    });
  });
});
