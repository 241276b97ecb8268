import { useStore } from "zustand";
import { createStore, type StoreApi } from "zustand/vanilla";
import { movedPath } from "../../../engine/formats/files/project-paths";
import { onPathMoved } from "../../model/tabs/store";

export interface ViewState<State> {
  use(path: string): State;
  get(path: string): State;
  set(path: string, change: Partial<State>): void;
  store(path: string): StoreApi<State>;
  /** Changes the state of every file that has one. */
  setAll(change: (state: State) => Partial<State>): void;
  /** The files whose state has been set, each with that state. */
  entries(): [path: string, state: State][];
  /** Calls back after every `set`, whichever file it is for. */
  subscribe(listener: () => void): void;
}

/**
 * State that each file has its own of, and keeps while its tab is in the background and when it is
 * renamed. Undo does not touch it.
 */
export function viewState<State extends object>(initial: State): ViewState<State> {
  const stores = new Map<string, StoreApi<State>>();
  const listeners = new Set<() => void>();

  function store(path: string): StoreApi<State> {
    const found = stores.get(path) ?? createStore<State>(() => initial);
    stores.set(path, found);
    return found;
  }

  onPathMoved((from, to) => {
    const moving = [...stores].filter(([path]) => movedPath(path, from, to) !== path);
    for (const [path, moved] of moving) {
      stores.delete(path);
      store(movedPath(path, from, to)).setState(moved.getState(), true);
    }
  });

  return {
    store,
    entries: () =>
      [...stores].flatMap(([path, { getState }]) => (getState() === initial ? [] : [[path, getState()]])),
    use: function useViewState(path) {
      return useStore(store(path));
    },
    get: (path) => store(path).getState(),
    set(path, change) {
      store(path).setState(change);
      for (const listener of listeners) listener();
    },
    subscribe: (listener) => void listeners.add(listener),
    setAll(change) {
      for (const each of stores.values()) each.setState(change);
    },
  };
}
