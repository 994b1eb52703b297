import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { type CultureView, type Edition, VIEW } from '../cultures/culture-view.ts';
import { listMessages } from './list-messages.ts';
import { type MessageTable, tableOf } from './message-table.ts';
import type { DynamicKey, GroupOf, Lookup, MessagesOf, ResourceName } from './message-types.ts';
import { firstKnownKey, type RenderOptions, renderMessage } from './render-message.ts';
import type { Values } from './template.ts';
import { isTemplate, templateText } from './template-text.ts';

/** Gives a resource's messages in the current culture. Each call is a signal read, so its callers follow a switch. */
export interface Localizer<Name extends ResourceName = ResourceName, Group extends string = ''>
  extends Lookup<MessagesOf<Name, Group>, string> {
  /** A localizer for the messages under `name`. */
  group<Sub extends GroupOf<MessagesOf<Name, Group>>>(
    name: Sub,
  ): Localizer<Name, Group extends '' ? Sub : `${Group}.${Sub}`>;
  /** Whether there is a message, in this culture or by fallback. */
  has(key: string): boolean;
  /** Every key with its text as written, inherited and fallback ones too. */
  list(): Record<string, string>;
}

/** A localizer as code sees it that cannot know the app's resources. */
export interface UntypedLocalizer {
  (key: DynamicKey | TemplateStringsArray, ...rest: unknown[]): string;
  dynamic(key: DynamicKey, values?: Values, options?: RenderOptions): string;
  group(name: string): UntypedLocalizer;
  has(key: string): boolean;
  list(): Record<string, string>;
}

export function createLocalizer(initial: MessageTable, prefix = ''): UntypedLocalizer {
  const { view, name } = initial;
  let table = initial;

  function follow(edition: Edition): void {
    const found = tableOf(view, edition, name);
    if (found) table = found;
    // Work that has outlived its component is no part of a switch. It keeps its text until the new one is here.
    else view.store.load([name], edition.ui).catch(() => {});
  }

  function currentTable(): MessageTable {
    const edition = view.edition.value;
    if (edition !== table.edition) follow(edition);
    return table;
  }

  function renderAndKeep(key: string): string {
    const text = renderMessage(table, key);
    // A kept text would hide the next lookup from whoever watches them.
    if (!view.store.onLookup) table.texts.set(key, text);
    return text;
  }

  function renderTemplate(pieces: TemplateStringsArray, values: unknown[]): string {
    const text = templateText(pieces);
    return renderMessage(table, prefix + text, values, undefined, text);
  }

  function render(key: DynamicKey, values: unknown, options: unknown, defaultText?: string): string {
    const given = values as Values | undefined;
    const settings = options as RenderOptions | undefined;
    if (!Array.isArray(key)) return renderMessage(table, prefix + key, given, settings, defaultText);
    const keys = key.map((each) => prefix + each);
    return renderMessage(table, firstKnownKey(table, keys, given, settings), given, settings, defaultText);
  }

  function t(first: DynamicKey | TemplateStringsArray, second?: unknown, third?: unknown, fourth?: unknown) {
    const { texts } = currentTable();
    if (typeof first === 'string' && second === undefined && !third) {
      const key = prefix ? prefix + first : first;
      return texts.get(key) ?? renderAndKeep(key);
    }
    // biome-ignore lint/complexity/noArguments: a rest parameter would allocate on every plain lookup
    if (isTemplate(first)) return renderTemplate(first, [...arguments].slice(1));
    return typeof second === 'string' ? render(first, third, fourth, second) : render(first, second, third);
  }

  t.dynamic = (key: DynamicKey, values?: Values, options?: RenderOptions) => t(key, values, options);
  t.group = (group: string) => createLocalizer(table, `${prefix}${group}.`);
  t.has = (key: string) => currentTable().find(prefix + key) !== undefined;
  t.list = () => listMessages(currentTable(), prefix);
  return t;
}

/** For a resource that is known to be loaded. */
export const loadedLocalizer = (view: CultureView, name: string): UntypedLocalizer =>
  createLocalizer(tableOf(view, view.edition.peek(), name) as MessageTable);

/** A localizer for code outside components. The resource is part of every switch for as long as `owner` lives. */
export async function loadLocalizer<Name extends ResourceName = 'translation'>(
  owner: Owner,
  name: Name = 'translation' as Name,
): Promise<Localizer<Name>> {
  const view = contextOf(owner, VIEW);
  owner.onEnd(view.retain([name]));
  await view.load([name]);
  owner.signal.throwIfAborted();
  return loadedLocalizer(view, name) as unknown as Localizer<Name>;
}
