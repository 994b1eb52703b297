/** A change to one message. A field that is left out stays as it is. */
export interface MessageChange {
  /** Adds the message if it is not there. */
  text?: string | undefined;
  /** An empty one removes the comment. */
  comment?: string | undefined;
  remove?: boolean | undefined;
}

export interface FileEdit extends MessageChange {
  /** The groups that hold the message, then its name. In `.resx` they are joined with dots. */
  path: readonly string[];
  /** In JSON, the text is written as an array of these. */
  items?: readonly string[] | undefined;
  /** In JSON, turns the message into an object that holds these, whose paths start inside it. */
  members?: readonly FileEdit[];
}

export interface TextStyle {
  lineEnd: string;
  /** One level. */
  indent: string;
}

export function styleOf(text: string, fallback: TextStyle = { lineEnd: '\n', indent: '  ' }): TextStyle {
  return {
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? fallback.lineEnd,
    indent: /^([ \t]+)(?:"|<\w)/m.exec(text)?.[1] ?? fallback.indent,
  };
}
