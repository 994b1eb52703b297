import type { MessageOptions } from './message-table.ts';
import type { Values } from './template.ts';

/**
 * For each resource and key, the names of the values that the message needs, or `never`.
 * The Vite plugin fills this in from the resource files.
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface Resources {}

/** With no generated types, any resource and any key will do. */
type Untyped = keyof Resources extends never ? true : false;

/** `translation` is the resource of an app whose texts are all in its code. */
export type ResourceName = Untyped extends true ? string : keyof Resources | 'translation';

type AllMessages<Name> = Name extends keyof Resources
  ? Resources[Name]
  : Untyped extends true
    ? Record<string, never>
    : Record<never, never>;

/** Each key of a resource or a group in it, with the names of the values that it needs. */
export type MessagesOf<Name, Group extends string = ''> = Group extends ''
  ? AllMessages<Name>
  : string extends keyof AllMessages<Name>
    ? AllMessages<Name>
    : {
        [Key in keyof AllMessages<Name> as Key extends `${Group}.${infer Rest}`
          ? Rest
          : never]: AllMessages<Name>[Key];
      };

export type KeyOf<Messages> = keyof Messages & string;

/** The keys that need no values. */
export type PlainKeyOf<Messages> = {
  [Key in KeyOf<Messages>]: [Messages[Key]] extends [never] ? Key : never;
}[KeyOf<Messages>];

type Prefixes<Key> = Key extends `${infer Head}.${infer Rest}` ? Head | `${Head}.${Prefixes<Rest>}` : never;

export type GroupOf<Messages> = string extends keyof Messages ? string : Prefixes<keyof Messages>;

type Needed<Names> = {
  readonly [Name in Names & string]: Name extends 'count' ? number : NonNullable<unknown> | null;
};

/** As a constraint, a wrong key would stand for all keys, and the compiler would complain of their values. */
export type KnownKey<Messages, Key> = Key extends keyof Messages ? Key : KeyOf<Messages>;

type NamesOf<Messages, Key> = Key extends keyof Messages ? Messages[Key] : never;

export type MessageArgs<Messages, Key, Options = MessageOptions> = [NamesOf<Messages, Key>] extends [never]
  ? [values?: Values, options?: Options]
  : [values: Needed<NamesOf<Messages, Key>> & Values, options?: Options];

/** A key, or several, of which the first that has a message is used. */
export type DynamicKey = string | number | readonly (string | number)[];

/** The ways to ask for a message. */
export interface Lookup<Messages, Result, Options = MessageOptions> {
  <Key extends string>(key: Key, defaultText: string, ...args: MessageArgs<Messages, Key, Options>): Result;
  /** A key, or a tagged template, whose text is its own key with `{0}`, `{1}` for the values. */
  <Key extends string | TemplateStringsArray>(
    key: Key extends TemplateStringsArray ? Key : KnownKey<Messages, Key>,
    ...args: [Key] extends [TemplateStringsArray] ? unknown[] : MessageArgs<Messages, Key, Options>
  ): Result;
  /** For a key that is known only at run time. */
  dynamic(key: DynamicKey, values?: Values, options?: Options): Result;
}
