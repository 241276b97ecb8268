import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { describeProblem } from "../../../engine/problems/problem";
import { onDemand } from "../../base/ui/on-demand";
import { shownLevels } from "../../parts/world/open-map";
import "./imports.css";
import { FileWarning, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { looksDifferentIn } from "../../../engine/formats/foreign/as-asset";
import { type Command, perform, useCommands } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { Banner, EmptyState } from "../../base/ui/Notices";
import { useDocument } from "../../model/documents/store";
import { entryOfForeign, useGame } from "../../model/game/game";
import { useShownContent } from "../../parts/pictures/shown-content";
import { ColorsBanner } from "./ColorsBanner";
import { makeEditableCopy } from "./editable-copy";
import { LevelPicker } from "./LevelPicker";
import { ColorsView, MapView, PicturesView } from "./views";

const FontViewer = onDemand(() => import("../font/FontViewer"));
const MediaViewer = onDemand(() => import("./MediaViewer"));

const COPYABLE: readonly ForeignContent["holds"][] = ["pictures", "map", "colors"];

/** Another program's file: it follows that program's saves, and is never changed here. */
export default function ForeignViewer({ path }: { path: string }): ReactNode {
  const document = useDocument(path);
  const colors = useGame((game) => game.colors);
  const { reading, failed } = document?.disk?.foreign ?? {};
  const shown = useShownContent(path);
  const chosen = shownLevels.use(path).level;
  const choose = (level: string): void => shownLevels.set(path, { level });
  const levels = reading?.content.holds === "map" ? reading.content.levels : undefined;
  const level = levels?.find(({ name }) => name === chosen) ?? levels?.[0];
  const problem = failed ? document?.disk?.problems[0] : undefined;
  // The fault may be in a file that this one uses.
  const fault =
    problem && (problem.line || problem.file !== path ? describeProblem(problem) : problem.message);

  const copy: Command = {
    id: "edit.copyToEdit",
    title: "Make an editable copy…",
    icon: Pencil,
    enabled: () => !!reading && COPYABLE.includes(reading.content.holds),
    run: () => makeEditableCopy(path, level?.name),
  };
  useCommands([copy]);
  if (!document || !reading)
    return <EmptyState icon={FileWarning} title={`${nameOf(path)} cannot be read`} hint={fault} />;

  const { content, format } = reading;
  const stale = fault && <Banner tone="error" message={`Showing it as it last was: ${fault}`} />;
  if (content.holds === "font") {
    return (
      <>
        {stale}
        <FontViewer path={path} file={content.font} />
      </>
    );
  }
  if (content.holds === "sound" || content.holds === "video") {
    return (
      <>
        {stale}
        {content.holds === "sound" ? (
          <MediaViewer sound={content.sound} />
        ) : (
          <MediaViewer sound={content.video.sound} video={content.video} />
        )}
      </>
    );
  }

  const asPalette =
    document.kind === "palette" ? entryOfForeign("palette", "", reading, path).entry : undefined;
  return (
    <>
      {stale}
      <Banner
        tone="info"
        message={`This ${format} file is read-only here. It reloads when another program saves it.`}
      >
        <Button icon={copy.icon} onClick={() => perform(copy)}>
          {copy.title}
        </Button>
      </Banner>
      {!asPalette && looksDifferentIn(colors, content) && <ColorsBanner path={path} />}
      <div className="drawing-editor foreign-viewer">
        {asPalette?.kind === "palette" ? (
          <ColorsView colors={asPalette.data.colors} />
        ) : (
          <>
            {shown?.holds === "pictures" && <PicturesView path={path} sprite={shown.sprite} />}
            {content.holds === "map" && (
              <MapView path={path} map={level?.map ?? content.map}>
                {level && <LevelPicker path={path} content={content} level={level.name} onChange={choose} />}
              </MapView>
            )}
            {content.holds === "colors" && <ColorsView colors={content.colors} />}
          </>
        )}
      </div>
    </>
  );
}
