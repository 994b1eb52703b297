import type { Catalog } from '../../catalog/catalog.ts';
import { checkMessage } from '../../catalog/checks/check-message.ts';
import { checkForms } from '../../catalog/checks/check-resource.ts';
import { sourcesFor } from '../../catalog/checks/entries.ts';
import type { Fault } from '../../catalog/checks/finding.ts';
import { isUnreadIcu } from '../../catalog/checks/folder/check-syntax.ts';
import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { targetSyntax } from './read-message.ts';
import type { KeyedText } from './reading.ts';

export interface KeyedFault extends Fault {
  key: string;
}

/** What `patois check` would find if `texts` were all that `culture` had for one entry. */
export function checkTranslation(
  catalog: Catalog,
  resourceName: string,
  culture: string,
  texts: readonly KeyedText[],
): KeyedFault[] {
  const resource = catalog.resources.get(resourceName);
  const [first] = texts;
  if (!resource || !first) return [];
  const syntax = targetSyntax(resource, culture);
  const sources = sourcesFor(catalog, resource, first.key);
  // Read in the wrong syntax, any ICU message has faults.
  if (sources.some(({ file, text }) => isUnreadIcu(catalog, resource, file, text))) return [];
  const faults = texts.flatMap(({ key, text }) =>
    checkMessage({ key, text, syntax }, culture, sources).map((fault) => ({ ...fault, key })),
  );
  const isBare = sources.some(({ key }) => key === first.key && !splitPluralKey(key));
  const stem = (!isBare && splitPluralKey(first.key)?.stem) || first.key;
  const lacking = checkForms(resource, stem, texts, sources, culture);
  return [...faults, ...lacking.map((fault) => ({ ...fault, key: stem }))];
}
