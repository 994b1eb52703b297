import { CatalogError } from '../../../catalog/catalog-error.ts';
import { type TargetForm, targetForms } from '../../reading/plural-samples.ts';
import type { IncomingUnit } from '../unit.ts';
import { statedCulture } from '../unit-culture.ts';
import { parsePluralRule } from './parse-plural-rule.ts';
import { type PoEntry, parsePo } from './parse-po.ts';

type Indexes = ReadonlyMap<Intl.LDMLPluralRule, number>;

const inOrder = (forms: readonly TargetForm[]): Indexes =>
  new Map(forms.map(({ form }, index) => [form, index]));

/**
 * Which `msgstr` holds each CLDR form. Tools differ in the order, and in whether they have a form for fractions
 * or millions, so the file's own rule is asked. Without one, the number of forms has to tell.
 */
function findIndexes(header: string, culture: string, length: number): Indexes | undefined {
  const forms = targetForms(culture, culture, false);
  const everyday = forms.filter(({ rare }) => !rare);
  const expression = /plural\s*=([^;]*)/.exec(header)?.[1]?.trim();
  if (!expression || expression === 'EXPRESSION') {
    const fitting = [forms, everyday].find((list) => list.length === length);
    return fitting && inOrder(fitting);
  }
  const rule = parsePluralRule(expression);
  if (!rule) return undefined;
  const indexes = new Map(everyday.map(({ form, samples: [sample = 0] }) => [form, rule(sample)]));
  if ([...indexes.values()].some((index) => !(index >= 0 && index < length))) return undefined;
  const reached = new Set(Array.from({ length: 200 }, (_, n) => rule(n)));
  const spare = Array.from({ length }, (_, index) => index).find((index) => !reached.has(index));
  const rare = forms.find((form) => form.rare);
  if (rare && spare !== undefined) indexes.set(rare.form, spare);
  return indexes;
}

/** The export shows a line break at either end as its picture, where gettext would reject it. */
const withEdgeBreaks = (text = '') => text.replace(/^␊|␊$/g, '\n');

/** Tools may hand an extracted comment back as a translator's. */
function carried({ comments }: PoEntry, label: string): string | undefined {
  const prefix = `patois-${label}:`;
  const texts = comments.map((comment) => comment.replace(/^#\.?\s*/, ''));
  return texts
    .findLast((text) => text.startsWith(prefix))
    ?.slice(prefix.length)
    .trim();
}

/** The units of a PO file. `given` is the culture, where the file's own word is not to be taken. */
export function readPo(text: string, file: string, given: string | undefined): IncomingUnit[] {
  const entries = parsePo(text);
  const isHeader = ({ fields }: PoEntry) => !fields.get('msgid') && !fields.has('msgctxt');
  const headerLines = entries.find(isHeader)?.fields.get('msgstr')?.split('\n') ?? [];
  const header = (name: string) =>
    headerLines
      .find((line) => line.toLowerCase().startsWith(`${name}:`))
      ?.slice(name.length + 1)
      .trim();
  const culture = given ?? header('language')?.replace('@latin', '-Latn');
  const indexesByLength = new Map<number, Indexes | undefined>();

  return entries
    .filter((entry) => !isHeader(entry))
    .flatMap((entry): IncomingUnit[] => {
      const { line, fields, comments } = entry;
      const isFuzzy = comments.some((comment) => /^#,.*\bfuzzy\b/.test(comment));
      const source = fields.get('msgid');
      const unit = {
        file,
        line,
        culture,
        name: fields.get('msgctxt') ?? source,
        source,
        progress: isFuzzy ? 'doubtful' : 'done',
      } as const;
      const single = fields.get('msgstr');
      if (single !== undefined)
        return [
          {
            ...unit,
            target: withEdgeBreaks(single),
            stamp: carried(entry, 'stamp'),
            original: carried(entry, 'original'),
          },
        ];

      const texts = [...fields].filter(([keyword]) => keyword.startsWith('msgstr['));
      if (texts.every(([, target]) => !target)) return [];
      const tag = statedCulture({ file, culture, stamp: carried(entry, 'stamp other') });
      const indexes =
        indexesByLength.get(texts.length) ?? findIndexes(header('plural-forms') ?? '', tag, texts.length);
      indexesByLength.set(texts.length, indexes);
      if (!indexes) {
        const cause = `The Plural-Forms header does not tell which of these ${texts.length} forms is which in ${tag}`;
        throw new CatalogError([{ line, cause, fix: 'Copy that header from a new export' }]);
      }
      return Array.from(indexes, ([form, index]) => ({
        ...unit,
        form,
        target: withEdgeBreaks(fields.get(`msgstr[${index}]`)),
        stamp: carried(entry, `stamp ${form}`),
        original: carried(entry, `original ${form}`),
      }));
    });
}
