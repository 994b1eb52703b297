import { readNestedOptions } from '../../localization/messages/nested-options.ts';
import type { Nested, SyntaxName } from '../../localization/messages/template.ts';
import type { Catalog } from '../catalog.ts';
import { nestedTarget, outlineMessage } from '../messages/outline-message.ts';
import type { KeyReach, Usage } from './usage.ts';

/** Each `$t(…)` in a text. The texts in its options, such as `defaultValue`, may nest in turn. */
function nestedIn(text: string, syntax: SyntaxName = 'default'): Nested[] {
  if (!text.includes('$t(')) return [];
  return outlineMessage(text, syntax).nested.flatMap((part) => {
    const options = Object.values(readNestedOptions(part.options ?? '{}') ?? {});
    return [part, ...options.flatMap((option) => (typeof option === 'string' ? nestedIn(option) : []))];
  });
}

/** The keys that messages reach by `$t(…)`: those in files, and default texts and embedded ones in the code. */
export function nestedUses(catalogs: readonly Catalog[], { uses, mentions }: Usage): KeyReach[] {
  const resources = catalogs.flatMap(({ resources }) => [...resources.values()]);
  const names = new Set(resources.map(({ name }) => name));
  // A nested message takes the context of the call for the outer one.
  const mayInheritContext = uses.some(({ context }) => context);

  function reachOf(part: Nested, outer: string): KeyReach {
    const [resource, key] = nestedTarget(part, outer, (name) => names.has(name));
    const [start = ''] = key.split('{');
    const context = mayInheritContext || !!part.options;
    return {
      resource: resource || undefined,
      key: start,
      kind: start === key ? 'lookup' : 'prefix',
      context,
    };
  }

  const inFiles = resources.flatMap(({ name, files }) =>
    [...files.values()]
      .flatMap(({ syntax, messages }) => [...messages.values()].flatMap(({ text }) => nestedIn(text, syntax)))
      .map((part) => reachOf(part, name)),
  );
  const inCode = mentions.flatMap(({ key }) => nestedIn(key)).map((part) => reachOf(part, ''));
  return [...inFiles, ...inCode];
}
