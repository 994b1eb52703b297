/** The names that the build wrote down, for the app's cultures. A browser is slow to find them, and may not know some. */
export const OWN_NAMES = /* @__PURE__ */ new Map<string, string>();

/** A culture's name in its own language, as it starts a sentence: `fr` gives "Français". */
export function cultureName(culture: string): string {
  // A format culture may have an extension, which `Intl` refuses to name.
  const { baseName } = new Intl.Locale(culture);
  const written = OWN_NAMES.get(baseName);
  if (written) return written;
  const name = new Intl.DisplayNames(baseName, { type: 'language' }).of(baseName) ?? baseName;
  // Georgian has capitals in Unicode, but starts no word with one.
  return name.replace(/^\P{sc=Geor}/u, (first) => first.toLocaleUpperCase(baseName));
}
