import type { languages } from "monaco-editor/editor";
import { rangeOf } from "../models/spans";
import type { Description } from "../worker/protocol";
import { askAbout } from "./ask-about";

export const hover: languages.HoverProvider = {
  async provideHover(model, position) {
    const found = await askAbout(model, "describe", model.getOffsetAt(position));
    if (!found) return undefined;

    const contents = [
      { value: `\`\`\`typescript\n${found.signature}\n\`\`\`` },
      { value: found.documentation },
    ];
    return { range: rangeOf(model, found), contents };
  },
};

function labelled({
  signature,
  documentation,
}: Description): languages.ParameterInformation & { label: string } {
  return { label: signature, documentation: documentation ? { value: documentation } : undefined };
}

export const signatureHelp: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ["(", ","],
  signatureHelpRetriggerCharacters: [")"],

  async provideSignatureHelp(model, position) {
    const found = await askAbout(model, "signatures", model.getOffsetAt(position));
    if (!found) return undefined;

    const signatures = found.signatures.map((item) => ({
      ...labelled(item),
      parameters: item.parameters.map(labelled),
    }));
    return { value: { ...found, signatures }, dispose() {} };
  },
};
