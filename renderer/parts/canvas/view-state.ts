import { useStore } from "zustand";
import { createStore, type StoreApi } from "zustand/vanilla";

export interface ViewState<State> {
  use(path: string): State;
  get(path: string): State;
  set(path: string, change: Partial<State>): void;
  store(path: string): StoreApi<State>;
  /** Changes the state of every file that has one. */
  setAll(change: (state: State) => Partial<State>): void;
}

/** State that each file has its own of, and keeps while its tab is in the background. Undo does not touch it. */
export function viewState<State extends object>(initial: State): ViewState<State> {
  const stores = new Map<string, StoreApi<State>>();

  function store(path: string): StoreApi<State> {
    const found = stores.get(path) ?? createStore<State>(() => initial);
    stores.set(path, found);
    return found;
  }

  return {
    store,
    use: function useViewState(path) {
      return useStore(store(path));
    },
    get: (path) => store(path).getState(),
    set: (path, change) => store(path).setState(change),
    setAll(change) {
      for (const each of stores.values()) each.setState(change);
    },
  };
}
