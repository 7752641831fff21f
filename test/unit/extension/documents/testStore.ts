import { closeWorkspace } from './fakeEditor';
import { DocumentStore } from '../../../../src/extension/documents/documentStore';

/** A new store for each test. `restart` gives another on the same stored state, or on the given one. */
export function useStore(localDisk?, recordedInputs?) {
  const memento = {
    get: (key) => current.state[key],
    update: async (key, value) => void (current.state[key] = structuredClone(value)),
  };
  const current = {
    store: undefined,
    state: {},
    restart(state = current.state) {
      current.store?.dispose();
      Object.assign(current, { state, store: new DocumentStore(memento, console, localDisk, recordedInputs) });
    },
    analyse: (uri) => current.store.analyse(uri),
    /** The next analysis that the store gives of an open document. */
    shown: (document) =>
      new Promise((resolve) => {
        const listener = current.store.onDidAnalyse((event) => {
          if (event.document !== document) return;
          listener.dispose();
          resolve(event.analysis);
        });
      }),
  };
  beforeEach(() => current.restart({}));
  afterEach(() => {
    current.store.dispose();
    closeWorkspace();
  });
  return current;
}
