import { Uri } from "monaco-editor/editor";
import { isLibrary } from "../worker/protocol";

export const PROJECT_SCHEME = "project";
export const LIBRARY_SCHEME = "library";

export function uriOf(path: string): Uri {
  return Uri.from({ scheme: isLibrary(path) ? LIBRARY_SCHEME : PROJECT_SCHEME, path: `/${path}` });
}

export function pathOf(uri: Uri): string {
  return uri.path.slice(1);
}
