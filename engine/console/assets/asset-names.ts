import type { MapObject } from "../../base/game-data";

declare global {
  /** A project's generated typings fill this in from its wad: for each kind of asset, its names. */
  interface TortugaAssetNames {}
  /** A project's generated typings fill this in too: for each data file, the type of its value. */
  interface TortugaData {}
  /** And this: for each of the project's object types, its properties. */
  interface TortugaObjects {}
}

type Listed<Kind> = Kind extends keyof TortugaAssetNames ? TortugaAssetNames[Kind] : string;

/** A name that the wad has. One that is worked out as the game runs, such as `level${n}`, is checked then. */
export type AssetName<Kind, Name extends string> =
  (Listed<Kind> & string) | (Record<never, never> extends Record<Name, true> ? Name : never);

/** As `AssetName`, in a form from which the very name is inferred. */
export type DataName<Name extends string> = Name extends Listed<"data"> ? Name : AssetName<"data", Name>;

/** The value of any data file that the name could stand for. With no typings it is unchecked, as parsed JSON is. */
export type DataOf<Name> = [Extract<keyof TortugaData, Name>] extends [never]
  ? ReturnType<JSON["parse"]>
  : TortugaData[Extract<keyof TortugaData, Name>];

/** An object of one type. If the project declares that type, its properties are the declared ones. */
export type MapObjectOf<Type> = Type extends keyof TortugaObjects
  ? Omit<MapObject, "properties"> & { readonly properties: TortugaObjects[Type] }
  : MapObject;
