import { nameOf } from "../../../engine/formats/files/project-paths";
import { askChoice } from "../../base/ui/questions";
import { discardEdits, discardedWith } from "../../model/changes/discarding";
import { nameFiles } from "../../model/changes/travelling";
import { getDocument } from "../../model/documents/store";

/** A sentence on the other files that share the file's fate, if it has any. */
export function describeCompanions(path: string): string | undefined {
  const document = getDocument(path);
  const { documents = [], bundles = [] } = document ? discardedWith(document) : {};
  const others = documents.filter((other) => other !== document);
  if (others.length === 0) return undefined;

  return `“${bundles.at(-1)?.label}” also changed ${nameFiles(others)}, so their unsaved edits go the same way.`;
}

/** Goes back to the saved file, asking first if that reaches other files. It says whether it did. */
export async function giveUpEdits(path: string): Promise<boolean> {
  const message = describeCompanions(path);
  const title = `Revert more than ${nameOf(path)}?`;
  if (message && !(await askChoice({ title, message, confirm: "Revert them all" }))) return false;

  await discardEdits(path);
  return true;
}
