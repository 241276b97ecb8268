export default function TileEditor(_: { path: string }): null { return null; }
