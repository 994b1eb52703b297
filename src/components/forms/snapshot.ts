import type { FormNode } from './form-tree.ts';

/** A form at one moment. What is said about it later still finds its field, though rows have moved since. */
export class Snapshot {
  private readonly root: FormNode;
  private readonly states = new Map<FormNode, unknown>();
  private readonly byPath = new Map<string, FormNode>();

  constructor(root: FormNode) {
    this.root = root;
    for (const node of root.all()) {
      this.states.set(node, node.state());
      this.byPath.set(node.path().join('.'), node);
    }
  }

  /** The deepest node that was on a path. */
  at(path: readonly string[]): FormNode {
    if (path.length === 0) return this.root;
    return this.byPath.get(path.join('.')) ?? this.at(path.slice(0, -1));
  }

  has(node: FormNode): boolean {
    return this.states.has(node);
  }

  /** Whether anything in `node` is not as it was. */
  hasChanged(node = this.root): boolean {
    return node.all().some((part) => !this.states.has(part) || !part.isAsIn(this.states.get(part)));
  }
}
