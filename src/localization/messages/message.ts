import { entryOf, type Manifest } from '../resources/manifest.ts';
import { allOf } from '../resources/split-plan.ts';
import type { Localizer } from './localizer.ts';
import type { MessageOptions } from './message-table.ts';
import type { KnownKey, MessageArgs, MessagesOf, PlainKeyOf, ResourceName } from './message-types.ts';
import type { Values } from './template.ts';

/** A message as plain data. It is localized where it is shown, so it follows a switch. */
export interface Message {
  readonly resource: string;
  readonly key: string;
  readonly values?: Values | undefined;
  readonly options?: MessageOptions | undefined;
}

/** Those that `message` made. The build has seen their keys in the code. */
const madeInCode = /* @__PURE__ */ new WeakSet<Message>();

/** A message to which whoever shows it adds some values. Where one is expected, `message` does not ask for those. */
export interface SuppliedMessage<Names extends string> extends Message {
  /** Only a type, and never set. */
  readonly supplied?: Names;
}

type Without<Messages, Key, Names> = Key extends keyof Messages
  ? Record<Key, Exclude<Messages[Key], Names>>
  : Messages;

export function message<Name extends ResourceName, Key extends string, Supplied extends string = never>(
  resource: Name,
  key: KnownKey<MessagesOf<Name>, Key>,
  ...args: MessageArgs<Without<MessagesOf<Name>, Key, NoInfer<Supplied>>, Key>
): SuppliedMessage<Supplied>;
export function message(resource: string, key: string, values?: Values, options?: MessageOptions): Message {
  const made = { resource, key, values, options };
  madeInCode.add(made);
  return made;
}

/** For Patois's own components, which cannot know an app's generated types. */
export const untypedMessage = message as (resource: string, key: string) => Message;

/** What to load before a message is shown. With `split`, one from a server or from storage needs all of its resource. */
export function resourceToLoad(message: Message, { split }: Manifest): string {
  const isUnseen = !madeInCode.has(message) && entryOf(split?.whole, message.resource);
  return isUnseen ? allOf(message.resource) : message.resource;
}

/** The label of each member. Passing one that `keys` leaves out fails to compile. */
export function labels<
  Member extends PropertyKey,
  Name extends ResourceName = never,
  Group extends string = '',
>(
  t: Localizer<Name, Group>,
  // The compiler checks this once before it has looked at a `t.group(…)` written in place.
  keys: Readonly<
    Record<Member, NoInfer<[Name] extends [never] ? string : PlainKeyOf<MessagesOf<Name, Group>>>>
  >,
): (member: Member) => string {
  return (member) => t.dynamic(Object.hasOwn(keys, member) ? keys[member] : String(member));
}
