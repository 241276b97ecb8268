import { onDemand } from "../../base/ui/on-demand";
import "./history.css";
import { type ReactNode, useMemo } from "react";
import { newDocument, withText } from "../../model/documents/document";
import { kindOf } from "../../model/project/store";
import { AssetPicture } from "../../parts/pictures/AssetPicture";
import { isPictured } from "../../parts/pictures/asset-image";

const CompareView = onDemand(() => import("../../editors/code/CompareView"));

interface Version {
  label: string;
  text: string;
}

function VersionHeading({ path, version: { label, text } }: { path: string; version: Version }): ReactNode {
  const asset = useMemo(
    () => withText(newDocument(path, kindOf(path)), text, label).asset,
    [path, text, label],
  );
  return (
    <figure className="comparison-side">
      <figcaption className="heading">{label}</figcaption>
      {isPictured(asset) && <AssetPicture asset={asset} fit={128} className="checkered" />}
    </figure>
  );
}

/** Two versions of a file side by side: as text, and as pictures if it is an asset. */
export function Comparison({
  path,
  left,
  right,
}: {
  path: string;
  left: Version;
  right: Version;
}): ReactNode {
  return (
    <div className="comparison">
      <VersionHeading path={path} version={left} />
      <VersionHeading path={path} version={right} />
      <div className="comparison-text">
        <CompareView path={path} left={left.text} right={right.text} />
      </div>
    </div>
  );
}
