import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { patois, projectOf } from '../../../fixtures/resources/run-command.ts';

const CODE = `import { useLocalizer } from 'patois';
const t = useLocalizer('translation');
t('hi', { who }); t('bye', 'Bye, {{who}}', { who });`;

const placeholders = { who: { content: '$1' } };

describe.each([
  {
    dialect: 'chrome',
    source: { hi: { message: 'Hi, $WHO$', placeholders }, old: { message: 'Old', description: 'Unused' } },
    extracted: { hi: { message: 'Hi, $WHO$', placeholders }, bye: { message: 'Bye, $WHO$', placeholders } },
    imported: { hi: { message: 'Hallo, $WHO$', placeholders } },
  },
  {
    dialect: 'formatjs',
    source: { hi: { defaultMessage: 'Hi, {who}' }, old: { defaultMessage: 'Old' } },
    extracted: { hi: { defaultMessage: 'Hi, {who}' }, bye: { defaultMessage: 'Bye, {who}' } },
    imported: { hi: { defaultMessage: 'Hallo, {who}' } },
  },
  {
    dialect: 'wrapped',
    source: { culture: 'en', texts: { hi: 'Hi, {{who}}', old: 'Old' } },
    extracted: { culture: 'en', texts: { hi: 'Hi, {{who}}', bye: 'Bye, {{who}}' } },
    imported: { culture: 'de', texts: { hi: 'Hallo, {{who}}' } },
  },
  {
    dialect: 'i18next-v3',
    source: { hi: 'Hi, {{who}}', hi_plural: 'Hi, {{who}}!', old: 'Old', old_plural: 'Olds' },
    extracted: { hi: 'Hi, {{who}}', hi_plural: 'Hi, {{who}}!', bye: 'Bye, {{who}}' },
    imported: { hi: 'Hallo, {{who}}', hi_plural: 'Hallo, {{who}}!' },
  },
])('in the dialect $dialect', ({ dialect, source, extracted, imported }) => {
  const project = () => projectOf({ 'public/resources/en.json': source, 'src/a.ts': CODE });
  const read = async (dir, name) => JSON.parse(await readFile(join(dir, 'public/resources', name), 'utf8'));

  it('extract adds and prunes messages', async () => {
    const dir = await project();
    expect((await patois(dir, 'extract', '--prune', '--dialect', dialect)).code).toBe(0);
    expect(await read(dir, 'en.json')).toEqual(extracted);
  });

  it('import starts a new culture', async () => {
    const dir = await project();
    await patois(dir, 'export', '--to', 'xliff', '--culture', 'de', '--out', 'out', '--dialect', dialect);
    const file = join(dir, 'out/de.xlf');
    const translated = (await readFile(file, 'utf8'))
      .replace(/<target[^>]*(\/>|><\/target>)/g, '')
      .replace(/<source>Hi(.*?)<\/source>/g, '$&<target state="translated">Hallo$1</target>');
    await writeFile(file, translated);
    expect((await patois(dir, 'import', 'out/de.xlf', '--dialect', dialect)).code).toBe(0);
    expect(await read(dir, 'de.json')).toEqual(imported);
  });
});
