import type { ComponentChildren } from 'preact';
import type { MessageOptions } from '../../localization/messages/message-table.ts';
import type {
  DynamicKey,
  Lookup,
  MessagesOf,
  ResourceName,
} from '../../localization/messages/message-types.ts';
import type { Insert } from '../../localization/messages/render-message.ts';
import type { Values } from '../../localization/messages/template.ts';
import { isTemplate, templateText } from '../../localization/messages/template-text.ts';
import { useEntry } from '../use-owner.ts';
import { richNodes, type Tags } from './rich-nodes.ts';
import { SHARED_TAGS } from './shared-tags.ts';
import { useUntypedLocalizer } from './use-localizer.ts';

export interface RichTextOptions extends MessageOptions {
  tags?: Tags;
}

export type RichText<Name extends ResourceName = ResourceName> = Lookup<
  MessagesOf<Name>,
  ComponentChildren,
  RichTextOptions
>;

/** As `useLocalizer`, but gives nodes: tags become elements, and a value may be a node. */
export function useRichText<Name extends ResourceName = 'translation'>(
  name: Name = 'translation' as Name,
): RichText<Name> {
  const t = useUntypedLocalizer(name);
  const shared = useEntry(SHARED_TAGS);

  function nodes(
    head: [key: DynamicKey, defaultText?: string],
    values?: unknown,
    options?: unknown,
  ): ComponentChildren {
    const { tags, ...rest } = (options ?? {}) as RichTextOptions;
    const render = (insert: Insert) => t(...(head as [string]), values, { ...rest, insert });
    return richNodes(render, Object.assign({}, shared, tags) as Exclude<Tags, readonly unknown[]>);
  }

  function rich(first: DynamicKey | TemplateStringsArray, ...rest: unknown[]): ComponentChildren {
    if (isTemplate(first)) return nodes([templateText(first), templateText(first)], rest);
    return typeof rest[0] === 'string'
      ? nodes([first, rest[0]], rest[1], rest[2])
      : nodes([first], rest[0], rest[1]);
  }

  rich.dynamic = (key: DynamicKey, values?: Values, options?: RichTextOptions) =>
    nodes([key], values, options);
  return rich as RichText<Name>;
}
