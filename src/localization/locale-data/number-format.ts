import type { LocaleData, NumberData, NumberLayout, NumberStyle } from './locale-data.ts';
import { withMethods } from './with-methods.ts';

type Part = Intl.NumberFormatPart;
type Numeric = number | bigint;

function groupedParts(digits: string[], { group, groupSizes: [first, other] }: NumberLayout): Part[] {
  const parts: Part[] = [{ type: 'integer', value: digits.splice(-first).join('') }];
  while (digits.length > 0) {
    parts.unshift(
      { type: 'integer', value: digits.splice(-other).join('') },
      { type: 'group', value: group },
    );
  }
  return parts;
}

/** English parts with the culture's separators, in the culture's places. */
function withSeparators(parts: Part[], layout: NumberLayout, fewestToGroup: number): Part[] {
  const digits = parts.flatMap(({ type, value }) => (type === 'integer' ? [...value] : []));
  const first = parts.find(({ type }) => type === 'integer');
  return parts.flatMap((part): Part[] => {
    if (part === first && digits.length >= fewestToGroup) return groupedParts(digits, layout);
    if (part === first) return [{ type: 'integer', value: digits.join('') }];
    if (part.type === 'integer' || part.type === 'group') return [];
    return [part.type === 'decimal' ? { type: 'decimal', value: layout.decimal } : part];
  });
}

function fewestToGroup(useGrouping: unknown, { groupsFourDigits }: NumberData): number {
  if (!useGrouping) return Number.POSITIVE_INFINITY;
  return useGrouping === 'always' || (useGrouping !== 'min2' && groupsFourDigits) ? 4 : 5;
}

/** A symbol that has a letter on the side of the number is set off from it, as a code is. */
function currencyStyle(symbol: string, symbolLayout: NumberLayout, accounting: boolean): NumberStyle {
  const types = symbolLayout.patterns.none.map(({ type }) => type);
  const goesFirst = types.indexOf('currency') < types.indexOf('integer');
  const touches = (goesFirst ? /\p{S}$/u : /^\p{S}/u).test(symbol);
  if (accounting) return touches ? 'accountingSymbol' : 'accountingCode';
  return touches ? 'symbol' : 'code';
}

/** English does the rounding and the digits, and the culture's data lays them out. */
export function numberFormat(
  Native: typeof Intl.NumberFormat,
  { numbers, numberingSystem: ownSystem }: LocaleData,
  locale: Intl.Locale,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const numberingSystem = options.numberingSystem ?? locale.numberingSystem ?? ownSystem;
  const english = new Native('en', { ...options, numberingSystem, currencySign: 'standard' });
  const resolved = english.resolvedOptions();
  const { style, notation, currency = '', currencyDisplay, useGrouping } = resolved;
  const layouts = (numbers.layouts[numberingSystem] ?? numbers.layouts.latn) as Record<
    NumberStyle,
    NumberLayout
  >;
  const fewest = fewestToGroup(useGrouping, numbers);
  const hasWords = style === 'unit' || notation !== 'standard' || currencyDisplay === 'name';

  function formatToParts(value: Numeric): Part[] {
    const parts = english.formatToParts(value);
    if (hasWords || !parts.some(({ type }) => type === 'integer'))
      return withSeparators(parts, layouts.decimal, fewest);

    const englishSymbol = parts.find(({ type }) => type === 'currency')?.value ?? '';
    const symbol = (currencyDisplay === 'symbol' && numbers.currencies[currency]) || englishSymbol;
    const accounting = options.currencySign === 'accounting';
    const layout = layouts[style === 'currency' ? currencyStyle(symbol, layouts.symbol, accounting) : style];
    const digits = parts.filter(({ type }) => ['integer', 'decimal', 'fraction'].includes(type));
    const sign = (['minusSign', 'plusSign'] as const).find((name) => parts.some(({ type }) => type === name));
    return layout.patterns[sign ?? 'none'].flatMap((part) => {
      if (part.type === 'integer') return withSeparators(digits, layout, fewest);
      return { type: part.type, value: part.type === 'currency' ? symbol : part.value };
    });
  }

  const format = (value: Numeric) =>
    formatToParts(value)
      .map((part) => part.value)
      .join('');

  return withMethods(new Native('en', options), {
    format,
    formatToParts,
    formatRange: (start: Numeric, end: Numeric) => `${format(start)}–${format(end)}`,
    resolvedOptions: () => ({ ...resolved, locale: `${locale}` }),
  });
}
