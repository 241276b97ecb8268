// Turns one module of plain JavaScript into a form that can be edited, and wound back, while it runs.
import { parse } from "acorn";
import { HELPER_NAMES } from "../../../../engine/live/helper-names";
import { type CartModule, type Links, REPLACED_GLOBALS } from "../../../../engine/live/program";
import { Analysis } from "./analysis";
import { type ImportRequest, ModuleInterface } from "./interface";
import { Outliner } from "./outline";
import { NOWHERE, Places } from "./places";
import type { ModuleText } from "./printer";
import { printMake, printRun } from "./units";

export interface CompiledModule extends Omit<CartModule, "links">, Omit<Links, "imports"> {
  requests: ImportRequest[];
}

function printHeading({ analysis, imported }: ModuleText, requests: readonly ImportRequest[]): string {
  const namespaces = [...new Set(imported.values())].filter((code) => code.startsWith("$$n"));
  const constants = [
    `{${HELPER_NAMES.map((name) => `${name}:$$${name}`)}}=$$kit.helpers`,
    "{scope:$$m,globals:$$globals,importLater:$$import}=$$kit",
    `{${REPLACED_GLOBALS}}=$$globals`,
    `[${analysis.sites.map(({ site }) => `$$${site}`)}]=$$kit.sites`,
    `[${requests.map((_, index) => `$$i${index}`)}]=$$kit.imports`,
    ...namespaces.map((name) => `${name}=$$kit.namespace(${name.slice(3)})`),
  ];
  return `"use strict";const ${constants};`;
}

/**
 * `source` is esbuild's output with its white space minified, so that comments and layout make no difference.
 * With no source map it is a package. Throws an Unconvertible.
 */
export function compileModule(source: string, sourceMap?: string): CompiledModule {
  const places = new Places(source, sourceMap);
  const program = parse(source, { ecmaVersion: "latest", sourceType: "module" });
  const analysis = new Analysis(program, sourceMap === undefined);
  const { requests, exports, stars, imported, engineNames, lazyImports } = new ModuleInterface(
    program,
    analysis,
  );
  const module: ModuleText = { source, analysis, imported, engineNames, lazyImports, preamble: new Set() };

  const outliners = analysis.sites.map((scope) => new Outliner(module, places, scope));
  const sites = analysis.sites.map((scope, index) => {
    if (sourceMap !== undefined) outliners[index].describe();
    return `{make:${printMake(module, scope)},run:${printRun(module, scope)},shapes:[${outliners[index].shapes}]}${NOWHERE}`;
  });

  const marked = `${printHeading(module, requests)}${[...module.preamble].join("")}return [${sites}]`;
  const outline = JSON.stringify(outliners.map((outliner) => outliner.outline));
  return { ...places.unmark(marked), outline, requests, exports, stars };
}
