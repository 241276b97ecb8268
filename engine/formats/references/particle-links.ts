// What a particle effect names: the sprites of its layers.
import { collectProblems } from "../../problems/problem";
import { kindOfFile, parseDocument, printDocument } from "../assets/asset-formats";
import type { ParticlesDocument } from "../particles/documents";
import { type ProjectIndex, type Use, useAt } from "./project-index";

export interface SpriteLink {
  sprite: string;
  use: Use;
  /** Whether the game would draw it: the wad lists the effect, and the layer's shape is "sprite". */
  isDrawn: boolean;
}

const SPRITE_KEY = /^[^#\n]*?\bsprite["']?\s*:\s*(?=\S)/gim;

function readEffect(text: string, path: string): ParticlesDocument | undefined {
  return collectProblems([], () => parseDocument("particles", text, path).document);
}

function isListed(index: ProjectIndex, path: string): boolean {
  return index.assets.some((asset) => asset.kind === "particles" && asset.path === path);
}

export function isEffectFile(index: ProjectIndex, path: string): boolean {
  return kindOfFile(path) === "particles" || isListed(index, path);
}

/** An effect that cannot be read has none. */
export function spriteLinks(index: ProjectIndex): SpriteLink[] {
  return index.texts.paths.flatMap((path) => {
    const text = isEffectFile(index, path) ? index.text(path) : "";
    const layers = /sprite/i.test(text) ? (readEffect(text, path)?.layers ?? []) : [];
    const offsets = Array.from(text.matchAll(SPRITE_KEY), (match) => match.index + match[0].length);

    return layers
      .filter(({ sprite }) => sprite !== "")
      .map(({ sprite, shape }, place) => ({
        sprite,
        use: useAt(path, text, offsets[place] ?? 0),
        isDrawn: shape === "sprite" && isListed(index, path),
      }));
  });
}

/** An effect that cannot be read stays as it is. */
export function effectAfterRename(text: string, path: string, from: string, to: string): string {
  const effect = readEffect(text, path);
  if (!effect) return text;

  const layers = effect.layers.map((layer) => (layer.sprite === from ? { ...layer, sprite: to } : layer));
  return printDocument({ ...effect, layers }, text);
}
