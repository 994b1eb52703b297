import type { Resource, ResourceFile } from '../catalog.ts';
import { sourceChain } from '../layout/source-culture.ts';

export const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;

export interface PluralKey {
  base: string;
  ordinal: boolean;
  form: Intl.LDMLPluralRule;
  /** The key without its form: `place_ordinal` for `place_ordinal_two`. */
  stem: string;
}

const SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other)$/;

/** Splits a key that ends like a plural form, whether or not it is one. */
export function splitPluralKey(key: string): PluralKey | undefined {
  const found = SUFFIX.exec(key);
  if (!found?.index) return undefined;
  const base = key.slice(0, found.index);
  return { base, ordinal: !!found[1], form: found[2] as Intl.LDMLPluralRule, stem: base + (found[1] ?? '') };
}

/** What some files show about each stem. */
interface Evidence {
  forms: Map<string, Set<string>>;
  /** Stems with a form that prints the count, or is an ordinal. */
  counted: Set<string>;
  /** Stems that other words follow too, as in `reason_price`. */
  enumerated: Set<string>;
}

const COUNT = /\{[-\s]*count\b/;

function evidenceIn(files: readonly ResourceFile[]): Evidence {
  const evidence: Evidence = { forms: new Map(), counted: new Set(), enumerated: new Set() };
  const { forms, counted, enumerated } = evidence;
  for (const file of files) {
    for (const { key, text } of file.messages.values()) {
      const cut = key.lastIndexOf('_');
      if (cut < 0) continue;
      const plural = splitPluralKey(key);
      if (!plural) enumerated.add(key.slice(0, cut));
      else {
        forms.set(plural.stem, (forms.get(plural.stem) ?? new Set<string>()).add(plural.form));
        if (plural.ordinal || COUNT.test(text)) counted.add(plural.stem);
      }
    }
  }
  return evidence;
}

function showsPlural({ forms, counted, enumerated }: Evidence, stem: string): boolean {
  const found = forms.get(stem) ?? new Set();
  if (counted.has(stem)) return true;
  if (found.has('other')) return found.size > 1 || !enumerated.has(stem);
  // Polish and Russian need no `other` for whole numbers.
  return ['one', 'few', 'many'].every((form) => found.has(form));
}

function findPluralKeys({ files, sourceCulture }: Resource): Map<string, PluralKey> {
  const sources = sourceChain(sourceCulture).flatMap((culture) => files.get(culture) ?? []);
  const [inSource, inAll] = [evidenceIn(sources), evidenceIn([...files.values()])];

  function isPlural(stem: string): boolean {
    const bareKeyCounts = sources.some(({ messages }) => COUNT.test(messages.get(stem)?.text ?? ''));
    // Where the source has one wording for every count, a translation may still need several.
    const isLeftOpen = !inSource.forms.has(stem) || bareKeyCounts;
    return showsPlural(isLeftOpen ? inAll : inSource, stem);
  }

  const keys = new Map<string, PluralKey>();
  for (const stem of [...inAll.forms.keys()].filter(isPlural)) {
    for (const form of inAll.forms.get(stem) ?? []) {
      const plural = splitPluralKey(`${stem}_${form}`);
      if (plural) keys.set(`${stem}_${form}`, plural);
    }
  }
  return keys;
}

const cache = new WeakMap<Resource, ReadonlyMap<string, PluralKey>>();

/**
 * A resource's keys that are plural forms, as its source shows. `pick_one` beside `pick_many` is
 * not one, and nor is `reason_other` beside `reason_price`.
 */
export function pluralKeys(resource: Resource): ReadonlyMap<string, PluralKey> {
  const keys = cache.get(resource) ?? findPluralKeys(resource);
  cache.set(resource, keys);
  return keys;
}
