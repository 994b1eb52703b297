import type { Message } from '../../localization/messages/message.ts';

/** `labels`, or any part of it. */
export type Labels = Message | null | ListLabels | GroupLabels;
export type ListLabels = readonly [Message, Labels];
export interface GroupLabels {
  readonly [name: string]: Labels;
}

export function isList(labels: Labels): labels is ListLabels {
  return Array.isArray(labels);
}

/** A group may have a field named `key`, but its label is no string. */
export function isOneLabel(labels: Message | GroupLabels): labels is Message {
  return typeof labels.key === 'string';
}

/** The compiler refuses the same, but an app may be in JavaScript. */
export function checkLabels(labels: Labels, path: readonly string[]): void {
  const isFit = isList(labels) ? !!labels[0]?.key && labels[1] !== undefined : typeof labels === 'object';
  if (!isFit)
    throw new TypeError(
      `useForm: ${path.join('.')} is ${JSON.stringify(labels)}. A label is message(resource, key), an object of labels, [label, labelsOfARow] or null.`,
    );
  if (isList(labels)) checkLabels(labels[1], [...path, '1']);
  else if (labels && !isOneLabel(labels))
    for (const [name, part] of Object.entries(labels)) checkLabels(part ?? null, [...path, name]);
}
