const ASSET_CALL = /\bassets\s*\.\s*(\w+)\(\s*(["'`])((?:\\.|(?!\2)[^\\])*)$/;

export interface AssetCall {
  /** The method's name, which is the kind of asset. */
  kind: string;
  quote: string;
  /** The name so far, as written. */
  typed: string;
}

/** The call such as `game.assets.sprite("he` that a line's text ends inside. */
export function assetCallAtEnd(text: string): AssetCall | undefined {
  const match = ASSET_CALL.exec(text);
  return match ? { kind: match[1], quote: match[2], typed: match[3] } : undefined;
}
