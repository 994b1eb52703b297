import { cultureChain } from '../../localization/cultures/culture-chain.ts';
import { maximize } from '../../localization/cultures/culture-tag.ts';

/**
 * A service's code for a culture: that of the nearest of its `variants`, or else the language. A script other
 * than the language's usual one stays in the code, since a refusal is better than text in the wrong script.
 */
export function languageCode(culture: string, variants: Readonly<Record<string, string>> = {}): string {
  const { language, script } = maximize(culture);
  const variant = cultureChain(culture).find((tag) => Object.hasOwn(variants, tag));
  if (variant) return variants[variant] as string;
  return script === maximize(language).script ? language : `${language}-${script}`;
}
