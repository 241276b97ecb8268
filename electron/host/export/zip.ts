import { readFile } from "node:fs/promises";
import { unzipSync, zipSync } from "fflate";
import { writeOutput } from "../files/output-file";
import { gamePage, isGamePage } from "./html";
import type { ExportTarget } from "./target";

const PAGE = "index.html";

/** A zip holds local time, so this gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1);

export const zip: ExportTarget = {
  description: "that file as index.html in a zip, ready for itch.io",

  async isEarlierExport(out) {
    try {
      const files = unzipSync(await readFile(out));
      return Object.keys(files).join() === PAGE && isGamePage(files[PAGE]);
    } catch {
      return false;
    }
  },

  async write(project, out) {
    const archive = zipSync({ [PAGE]: await gamePage(project) }, { level: 9, mtime: FIXED_TIME });
    await writeOutput(out, archive, project.inputs);
    return archive.length;
  },
};
