export default function Spritely(_: { path: string }): null { return null; }
