/** The resource that holds the editor's own texts. A build has it only if the app imports the editor. */
export const EDITOR_RESOURCE = 'PatoisTranslate';
