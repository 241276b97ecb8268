import type {
  FileSpan,
  LanguageService,
  NavigationTree,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { PREFERENCES } from "./edits";
import type { Files } from "./files";
import { isLibrary, type Location, type OutlineItem, type Questions } from "./protocol";

type Navigation = Pick<Questions, "definitions" | "references" | "renameTarget" | "outline" | "classify">;

function locationOf({ fileName, textSpan }: FileSpan): Location {
  return { path: fileName.slice(1), start: textSpan.start, length: textSpan.length };
}

function outlineOf({ childItems = [] }: NavigationTree): OutlineItem[] {
  return childItems.map((item) => ({
    ...item.spans[0],
    name: item.text,
    kind: item.kind,
    children: outlineOf(item),
  }));
}

export function navigation(service: LanguageService, files: Files): Navigation {
  const renameLocations = (path: string, offset: number) =>
    service.findRenameLocations(`/${path}`, offset, false, false, PREFERENCES) ?? [];

  return {
    definitions: (path, offset) =>
      (service.getDefinitionAtPosition(`/${path}`, offset) ?? []).map(locationOf),

    references(path, offset) {
      const all = (service.getReferencesAtPosition(`/${path}`, offset) ?? []).map(locationOf);
      return all.filter((location) => location.path === path || !isLibrary(location.path));
    },

    renameTarget(path, offset) {
      const info = service.getRenameInfo(`/${path}`, offset, PREFERENCES);
      if (!info.canRename) return { refusal: info.localizedErrorMessage };

      const isBorrowed = renameLocations(path, offset).some(({ fileName }) => isLibrary(fileName));
      return isBorrowed ? { refusal: "This name belongs to the engine or to a package." } : info.triggerSpan;
    },

    outline: (path) => outlineOf(service.getNavigationTree(`/${path}`)),

    classify(path) {
      const whole = { start: 0, length: files.readFile(`/${path}`)?.length ?? 0 };
      const { spans } = service.getEncodedSemanticClassifications(`/${path}`, whole, "2020");

      // Three numbers a name. The last holds the type, counted from 1, above eight bits of modifiers.
      return Array.from({ length: spans.length / 3 }, (_, index) => {
        const [start, length, code] = spans.slice(index * 3, index * 3 + 3);
        return { start, length, type: (code >> 8) - 1 };
      });
    },
  };
}
