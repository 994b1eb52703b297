import { parseDefault } from '../../localization/messages/parse-default.ts';
import type { Placeholder, SyntaxName } from '../../localization/messages/template.ts';
import { quote } from '../catalog-error.ts';
import { outlineMessage } from '../messages/outline-message.ts';
import { printedArguments } from '../messages/parse-icu.ts';
import { splitPluralKey } from '../messages/plural-keys.ts';
import { checkIcuPlurals } from './check-icu-plurals.ts';
import { checkTags } from './check-tags.ts';
import type { Fault } from './finding.ts';
import { pluralForms } from './plural-forms.ts';

export interface Text {
  readonly key: string;
  readonly text: string;
  readonly syntax: SyntaxName;
}

/** A plural message may print its number under a second name, such as `selectedCount`. */
const COUNT_NAME = /^count$|Count$|^num([A-Z]|ber)/;

/** Without plural rules, as in .NET, a word in the key says which number it is for: `Days_Dual`, `OneDay`. */
const FIXED_NUMBER =
  /(^|[_.-])(zero|one|single|singular|two|dual)$|(Zero|One|Single|Singular|Two|Dual)(?![a-z])/;

/** `{{name}` and `{name}}` parse, but print a stray brace. */
function hasStrayBrace(text: string): boolean {
  if (!/\{\{|\}\}/.test(text)) return false;
  return parseDefault(text).some((part, index, parts) => {
    if (typeof part === 'string') return /\{\{\s*[\p{L}\p{N}_]/u.test(part);
    const [before, after] = [parts[index - 1], parts[index + 1]];
    const opened = typeof before === 'string' && before.endsWith('{');
    const closed = typeof after === 'string' && after.startsWith('}');
    return !part.raw.startsWith('{{') && 'name' in part && opened !== closed;
  });
}

/** Only ICU refuses a message. */
const errorIn = ({ text, syntax }: Text) =>
  syntax === 'icu' ? outlineMessage(text, syntax).error : undefined;

/** The counts above 2 that a plural form stands for: 21 for Russian's `one`, and 10 for Latvian's `zero`. */
function largeCounts(key: string, culture: string): number[] | undefined {
  const plural = splitPluralKey(key);
  return plural && (pluralForms(culture, plural.ordinal).get(plural.form) ?? []).filter((count) => count > 2);
}

const byName = ({ text, syntax }: Text) =>
  new Map(outlineMessage(text, syntax).placeholders.map((placeholder) => [placeholder.name, placeholder]));

/** Every culture is compared with the same source text. */
const cache = new WeakMap<Text, ReadonlyMap<string, Placeholder>>();

function sourcePlaceholders(source: Text): ReadonlyMap<string, Placeholder> {
  const placeholders = cache.get(source) ?? byName(source);
  cache.set(source, placeholders);
  return placeholders;
}

function checkPlaceholders(
  message: Text,
  culture: string,
  counterpart: Text,
  sources: readonly Text[],
): Fault[] {
  const own = byName(message);
  const allowed = new Set(sources.flatMap((source) => [...sourcePlaceholders(source).keys()]));
  const expected = new Map(sourcePlaceholders(counterpart));
  if (sources.some(({ key }) => splitPluralKey(key))) allowed.add('count');
  const general = sources.find(({ key }) => key.endsWith('_other'));
  const count = general && sourcePlaceholders(general).get('count');
  if (count && splitPluralKey(message.key)) expected.set('count', count);
  // A language with no plurals has no use for an ICU argument that only chooses the wording.
  const printed = counterpart.syntax === 'icu' && expected.size > 0 && printedArguments(counterpart.text);
  // A form that stands only for 0, 1 or 2 may spell its number out.
  const large = largeCounts(message.key, culture);
  const spelledOut = large?.length === 0;
  for (const name of expected.keys()) {
    if ((printed && !printed.has(name)) || (spelledOut && COUNT_NAME.test(name))) expected.delete(name);
  }

  const list = (placeholders: Placeholder[]) => placeholders.map(({ raw }) => raw).join(', ');
  const unknowns = [...own.values()].filter(({ name }) => !allowed.has(name));
  const lacks = [...expected.values()].filter(({ name }) => !own.has(name));
  const [unknown, lacking] = [list(unknowns), list(lacks)];
  const fault = (cause: string, fix: string, severity: Fault['severity'] = 'error'): Fault[] => [
    { kind: 'placeholder', severity, cause: `${quote(message.key)} ${cause}`, fix },
  ];
  const isNumber = ({ name }: Placeholder) => name === '0' || COUNT_NAME.test(name);
  const maySpellOut = FIXED_NUMBER.test(message.key) && !sources.some(({ key }) => key.endsWith('_other'));
  if (maySpellOut && !unknown && lacks.length === 1 && lacks.every(isNumber)) {
    return fault(
      `lacks the source's ${lacking}`,
      'Put it back, unless the text spells the number out',
      'warning',
    );
  }
  if (maySpellOut && !lacking && unknowns.length === 1 && unknowns.every(isNumber)) {
    return fault(
      `uses ${unknown}, which the source does not`,
      'Remove it, unless the code passes the number',
      'warning',
    );
  }
  if (unknown && lacking) return fault(`uses ${unknown}, but the source has ${lacking}`, 'Rename it');
  if (unknown) return fault(`uses ${unknown}, which the source does not`, 'Remove it');
  if (!lacking) return [];
  const seemsFixed = /_(zero|one|two)$/.test(message.key) && lacks.some(({ name }) => name === 'count');
  const reason = seemsFixed && large ? `, since this form also stands for ${large[0]}` : '';
  return fault(`lacks the source's ${lacking}`, `Put it back${reason}`);
}

/**
 * The faults of one text in `culture`. `sources` holds the source language's text for the key, or all of
 * its plural forms; with none, only the text's own validity is checked.
 */
export function checkMessage(message: Text, culture: string, sources: readonly Text[] = []): Fault[] {
  const { key, text, syntax } = message;
  // Most messages are plain on both sides, and need no parsing.
  if (!text || ![message, ...sources].some((each) => /[{}<]/.test(each.text))) return [];
  const error =
    syntax === 'default' && hasStrayBrace(text)
      ? "a placeholder's braces are not balanced"
      : errorIn(message);
  if (error) {
    return [
      {
        kind: 'invalid',
        severity: 'error',
        cause: `${quote(key)} is invalid: ${error}`,
        fix: 'Mend its syntax',
      },
    ];
  }
  const faults = syntax === 'icu' && text.includes('{') ? checkIcuPlurals(key, text, culture) : [];
  const counterpart =
    sources.find((source) => source.key === key) ??
    sources.find((source) => source.key.endsWith('_other')) ??
    sources[0];
  if (!counterpart || errorIn(counterpart)) return faults;
  const sourceTexts = sources.map((source) => source.text);
  return [
    ...faults,
    ...checkPlaceholders(message, culture, counterpart, sources),
    ...checkTags(key, text, counterpart.text, sourceTexts),
  ];
}
