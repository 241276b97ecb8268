import {
  type LanguageService,
  typescript,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { checking } from "./checking";
import { Files } from "./files";
import { navigation } from "./navigation";
import type { Questions } from "./protocol";
import { renaming } from "./renaming";
import { suggesting } from "./suggesting";

export function createAnswers(): Questions {
  const files = new Files();
  const service: LanguageService = typescript.createLanguageService(files);

  return {
    update(changes) {
      for (const [path, text] of changes) files.write(`/${path}`, text);
      if (files.takeListingChange()) service.cleanupSemanticCache();
    },
    read: (path) => files.readFile(`/${path}`),
    ...checking(service),
    ...suggesting(service),
    ...navigation(service, files),
    ...renaming(service, files),
  };
}
