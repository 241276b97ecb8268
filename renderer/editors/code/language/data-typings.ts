import { dataTypings } from "../../../../engine/formats/data/data-type";
import { getDocument } from "../../../model/documents/store";
import { useProject } from "../../../model/project/store";

let last = { inputs: [] as unknown[], text: "" };

/** The types of the wad's data as it stands in the editors. A half-typed file keeps its last good one. */
export function currentDataTypings(): string {
  const listed = useProject.getState().assets.filter(({ kind }) => kind === "data");
  const files = listed.map(({ name, path }): [string, string | undefined] => {
    const asset = getDocument(path)?.asset;
    return [name, asset?.kind === "data" ? asset.json : undefined];
  });

  // This is asked at every key, in any file.
  const inputs = files.flat();
  const isSame = inputs.length === last.inputs.length && inputs.every((each, at) => each === last.inputs[at]);
  if (!isSame) last = { inputs, text: dataTypings(files) };
  return last.text;
}
