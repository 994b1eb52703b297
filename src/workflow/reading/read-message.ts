import { type Catalog, NEUTRAL, type Resource } from '../../catalog/catalog.ts';
import { sourceEntries } from '../../catalog/checks/entries.ts';
import { isUnreadIcu } from '../../catalog/checks/folder/check-syntax.ts';
import { convertMessage } from '../../catalog/messages/convert-message.ts';
import { outlineMessage } from '../../catalog/messages/outline-message.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { icuSentences, TangledMessage } from './icu-sentences.ts';
import { flatParts, settlePieces } from './pieces.ts';
import type { Branch, KeyedText, Piece, Reading, Sentence } from './reading.ts';
import { type TargetKey, targetKeys } from './target-keys.ts';

/** That of the culture's file. A new file takes after the other translations, else the source. */
export function targetSyntax({ files }: Resource, culture: string): SyntaxName {
  const translation = files.get(culture) ?? [...files.values()].find((file) => file.culture !== NEUTRAL);
  return (translation ?? files.get(NEUTRAL))?.syntax ?? 'default';
}

function sentenceOf(
  { source: _, ...target }: TargetKey,
  source: readonly Piece[],
  translation: readonly Piece[] | undefined,
  branches: readonly Branch[] = [],
): Sentence {
  const pieces = settlePieces(source);
  const sample = branches.at(-1)?.sample ?? target.sample;
  return {
    ...target,
    branches,
    pieces,
    ...(sample !== undefined && { sample }),
    ...(translation && { translation: settlePieces(translation, pieces) }),
  };
}

function verbatim({ source, ...target }: TargetKey, translation: string | undefined): Sentence {
  return { ...target, branches: [], pieces: [source], ...(translation && { translation: [translation] }) };
}

/** The reason, if `error` is the fault of one of these ICU texts. */
function icuProblem(error: unknown, texts: readonly KeyedText[]): string {
  if (error instanceof TangledMessage) return error.message;
  const invalid = texts.map(({ text }) => outlineMessage(text, 'icu').error).find(Boolean);
  if (!invalid) throw error;
  return `it is invalid: ${invalid}`;
}

/**
 * The source's entry `key` as the sentences that `culture` needs, or nothing if it has no source text. With
 * the `existing` texts of the entry, each sentence also tells what they say.
 */
export function readMessage(
  catalog: Catalog,
  resourceName: string,
  key: string,
  culture: string,
  existing: readonly KeyedText[] = [],
): Reading | undefined {
  const resource = catalog.resources.get(resourceName);
  const entry = (resource && sourceEntries(catalog, resource).get(key)) ?? [];
  const forms = entry.filter(({ text }) => text);
  if (!resource || forms.length === 0) return undefined;

  const syntax = targetSyntax(resource, culture);
  const sources = forms.map((form) => ({
    ...form,
    text: convertMessage(form.text, form.syntax, syntax).text,
  }));
  const written = existing.filter(({ text }) => text);
  const keys = targetKeys(key, sources, written, catalog.defaultCulture, culture);
  const translationOf = (target: TargetKey) => written.find((each) => each.key === target.key)?.text;
  const comments = new Set(entry.flatMap(({ message }) => message.comment ?? []));
  const subject = {
    resource: resourceName,
    key,
    culture,
    syntax,
    comment: [...comments].join('\n') || undefined,
  };

  function sentencesOf(target: TargetKey): Sentence[] {
    const translation = translationOf(target);
    if (syntax !== 'icu') {
      const parts = (text: string) => flatParts(text, syntax, target.sample);
      return [sentenceOf(target, parts(target.source), translation ? parts(translation) : undefined)];
    }
    return icuSentences(target.source, catalog.defaultCulture, culture, translation).map((each) =>
      sentenceOf(
        { ...target, optional: target.optional || each.optional },
        each.source,
        each.translation,
        each.branches,
      ),
    );
  }

  function leftWhole(problem: string): Reading {
    return { ...subject, problem, sentences: keys.map((target) => verbatim(target, translationOf(target))) };
  }

  if (forms.some(({ file, text }) => isUnreadIcu(catalog, resource, file, text))) {
    return leftWhole('it is written in ICU, and the option syntax does not say so');
  }
  try {
    return { ...subject, sentences: keys.flatMap(sentencesOf) };
  } catch (error) {
    return leftWhole(icuProblem(error, [...sources, ...written]));
  }
}
