import { create } from "zustand";

/**
 * Tells whether a number in the code is being tuned by hand. `gesture` is new for each drag or held key. It is set
 * before that gesture's first change of text, and is undefined again once its last change is in the document store.
 */
export const useTuning = create<{ gesture?: number }>(() => ({}));
