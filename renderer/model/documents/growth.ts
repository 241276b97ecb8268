import { whyTooLarge } from "../../../engine/formats/assets/capacity";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { reportFailure } from "../../base/ui/toasts";
import { getDocument, putDocuments } from "./store";

/** If the edit that is shown could not be saved and opened again, takes it back and says why. */
export function refusesGrowth(path: string): boolean {
  const document = getDocument(path);
  if (!document?.asset || document.asset === document.settled) return false;

  const reason = whyTooLarge(document.asset, { before: document.settled, style: document.disk?.style });
  if (!reason) return false;

  putDocuments([{ ...document, asset: document.settled }]);
  reportFailure(`That edit was not made, because ${nameOf(path)} could not be saved with it. ${reason}`);
  return true;
}
