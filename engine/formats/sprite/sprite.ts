import type { YAMLMap } from "yaml";
import type { AnimationMode } from "../../base/game-data";
import type { Source } from "../../problems/source";
import { type AssetFormat, type Reading, sameData } from "../document/asset-format";
import {
  DEFAULT_FRAME_DURATION,
  DEFAULT_LAYER_NAME,
  type SpriteDocument,
  type SpriteLayer,
} from "../document/documents";
import { LIMITS } from "../files/limits";
import { type Digits, digitsNeeded } from "../pixels/hex";
import {
  blankPicture,
  FrameReader,
  frameEntries,
  overwritePictures,
  type PictureRegions,
  summarizeFrame,
} from "../pixels/pictures";
import { Fields, wholeNumberOf } from "../yaml/fields";
import { commentsOfYaml, type Layout, list, mapping, printYaml, unless } from "../yaml/print";
import { readSimpleLists } from "../yaml/simple-lists";
import { readYaml, type YamlNode } from "../yaml/tree";
import { FORMAT_VERSION, formatOf, migrate } from "../yaml/version";
import { celsOf, isPlainSprite, plainSpriteYaml, readPlainSprite } from "./sprite-plain";

const MODES: readonly AnimationMode[] = ["loop", "once", "pingpong"];
const DEFAULT_LAYERS: readonly SpriteLayer[] = [{ name: DEFAULT_LAYER_NAME, visible: true }];

interface Contents {
  document: SpriteDocument;
  regions: PictureRegions;
  digits: Digits;
}

export const SPRITE_FORMAT: AssetFormat<SpriteDocument> = {
  extensions: [".spr"],
  read,
  print,
  same: sameData,

  blank: (size) => ({
    kind: "sprite",
    width: size.width,
    height: size.height,
    layers: DEFAULT_LAYERS,
    animations: [
      {
        name: "idle",
        mode: "loop",
        frames: [{ duration: DEFAULT_FRAME_DURATION, cels: [blankPicture(size)] }],
      },
    ],
  }),

  summarize(sprite) {
    const digits = digitsNeeded(celsOf(sprite));
    const animations = sprite.animations.map(({ name, mode, frames }) => ({
      name,
      mode,
      frames: frames.map((frame) => summarizeFrame(frame, digits)),
    }));
    return { ...sprite, animations };
  },
};

function read(source: Source): Reading<SpriteDocument> {
  const root = readSimpleLists(source) ?? readYaml(source);
  const extended = isExtended(root);
  const { document, regions, digits } = extended ? readExtended(migrate(root, "sprite")) : readPlain(root);

  function overwrite(next: SpriteDocument): string | undefined {
    if (isPlainSprite(next) && !isPlainSprite(document)) return undefined;
    return overwritePictures({ source, regions, digits }, celsOf(document), celsOf(next));
  }

  function layOut(next: SpriteDocument): string {
    const sameForm = isPlainSprite(next) !== extended;
    return print(next, sameForm ? { previous: source.text } : { heading: commentsOfYaml(source.text) });
  }

  return { document, rewrites: [overwrite, layOut] };
}

/** An animation called `format` holds a list, or one frame of at least eight digits. */
function isExtended(root: YamlNode): boolean {
  const format = formatOf(root);
  return format?.type === "text" && format.value.length > 0 && format.value.length < 8;
}

function readPlain(root: YamlNode): Contents {
  const regions: PictureRegions = new Map();
  return { document: readPlainSprite(root, regions), regions, digits: 1 };
}

function readExtended(root: YamlNode): Contents {
  const fields = new Fields(root, "a sprite", [
    "format",
    "width",
    "height",
    "digits",
    "layers",
    "animations",
  ]);
  const width = wholeNumberOf(fields.required("width"), "width", LIMITS.spriteSide);
  const height = wholeNumberOf(fields.required("height"), "height", LIMITS.spriteSide);
  const layers = fields.optional("layers") ? fields.filledList("layers").map(readLayer) : DEFAULT_LAYERS;

  const cels = { listKey: "cels", count: layers.length, reason: "one for each layer" };
  const reader = new FrameReader(fields, { width, height }, cels);
  const animations = fields.filledList("animations").map((node) => {
    const animation = new Fields(node, "an animation", ["name", "mode", "frames"]);
    animation.required("name");
    return {
      name: animation.text("name", ""),
      mode: animation.choice("mode", MODES),
      frames: animation
        .filledList("frames")
        .map((frame) => reader.read(new Fields(frame, "a frame", ["duration", "pixels", "cels"]))),
    };
  });

  const document: SpriteDocument = { kind: "sprite", width, height, layers, animations };
  return { document, regions: reader.regions, digits: reader.digits };
}

function readLayer(node: YamlNode, index: number): SpriteLayer {
  const layer = new Fields(node, "a layer", ["name", "visible"]);
  return { name: layer.text("name", `Layer ${index + 1}`), visible: layer.boolean("visible", true) };
}

function print(sprite: SpriteDocument, layout: Layout = {}): string {
  if (isPlainSprite(sprite)) return printYaml(plainSpriteYaml(sprite), { indent: 4, ...layout });
  return printYaml(extendedYaml(sprite), layout);
}

function extendedYaml(sprite: SpriteDocument): YAMLMap {
  const digits = digitsNeeded(celsOf(sprite));
  const layers = sprite.layers.map(({ name, visible }) => mapping({ name, visible: unless(true, visible) }));
  const animations = sprite.animations.map(({ name, mode, frames }) =>
    mapping({
      name,
      mode: unless("loop", mode),
      frames: list(frames.map((frame) => mapping(frameEntries(frame, digits, "cels")))),
    }),
  );

  return mapping({
    format: FORMAT_VERSION,
    width: sprite.width,
    height: sprite.height,
    digits: unless(1, digits),
    layers: sameData(sprite.layers, DEFAULT_LAYERS) ? undefined : list(layers),
    animations: list(animations),
  });
}
