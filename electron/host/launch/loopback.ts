export const LOOPBACK = "127.0.0.1";

export function originOf(port: number): string {
  return `http://${LOOPBACK}:${port}`;
}

/** Another site can point its own name at this machine, but its requests still carry that name. */
export function isOwnHost(header: string | undefined, port: number): boolean {
  const own = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${port}`).host);
  return own.includes(header?.toLowerCase() ?? "");
}
