import { partOf } from '../../localization/formats/date-parts.ts';
import type { NumberData, NumberLayout, NumberStyle } from '../../localization/locale-data/locale-data.ts';

type Options = Intl.NumberFormatOptions;

const SYMBOL: Options = { style: 'currency', currency: 'KRW', currencyDisplay: 'narrowSymbol' };
const CODE: Options = { style: 'currency', currency: 'KRW', currencyDisplay: 'code' };

const STYLES: Record<NumberStyle, Options> = {
  decimal: {},
  percent: { style: 'percent' },
  symbol: SYMBOL,
  code: CODE,
  accountingSymbol: { ...SYMBOL, currencySign: 'accounting' },
  accountingCode: { ...CODE, currencySign: 'accounting' },
};

function readLayout(culture: string, style: Options): NumberLayout {
  const parts = (value: number, options?: Options) =>
    new Intl.NumberFormat(culture, { ...style, ...options }).formatToParts(value);
  const long = parts(1e12, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const sizes = long.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length);
  return {
    decimal: partOf(long, 'decimal'),
    group: partOf(long, 'group'),
    groupSizes: [sizes.at(-1) ?? 3, sizes.at(-2) ?? 3],
    patterns: { none: parts(1), minusSign: parts(-1), plusSign: parts(1, { signDisplay: 'always' }) },
  };
}

function readLayouts(culture: string, numberingSystem: string): Record<NumberStyle, NumberLayout> {
  const layouts = Object.entries(STYLES).map(([name, style]) => [
    name,
    readLayout(culture, { ...style, numberingSystem }),
  ]);
  return Object.fromEntries(layouts);
}

const symbolOf = (culture: string, currency: string) =>
  partOf(new Intl.NumberFormat(culture, { style: 'currency', currency }).formatToParts(1), 'currency');

export function readNumbers(culture: string, ownSystem: string): NumberData {
  const systems = [...new Set([ownSystem, 'latn'])];
  const symbols = Intl.supportedValuesOf('currency').map((code) => [code, symbolOf(culture, code)] as const);
  return {
    layouts: Object.fromEntries(systems.map((system) => [system, readLayouts(culture, system)])),
    groupsFourDigits: partOf(new Intl.NumberFormat(culture).formatToParts(1234), 'group') !== '',
    currencies: Object.fromEntries(symbols.filter(([code, symbol]) => symbol !== symbolOf('en', code))),
  };
}
