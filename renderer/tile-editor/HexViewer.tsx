export function HexViewer(_: { hex: string; width?: number }): null { return null; }
