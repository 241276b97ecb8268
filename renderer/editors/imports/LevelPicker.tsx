import type { ReactNode } from "react";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { Button } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Select } from "../../base/ui/Field";
import { reportFailure } from "../../base/ui/toasts";
import { createFiles } from "../../model/changes/operations";
import { useProject } from "../../model/project/store";
import { Section } from "../../parts/sidebar/Section";
import { listingOfLevel, unlistedLevels } from "./listed-levels";

interface LevelPickerProps {
  path: string;
  content: Extract<ForeignContent, { holds: "map" }>;
  level: string;
  onChange(level: string): void;
}

/** Goes between the levels of an LDtk project, and offers the game those that it lacks. */
export function LevelPicker({ path, content, level, onChange }: LevelPickerProps): ReactNode {
  const names = (content.levels ?? []).map(({ name }) => name);
  // Both of these read the wad, so follow it.
  useProject((project) => project.assets);
  const listing = listingOfLevel(path, content, level);
  const unlisted = unlistedLevels(path, content);

  return (
    <Section title="Level">
      <Select
        aria-label="Level"
        value={level}
        options={names.map((name) => ({ value: name, label: name }))}
        onChange={onChange}
      />
      <p className="soft">
        {listing ? `It is the map ${JSON.stringify(listing.name)}.` : "It is not in the game."}
      </p>
      {unlisted.length > 0 && (
        <Button onClick={() => createFiles([], unlisted).catch(reportFailure)}>
          Add {count(unlisted.length, "level")} to the game
        </Button>
      )}
    </Section>
  );
}
