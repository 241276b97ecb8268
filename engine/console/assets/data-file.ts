import { isPresent } from "../../base/absent-part";
import type { DataFileData } from "../../base/game-data";
import { editInPlace, objectsIn } from "./data-edits";

/** A data file of the wad. Each console reads the JSON for itself, so its cart may change the value freely. */
export class DataFile {
  json = "";
  /** Missing until the cart first asks, so that unused data costs a snapshot nothing. */
  private given?: { value: unknown; objects: object[] };

  get value(): unknown {
    if (!this.given) {
      const value: unknown = JSON.parse(this.json);
      this.given = { value, objects: isPresent(objectsIn) ? objectsIn(value) : [] };
    }
    return this.given.value;
  }

  reload({ json }: DataFileData): void {
    if (this.given && json !== this.json) this.given = editInPlace(this.given.objects, this.json, json);
    this.json = json;
  }
}
