// The failures whose end the studio can see, so that their notices go with them.
import { useConnection } from "../../base/host/events";
import { type CauseFinder, followCause } from "../../base/ui/toasts";
import { isInConflict } from "../documents/document";
import { dirtyDocuments, getDocument, useDocuments } from "../documents/store";

/** While the host or the folder is away, that is why anything fails. */
const absence: CauseFinder = () => () => {
  const { lost, absence } = useConnection.getState();
  return lost || absence !== undefined;
};

/** A save that failed has failed until its files are saved or reverted, or their conflict is settled. */
const unsavedFiles: CauseFinder = (message) => {
  if (!/\b(saved?|writable)\b/.test(message)) return undefined;

  const named = dirtyDocuments().filter(({ path }) => message.includes(path));
  return () =>
    named.some((then) => {
      const now = getDocument(then.path);
      return now !== undefined && (isInConflict(then) ? isInConflict(now) : now.dirty);
    });
};

export function followCauses(): void {
  followCause(useConnection, absence);
  followCause(useDocuments, unsavedFiles);
}
