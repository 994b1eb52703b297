import { TYPE } from '@formatjs/icu-messageformat-parser';
import type { Text } from '../../catalog/checks/check-message.ts';
import { outlineMessage } from '../../catalog/messages/outline-message.ts';
import { icuElements } from '../../catalog/messages/parse-icu.ts';
import { attempt } from '../../runtime/platform.ts';

export interface Samples {
  values: Record<string, unknown>;
  /** The ICU argument that chooses a plural case, with the counts that have cases of their own. */
  counter?: { name: string; ordinal: boolean; offset: number; exact: number[] };
}

const NUMBER = 1234.5;
/** No part of it can be taken for another, whatever the order. */
const date = () => new Date(2030, 11, 24, 18, 45);

function icuSamples(text: string): Samples {
  const samples: Samples = { values: {} };
  const { values } = samples;
  for (const element of attempt(() => icuElements(text)) ?? []) {
    if (element.type === TYPE.number) values[element.value] = NUMBER;
    else if (element.type === TYPE.date || element.type === TYPE.time) values[element.value] = date();
    else if (element.type === TYPE.select) values[element.value] ??= 'other';
    else if (element.type === TYPE.plural) {
      const { value: name, offset, options, pluralType } = element;
      const exact = Object.keys(options).flatMap((option) =>
        option[0] === '=' ? Number(option.slice(1)) : [],
      );
      values[name] = 2;
      samples.counter ??= { name, offset, exact, ordinal: pluralType === 'ordinal' };
    }
  }
  return samples;
}

function valueFor(format: string | undefined, composite: string | undefined): unknown {
  if (format?.includes('datetime')) return date();
  if (format?.includes('relativetime')) return 3;
  if (format?.includes('list')) return ['A', 'B', 'C'];
  if (format && /number|currency/.test(format)) return NUMBER;
  const specifier = composite?.split(/:(.*)/s)[1];
  if (!specifier) return undefined;
  if (/^[dx]\d+$|^x$/i.test(specifier)) return Math.trunc(NUMBER);
  return /^([cefgnp]\d+|[cenp])$|[0#]/i.test(specifier) ? NUMBER : date();
}

/** Values for the placeholders whose format tells their type. Any other prints as it is written. */
export function sampleValues({ text, syntax }: Pick<Text, 'text' | 'syntax'>): Samples {
  if (syntax === 'icu') return icuSamples(text);
  const { placeholders } = outlineMessage(text, syntax);
  const entries = placeholders.map(({ name, format, composite }) => [name, valueFor(format, composite)]);
  return { values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
