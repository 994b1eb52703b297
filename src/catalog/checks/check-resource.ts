import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import type { Catalog, Resource, ResourceFile } from '../catalog.ts';
import { quote } from '../catalog-error.ts';
import { ownFile } from '../editing/edit-messages.ts';
import { filesInLanguage, sourceFiles } from '../fallback-files.ts';
import { pluralKeys } from '../messages/plural-keys.ts';
import { checkMessage } from './check-message.ts';
import { entriesOf, entryKey, type Form, sourceEntries, sourcesFor } from './entries.ts';
import { type Fault, type Finding, placeOf } from './finding.ts';
import { isUnreadIcu } from './folder/check-syntax.ts';
import { describeForm, pluralForms } from './plural-forms.ts';

export interface ResourceReport {
  total: number;
  translated: number;
  findings: Finding[];
}

const hasText = (forms: readonly Form[] | undefined) => !!forms?.some(({ text }) => text);

/** The plural forms that the entry `stem` lacks in `culture`. */
export function checkForms(
  resource: Resource,
  stem: string,
  forms: readonly Pick<Form, 'key' | 'text'>[],
  sources: Form[],
  culture: string,
): Fault[] {
  const plural = [...forms, ...sources].map(({ key }) => pluralKeys(resource).get(key)).find(Boolean);
  if (!plural) return [];
  const written = new Set(forms.filter(({ text }) => text).map(({ key }) => key));
  const lacking = [...pluralForms(culture, plural.ordinal)].filter(
    ([form]) => !written.has(`${stem}_${form}`),
  );
  // The bare key stands in for any form, which is right only when one is left.
  if (lacking.length <= Number(written.has(stem))) return [];
  const names = lacking.map(([form, counts]) => describeForm(`_${form}`, counts)).join(', ');
  // One wording may suit all counts, if the source has only one or the translator wrote the bare key.
  const hasOneWording = written.has(`${stem}_other`) && new Set(sources.map(({ text }) => text)).size === 1;
  const mayNotVary = sources.length <= 1 || hasOneWording || written.has(stem);
  // Hebrew has a dual for a few nouns only.
  const lacksOnlyDual = /^he\b/.test(culture) && lacking.every(([form]) => form === 'two');
  const severity = mayNotVary || lacksOnlyDual ? 'warning' : 'error';
  return [{ kind: 'plural', severity, cause: `${quote(stem)} has no ${names}`, fix: 'Add each form' }];
}

/** A dialect may have one text for several forms. The bare key that it answers to is no form. */
function withAliases(stem: string, forms: readonly Form[]): Pick<Form, 'key' | 'text'>[] {
  return forms.flatMap(({ key, text, message: { aliases = [] } }) =>
    [key, ...aliases.filter((alias) => alias !== stem)].map((name) => ({ key: name, text })),
  );
}

/** A translation may add `friend_female` where the source needs only `friend`. */
function contextBase(key: string, source: ReadonlyMap<string, unknown>): string | undefined {
  const base = /^(.+)_[^_.\s]+$/.exec(key)?.[1];
  return base && source.has(base) ? base : undefined;
}

function checkFile(catalog: Catalog, resource: Resource, file: ResourceFile, culture: string): Finding[] {
  const source = sourceEntries(catalog, resource);
  const isSource = sourceFiles(catalog, resource).includes(file);
  return [...file.messages.values()].flatMap((message) => {
    const { key, text } = message;
    if (!text) return [];
    const entry = entryKey(resource, key);
    const base = source.has(entry) ? key : contextBase(entry, source);
    const sources = isSource || base !== key ? [] : sourcesFor(catalog, resource, key);
    // Read in the wrong syntax, any ICU message has faults. `checkFolder` reports that cause.
    const isMisread = [{ file, text }, ...sources].some((form) =>
      isUnreadIcu(catalog, resource, form.file, form.text),
    );
    const faults = isMisread ? [] : checkMessage({ key, text, syntax: file.syntax }, culture, sources);
    if (base === undefined && source.size > 0) {
      const cause = `${quote(key)} is not in the source`;
      faults.push({ kind: 'extra', severity: 'warning', cause, fix: 'Remove it, or add it to the source' });
    }
    return faults.map((fault) => ({
      ...fault,
      resource: resource.name,
      culture,
      key,
      ...placeOf(file, message),
    }));
  });
}

/** One resource in one culture. A text from a parent culture counts as translated. */
export function checkResource(catalog: Catalog, resource: Resource, culture: string): ResourceReport {
  const source = sourceEntries(catalog, resource);
  const isDefault = culture === catalog.defaultCulture;
  const own = isDefault ? sourceFiles(catalog, resource) : [resource.files.get(culture) ?? []].flat();
  const findings = own.flatMap((file) => checkFile(catalog, resource, file, culture));
  const available = entriesOf(resource, filesInLanguage(catalog, resource, culture));
  // With no source file, the text is in the code, and the translations tell which keys there are.
  const textInCode = source.size === 0;
  const wanted = textInCode ? entriesOf(resource, [...resource.files.values()]) : source;
  const report = { total: 0, translated: 0, findings };
  const file = ownFile(catalog, resource.name, culture)?.shownPath;

  for (const [key, sources] of wanted) {
    if (!hasText(sources) && !isDefault) continue;
    const forms = available.get(key) ?? [];
    const subject = { resource: resource.name, culture, key };
    report.total++;
    if (hasText(forms) || (textInCode && sameLanguage(culture, catalog.defaultCulture))) report.translated++;
    else {
      const cause = `${quote(key)} has no ${culture} text`;
      findings.push({ kind: 'missing', severity: 'warning', cause, fix: 'Translate it', ...subject, file });
    }
    const first = forms.find((form) => form.text && own.includes(form.file));
    if (!first) continue;
    for (const fault of checkForms(resource, key, withAliases(key, forms), sources, culture)) {
      findings.push({ ...fault, ...subject, ...placeOf(first.file, first.message) });
    }
  }
  return report;
}
