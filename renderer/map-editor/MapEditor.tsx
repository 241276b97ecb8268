export default function MapEditor(_: { path: string }): null { return null; }
