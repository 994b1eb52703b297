/** A native formatter with some of its methods replaced. `format` is a getter, so it cannot be assigned. */
export const withMethods = <Formatter extends object>(native: Formatter, methods: object): Formatter =>
  Object.defineProperties(native, Object.getOwnPropertyDescriptors(methods));
