export default function PaletteEditor(_: { path: string }): null { return null; }
