/** The Trusted Types policy under which the editor starts its worker. A build that holds the editor allows it. */
export const EDITOR_POLICY = 'patois-editor';
