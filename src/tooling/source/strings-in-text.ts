import { visit } from 'jsonc-parser';

const JSON_FILE = /\.jsonc?$/;
const OTHER_FILE = /\.(json5|ya?ml|toml|html|mdx|vue|svelte|astro)$/;

/** Whether a file that is no code to the scanner may still name keys. */
export const mayNameKeys = (path: string): boolean => JSON_FILE.test(path) || OTHER_FILE.test(path);

/** What may be a string in such a file. Only JSON is parsed: in the rest, it is what is quoted or follows a name. */
export function stringsInText(path: string, text: string): string[] {
  if (!JSON_FILE.test(path)) {
    const patterns = [
      /"([^"\n]+)(?=")/g,
      /'([^'\n]+)(?=')/g,
      /`([^`\n]+)(?=`)/g,
      /[:-] +(\S.*?)(?: +#.*)? *$/gm,
    ];
    const lines = text.replace(/^ *- +(?=\S+: )/gm, '');
    return patterns.flatMap((pattern) => Array.from(lines.matchAll(pattern), ([, found = '']) => found));
  }
  const found: string[] = [];
  visit(text, {
    onLiteralValue(value: unknown) {
      if (typeof value === 'string') found.push(value);
    },
  });
  return found;
}
