/** Shows a text until the returned function is called. The latest of those that are held shows. */
export type HoldText = (text: string) => () => void;

/** The title and description, which go back to the page's own when no route or component sets them. */
export interface DocumentHead {
  holdTitle: HoldText;
  holdDescription: HoldText;
  /** For after the first render: the head script clears a title that was prerendered for another page or culture. */
  fillTitle(): void;
}

function createSlot(own: string, write: (text: string) => void): HoldText {
  const holds = new Set<{ text: string }>();
  return (text) => {
    const hold = { text };
    holds.add(hold);
    write(text);
    return () => {
      holds.delete(hold);
      write([...holds].at(-1)?.text ?? own);
    };
  };
}

export function createDocumentHead(document: Document | undefined): DocumentHead {
  const meta = (name: string) => document?.querySelector(`meta[name=${name}]`);
  const contentOf = (name: string) => meta(name)?.getAttribute('content');
  // A prerendered page has its route's texts in place, and keeps those of index.html beside them.
  const title = contentOf('patois-title') ?? document?.title ?? '';
  const description = contentOf('patois-description') ?? contentOf('description') ?? '';

  function writeTitle(text: string): void {
    if (document) document.title = text;
  }

  return {
    fillTitle() {
      if (title && !document?.title) writeTitle(title);
    },
    holdTitle: createSlot(title, writeTitle),
    holdDescription: createSlot(description, (text) => meta('description')?.setAttribute('content', text)),
  };
}
