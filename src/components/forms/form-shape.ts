import type { Message } from '../../localization/messages/message.ts';

/** Objects that are one value, and have no fields to label. */
type Whole = Date | Blob | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

type LabelOf<T> = Message | null | PartsOf<NonNullable<T>>;

type PartsOf<T> = T extends readonly (infer Item)[]
  ? readonly [list: Message, row: LabelOf<Item>]
  : T extends Whole
    ? never
    : T extends object
      ? FormLabels<T>
      : never;

/** The ways to label the values of a form. */
export type FormLabels<Values> = { readonly [Name in keyof Values]-?: LabelOf<Values[Name]> };

/** One field for each key. */
export type FlatLabels<Values> = { readonly [Name in keyof Values]-?: Message };

type ItemOf<T> = NonNullable<T> extends readonly (infer Item)[] ? Item : never;

/** The compiler does not look for excess keys in a type that it has inferred, so this turns them into `never`. */
export type OnlyKnown<Labels, T> = Labels extends Message | null
  ? unknown
  : Labels extends readonly [Message, infer Row]
    ? readonly [unknown, OnlyKnown<Row, ItemOf<T>>]
    : {
        [Name in keyof Labels]: Name extends keyof NonNullable<T>
          ? OnlyKnown<Labels[Name], NonNullable<T>[Name]>
          : never;
      };

/** A value of which any field may still be missing. */
export type Unfinished<T, Labels> = Labels extends Message | null
  ? T
  : Labels extends readonly [Message, infer Row]
    ? readonly (Unfinished<ItemOf<T>, Row> | (Row extends Message ? undefined : never))[] | Extract<T, null>
    :
        | {
            [Name in keyof NonNullable<T> & keyof Labels]?:
              | Unfinished<NonNullable<T>[Name], Labels[Name]>
              | undefined;
          }
        | Extract<T, null>;

type Below<Name extends string | number, Labels> = `${Name}` | `${Name}.${FormPath<Labels>}`;

/** `vendor.city`, `items` or `items.0.amount`. */
export type FormPath<Labels> = Labels extends Message | null
  ? never
  : Labels extends readonly [Message, infer Row]
    ? Below<number, Row>
    : { [Name in keyof Labels & string]: Below<Name, Labels[Name]> }[keyof Labels & string];
