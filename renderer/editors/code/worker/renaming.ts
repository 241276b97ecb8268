import type { LanguageService } from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { applyEdits } from "../../../../engine/problems/source";
import { PREFERENCES } from "./edits";
import type { Files } from "./files";
import type { Edit, Location, Questions } from "./protocol";

const IDENTIFIER = /^#?[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

/** A name that is only ever written in quotes can be any text. */
const IN_QUOTES = /["'`]/;

/** Renames on trial: a new name must leave every name in the project meaning what it did. */
export function renaming(service: LanguageService, files: Files): Pick<Questions, "rename"> {
  const places = (path: string, offset: number): ReturnType<LanguageService["findRenameLocations"]> =>
    service.findRenameLocations(`/${path}`, offset, false, false, PREFERENCES);

  function errorsIn(paths: readonly string[]): number {
    return paths.flatMap((path) => [
      ...service.getSyntacticDiagnostics(`/${path}`),
      ...service.getSemanticDiagnostics(`/${path}`),
    ]).length;
  }

  /** A name that hides another, or is hidden, is no error. It shows as a different number of uses. */
  function clashes(edits: (Location & Edit)[], plain: Location): boolean {
    const before = new Map(edits.map(({ path }) => [path, files.readFile(`/${path}`) ?? ""]));
    const errors = errorsIn([...before.keys()]);
    const editsIn = (path: string): (Location & Edit)[] => edits.filter((edit) => edit.path === path);
    const moved = editsIn(plain.path).reduce(
      (offset, { start, length, text }) => offset + (start < plain.start ? text.length - length : 0),
      plain.start,
    );

    try {
      for (const [path, text] of before)
        files.write(
          `/${path}`,
          applyEdits(
            text,
            editsIn(path).map((edit) => ({ ...edit, end: edit.start + edit.length })),
          ),
        );
      return errorsIn([...before.keys()]) > errors || places(plain.path, moved)?.length !== edits.length;
    } finally {
      for (const [path, text] of before) files.write(`/${path}`, text);
    }
  }

  return {
    rename(path, offset, name) {
      const edits = (places(path, offset) ?? []).map(
        ({ fileName, textSpan, prefixText = "", suffixText = "" }) => ({
          path: fileName.slice(1),
          ...textSpan,
          text: prefixText + name + suffixText,
        }),
      );
      const isQuoted = ({ path, start }: Location): boolean =>
        IN_QUOTES.test(files.readFile(`/${path}`)?.[start - 1] ?? "");
      if (!IDENTIFIER.test(name) && !edits.every(isQuoted))
        return {
          refusal: `"${name}" cannot be a name. Use letters, digits and _ with no spaces, and start with a letter.`,
        };

      const clash = `"${name}" is already in use here, or is a word of the language. Choose another name.`;
      // A shorthand such as `{ speed }` is written out, and the new name may then be its second word.
      const plain = edits.find(({ text }) => text.startsWith(name));
      return plain && clashes(edits, plain) ? { refusal: clash } : edits;
    },
  };
}
