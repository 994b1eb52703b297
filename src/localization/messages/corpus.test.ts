import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { loadLocalizer } from 'patois';
import { describe, expect, test } from 'vitest';
import { hostFor } from '../../../fixtures/resources/host-for.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { readFolder } from '../../tooling/files/read-folder.ts';

const CORPUS = process.env.PATOIS_CORPUS ?? '';
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1_000_000];
const PLURAL = /_(zero|one|two|few|many|other)$/;

function leaves(node, prefix = '') {
  return Object.entries(node).flatMap(([key, value]) =>
    value instanceof Object && !Array.isArray(value)
      ? leaves(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** The files as i18next would be given them, read without any of Patois. */
function rawResources(folder) {
  const resources = {};
  for (const path of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.json'))) {
    const [culture, ...name] = path.slice(0, -5).split('/');
    resources[culture] = {
      ...resources[culture],
      [name.join('/') || 'translation']: JSON.parse(readFileSync(join(folder, path), 'utf8')),
    };
  }
  return resources;
}

function valuesFor(texts) {
  const names = texts.flatMap((text) =>
    [...`${text}`.matchAll(/\{\{\s*([^{},]+?)\s*[,}]/g)].map((match) => match[1]),
  );
  return Object.fromEntries(
    names.filter((name) => name !== 'count').map((name) => [name, /count/i.test(name) ? 3 : `«${name}»`]),
  );
}

describe.skipIf(!CORPUS)(`real messages${CORPUS ? '' : ' (skipped: PATOIS_CORPUS is not set)'}`, () => {
  test.each(['i18next-frigate/web/public/locales', 'i18next-actual'])(
    'read as in plain i18next: %s',
    { timeout: 300_000 },
    async (path) => {
      const folder = join(CORPUS, path);
      const catalog = readCatalog(await readFolder(folder));
      const resources = rawResources(folder);
      const plain = createInstance();
      await plain.init({
        resources,
        fallbackLng: 'en',
        returnEmptyString: false,
        nsSeparator: false,
        joinArrays: '\n',
        interpolation: { escapeValue: false },
      });
      const differences = [];
      let compared = 0;

      for (const lng of catalog.cultures) {
        const host = hostFor(catalog, lng);
        for (const ns of catalog.resources.keys()) {
          const t = await loadLocalizer(host, ns);
          const families = new Map();
          for (const [key, text] of [resources.en[ns], resources[lng][ns]].flatMap((file) =>
            leaves(file ?? {}),
          )) {
            const base = key.replace(PLURAL, '');
            const family = families.get(base) ?? { texts: [], plural: false };
            families.set(base, { texts: [...family.texts, text], plural: family.plural || base !== key });
          }
          const own = new Set(
            leaves(resources[lng][ns] ?? {}).flatMap(([key, text]) => (text ? key.replace(PLURAL, '') : [])),
          );

          for (const [key, { texts, plural }] of families) {
            const counted = plural || texts.some((text) => /\{\{\s*count/.test(text));
            for (const count of plural ? COUNTS : [counted ? 2 : undefined]) {
              const values = { ...valuesFor(texts), ...(counted && { count }) };
              const expected = plain.t(key, { ...values, lng, ns });
              const actual = t(key, values);
              compared++;
              if (actual === expected) continue;
              // The one deliberate difference that these sets show: i18next leaves the language, or prints the key.
              const formIsMissing =
                plural &&
                own.has(key) &&
                plain.t(key, { lng, ns, count, returnDetails: true }).usedLng !== lng;
              const noText = !plain.exists(key, { lng, ns, count, returnObjects: false });
              const spare = (formIsMissing || noText) && (actual !== key || !texts.some(Boolean));
              if (!spare) differences.push({ lng, ns, key, count, actual, expected });
            }
          }
        }
      }
      expect(differences.slice(0, 10)).toEqual([]);
      expect(compared).toBeGreaterThan(50_000);
    },
  );

  test('read as in intl-messageformat: icu-seerr', async () => {
    const catalog = readCatalog(await readFolder(join(CORPUS, 'icu-seerr/src/i18n/locale')), {
      syntax: 'icu',
    });
    const argumentsOf = (elements) =>
      elements.flatMap((element) => [
        ...(element.type === TYPE.literal || element.type === TYPE.pound ? [] : [element.value]),
        ...Object.values(element.options ?? {}).flatMap((option) => argumentsOf(option.value)),
      ]);
    let invalid = 0;
    for (const [culture, { messages }] of catalog.resources.get('translation').files) {
      const host = hostFor(catalog, culture);
      const t = await loadLocalizer(host);
      for (const { key, text } of [...messages.values()].filter((message) => message.text)) {
        const ast = await Promise.resolve()
          .then(() => parse(text, { ignoreTag: true }))
          .catch(() => undefined);
        if (!ast) {
          invalid++;
          expect(t(key)).toBe(text);
          expect(host.logs).toContainEqual(['warn', expect.stringContaining(`"${key}" is not valid ICU`)]);
        }
        for (const number of ast ? [1, 5] : []) {
          const values = Object.fromEntries(argumentsOf(ast).map((name) => [name, number]));
          expect(t(key, values)).toBe(new IntlMessageFormat(ast, culture).format(values));
        }
      }
    }
    expect(invalid).toBeGreaterThan(0);
  });
});
