import {
  type MessageFormatElement,
  type PluralElement,
  type SelectElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { parseIcuTree } from '../../catalog/messages/parse-icu.ts';
import { icuParts, valueCode } from './pieces.ts';
import { chooseSample, formOf, misstatesZero, targetForms } from './plural-samples.ts';
import type { Branch, Piece } from './reading.ts';

/** Three plurals in Arabic make 216. A message past this is too much to translate case by case. */
const MOST_SENTENCES = 256;

/** A valid message that cannot be laid out as whole sentences. */
export class TangledMessage extends Error {}

type Selector = PluralElement | SelectElement;

interface Side {
  text: string;
  elements: MessageFormatElement[];
  /** Whose plural rules choose its cases. */
  culture: string;
}

interface Case extends Branch {
  optional: boolean;
}

export interface IcuSentence {
  branches: Branch[];
  optional: boolean;
  source: Piece[];
  translation: Piece[] | undefined;
}

const isSelector = (element: MessageFormatElement): element is Selector =>
  element.type === TYPE.plural || element.type === TYPE.select;

function headOf(selector: Selector): string {
  if (selector.type === TYPE.select) return `${selector.value}, select,`;
  const kind = selector.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
  return `${selector.value}, ${kind},${selector.offset ? ` offset:${selector.offset}` : ''}`;
}

/** The elements that `selector` shows in a case, or nothing while no case is chosen for it. */
function chosenIn(selector: Selector, { culture }: Side, cases: readonly Case[]) {
  const chosen = cases.find(({ head }) => head === headOf(selector));
  if (!chosen) return undefined;
  const { options } = selector;
  const labels =
    selector.type === TYPE.plural && chosen.sample !== undefined
      ? [
          `=${chosen.sample}`,
          formOf(culture, selector.pluralType === 'ordinal', chosen.sample - selector.offset),
        ]
      : [chosen.label];
  return options[labels.find((label) => Object.hasOwn(options, label)) ?? 'other']?.value;
}

/** The selectors that can still be reached, and have no case yet. */
function openSelectors(side: Side, cases: readonly Case[], elements = side.elements): Selector[] {
  return elements.filter(isSelector).flatMap((selector) => {
    const chosen = chosenIn(selector, side, cases);
    if (chosen) return openSelectors(side, cases, chosen);
    const inner = Object.values(selector.options).flatMap(({ value }) => openSelectors(side, cases, value));
    return [selector, ...inner];
  });
}

/** `#` means the innermost plural, so that of an outer one is spelled as an argument. */
function poundPart(plural: PluralElement, cases: readonly Case[]): Piece {
  const chosen = cases.find(({ head }) => head === headOf(plural));
  const sample = (chosen?.sample ?? 0) - plural.offset;
  if (chosen === cases.at(-1)) return valueCode('#', plural.value, sample);
  if (plural.offset) throw new TangledMessage('it has two plurals with an offset');
  return valueCode(`{${plural.value}, number}`, plural.value, sample);
}

function partsOf(side: Side, cases: readonly Case[], elements = side.elements, parent?: Selector): Piece[] {
  return elements.flatMap((element) => {
    if (isSelector(element)) return partsOf(side, cases, chosenIn(element, side, cases) ?? [], element);
    if (element.type === TYPE.pound) return parent?.type === TYPE.plural ? poundPart(parent, cases) : '#';
    return icuParts(element, side.text, cases.find(({ argument }) => argument === element.value)?.sample);
  });
}

function prints(elements: readonly MessageFormatElement[], argument: string): boolean {
  return elements.some((element) => {
    if (isSelector(element))
      return Object.values(element.options).some(({ value }) => prints(value, argument));
    return element.type === TYPE.pound || (element.type !== TYPE.literal && element.value === argument);
  });
}

function pluralCases(
  plural: PluralElement,
  labels: readonly string[],
  source: Side,
  culture: string,
): Case[] {
  const { value: argument, offset } = plural;
  const caseOf = (label: string, sample: number, optional = false): Case => {
    return { argument, head: headOf(plural), label, sample, optional };
  };
  const exact = labels.filter((label) => label.startsWith('=')).map((label) => Number(label.slice(1)));
  const forms = targetForms(source.culture, culture, plural.pluralType === 'ordinal');
  const general = forms.flatMap(({ form, samples, rare }) => {
    const counts = samples.map((sample) => sample + offset).filter((count) => !exact.includes(count));
    // Beside `=1`, German has no number left for `one`.
    if (counts.length === 0) return form === 'other' ? caseOf(form, Math.max(...exact) + 1) : [];
    const printsCount = (count: number) =>
      prints(chosenIn(plural, source, [caseOf(form, count)]) ?? [], argument);
    const own = caseOf(form, chooseSample(counts, printsCount), rare);
    return misstatesZero(counts, printsCount) ? [caseOf('=0', 0, true), own] : own;
  });
  return [...exact.map((count) => caseOf(`=${count}`, count)), ...general];
}

function casesOf(selector: Selector, open: readonly Selector[], source: Side, culture: string): Case[] {
  const head = headOf(selector);
  const alike = open.filter((other) => headOf(other) === head);
  const labels = [...new Set(alike.flatMap(({ options }) => Object.keys(options)))];
  if (selector.type === TYPE.plural) return pluralCases(selector, labels, source, culture);
  const otherLast = [...labels.filter((label) => label !== 'other'), 'other'];
  return otherLast.map((label) => ({ argument: selector.value, head, label, optional: false }));
}

/** Plurals go innermost, where `#` works, and above all one with an offset, which nothing else can print. */
const depthOf = (selector: Selector) => (selector.type === TYPE.select ? 0 : selector.offset ? 2 : 1);

/**
 * An ICU message as whole sentences, one for each way through its cases in `culture`. A `translation` adds
 * the cases that only it has. It throws if either text is invalid, or a `TangledMessage`.
 */
export function icuSentences(
  text: string,
  sourceCulture: string,
  culture: string,
  translation: string | undefined,
): IcuSentence[] {
  const source: Side = { text, elements: parseIcuTree(text), culture: sourceCulture };
  const target = translation
    ? { text: translation, elements: parseIcuTree(translation), culture }
    : undefined;
  const sentences: IcuSentence[] = [];

  function follow(cases: readonly Case[]): void {
    const open = [...openSelectors(source, cases), ...(target ? openSelectors(target, cases) : [])];
    const [next] = open.toSorted((a, b) => depthOf(a) - depthOf(b));
    if (next) {
      for (const each of casesOf(next, open, source, culture)) follow([...cases, each]);
      return;
    }
    if (sentences.length === MOST_SENTENCES) {
      throw new TangledMessage(`its cases make more than ${MOST_SENTENCES} sentences`);
    }
    sentences.push({
      branches: cases.map(({ optional: _, ...branch }) => branch),
      optional: cases.some(({ optional }) => optional),
      source: partsOf(source, cases),
      translation: target && partsOf(target, cases),
    });
  }

  follow([]);
  return sentences;
}
