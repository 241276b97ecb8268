// Paths as lists of names, which is all that is needed to follow a wad's paths anywhere.

/** The names in a path with either kind of slash, with "." and ".." worked out. ".." may lead the result. */
export function splitPath(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split(/[\\/]/)) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names;
}

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[\\/]/i.test(path);
}

/** Equal for names that Windows or macOS would take for the same file. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}

/** How the file `writer`, such as the wad, names another of the project's files. */
export function relativePath(path: string, writer: string): string {
  const folder = splitPath(writer).slice(0, -1);
  const target = splitPath(path);

  let shared = 0;
  while (shared < folder.length && folder[shared] === target[shared]) shared++;
  return [...folder.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}
