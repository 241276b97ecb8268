import type {
  CompletionEntry,
  LanguageService,
  SignatureItem,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { markdownOf, plainText } from "./documentation";
import { editsOf, formatSettings, PREFERENCES } from "./edits";
import { type Completion, isLibrary, type Questions, type Signatures } from "./protocol";

/** A path into a package's folder leads to a name that the package does not offer. */
function isImportable({ source = "" }: CompletionEntry): boolean {
  return !isLibrary(source);
}

function completionOf({
  name,
  kind,
  sortText,
  insertText,
  replacementSpan,
  source,
  data,
}: CompletionEntry): Completion {
  return { name, kind, sortText, insertText, replaces: replacementSpan, source, data };
}

function signatureOf(item: SignatureItem): Signatures["signatures"][number] {
  const parameters = item.parameters.map((parameter) => ({
    signature: plainText(parameter.displayParts),
    documentation: markdownOf(parameter),
  }));
  const list = parameters.map(({ signature }) => signature).join(", ");
  return {
    signature: plainText(item.prefixDisplayParts) + list + plainText(item.suffixDisplayParts),
    documentation: markdownOf({ documentation: item.documentation }),
    parameters,
  };
}

export function suggesting(
  service: LanguageService,
): Pick<Questions, "complete" | "describeCompletion" | "describe" | "signatures"> {
  return {
    complete(path, offset, triggerCharacter) {
      const found = service.getCompletionsAtPosition(`/${path}`, offset, {
        ...PREFERENCES,
        triggerCharacter,
      });
      return (found?.entries ?? []).filter(isImportable).map(completionOf);
    },

    describeCompletion(path, offset, { name, source, data }) {
      const details = service.getCompletionEntryDetails(
        `/${path}`,
        offset,
        name,
        formatSettings(),
        source,
        PREFERENCES,
        data,
      );
      if (!details) return undefined;

      const edits = (details.codeActions ?? []).flatMap(editsOf);
      return { signature: plainText(details.displayParts), documentation: markdownOf(details), edits };
    },

    describe(path, offset) {
      const info = service.getQuickInfoAtPosition(`/${path}`, offset);
      return (
        info && { ...info.textSpan, signature: plainText(info.displayParts), documentation: markdownOf(info) }
      );
    },

    signatures(path, offset) {
      // Given this reason, TypeScript does not count the body of a callback as inside the call.
      const triggerReason = { kind: "retrigger" };
      const help = service.getSignatureHelpItems(`/${path}`, offset, { triggerReason });
      if (!help) return undefined;

      return {
        signatures: help.items.map(signatureOf),
        activeSignature: help.selectedItemIndex,
        activeParameter: help.argumentIndex,
      };
    },
  };
}
