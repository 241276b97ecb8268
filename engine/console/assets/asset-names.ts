declare global {
  /** A project's generated typings fill this in from its wad: for each kind of asset, its names. */
  interface TortugaAssetNames {}
}

type Listed<Kind> = Kind extends keyof TortugaAssetNames ? TortugaAssetNames[Kind] : string;

/** A name that the wad has. One that is worked out as the game runs, such as `level${n}`, is checked then. */
export type AssetName<Kind, Name extends string> =
  (Listed<Kind> & string) | (Record<never, never> extends Record<Name, true> ? Name : never);
