import { Source } from "../../problems/source";
import type { DataDocument } from "../document/documents";
import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { readCsvData } from "./csv-data";
import { DATA_EXTENSIONS, type DataSyntax, syntaxOf } from "./data-syntax";
import { type DataReader, jsonOf } from "./data-value";
import { readJsonData } from "./json-data";
import { readYamlData } from "./yaml-data";

export const DATA_READERS: Readonly<Record<DataSyntax, DataReader>> = {
  json: readJsonData,
  yaml: readYamlData,
  csv: readCsvData,
  text: ({ text }) => text,
};

const FIRST_TEXTS: Readonly<Record<DataSyntax, string>> = {
  json: '{\n  "greeting": "Hello",\n  "lives": 3\n}\n',
  yaml: "greeting: Hello\nlives: 3\n",
  csv: "name,hp\nbat,3\ncrab,12\n",
  text: "Hello\n",
};

function read(source: Source): DataDocument {
  return { kind: "data", text: source.text, json: jsonOf(DATA_READERS[syntaxOf(source.file)](source)) };
}

/** What a new file of this name starts as. */
export function firstData(path: string): DataDocument {
  return read(new Source(FIRST_TEXTS[syntaxOf(path)], path));
}

export const DATA_KIND: EditableKindOfAsset<"data"> = {
  section: "data",
  format: {
    extensions: DATA_EXTENSIONS,
    sharesExtensions: true,
    read: (source) => ({ document: read(source), rewrites: [] }),
    print: ({ text }) => text,
    same: (first, second) => first.text === second.text,
    blank: () => firstData(DATA_EXTENSIONS[0]),
    summarize: ({ kind, json }) => ({ kind, value: JSON.parse(json) }),
  },
  compile: ({ json }) => ({ json }),
};
