/** The folder of a workspace in which the product keeps its own files. Nothing in it is the user's to solve or replace. */
export const STORE_FOLDER = '.event-hall';

/** Whether a path, with either kind of slash, is that folder or lies in it. */
export const isInStore = (path: string): boolean => path.split(/[\\/]/).includes(STORE_FOLDER);
