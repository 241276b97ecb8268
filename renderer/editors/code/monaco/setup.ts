// Importing this module makes Monaco ready to create editors.
import "./kage";
import "./table";
import { editor } from "monaco-editor/editor";
import { useTheme } from "../../../base/preferences/theme";
import { codeFont } from "./options";
import { applyTheme } from "./theme";

function loadStyles(href: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${href} did not load.`));

    // First in the page, so that the studio's own rules win.
    document.head.prepend(
      Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror }),
    );
  });
}

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(`/monaco/${label === "json" ? "json" : "editor"}.worker.js`, { type: "module", name: label }),
};

// Monaco places the cursor by widths that it measures once, and each alphabet of the font loads on demand.
document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());
await Promise.all([
  loadStyles("/monaco/editor.css"),
  document.fonts.load(`1em ${codeFont()}`).catch(() => []),
]);

useTheme.subscribe(applyTheme);
applyTheme();
