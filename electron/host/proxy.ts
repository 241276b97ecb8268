// The proxy that Electron's runtime is downloaded through. Its two downloaders read only some of the usual settings.

/** Where the runtime comes from. */
export function runtimeSource(environment: NodeJS.ProcessEnv): string {
  return environment.npm_config_electron_mirror || environment.ELECTRON_MIRROR || "https://github.com/";
}

function isExempt(address: string, exemptions: string): boolean {
  if (!URL.canParse(address)) return false;

  const { hostname, host } = new URL(address);
  return exemptions
    .toLowerCase()
    .split(/[\s,]+/)
    .map((name) => name.replace(/^\*?\./, ""))
    .some((name) => name === "*" || name === host || `.${hostname}`.endsWith(`.${name}`));
}

/** The proxy that the environment or npm names for the runtime, or else `systemProxy`, unless its source is exempt. */
export function downloadProxy(environment: NodeJS.ProcessEnv, systemProxy?: string): string | undefined {
  const first = (...names: string[]): string | undefined =>
    names.map((name) => environment[name]?.trim()).find(Boolean);

  const source = runtimeSource(environment);
  if (isExempt(source, first("NO_PROXY", "no_proxy", "npm_config_noproxy") ?? "")) return undefined;

  const secure = source.startsWith("http:")
    ? undefined
    : first("HTTPS_PROXY", "https_proxy", "npm_config_https_proxy");
  const proxy = secure ?? first("HTTP_PROXY", "http_proxy", "npm_config_proxy") ?? systemProxy;
  return proxy && !proxy.includes("://") ? `http://${proxy}` : proxy;
}

/** The environment in which either downloader takes that proxy, or none. */
export function withDownloadProxy(environment: NodeJS.ProcessEnv, systemProxy?: string): NodeJS.ProcessEnv {
  const proxy = downloadProxy(environment, systemProxy);
  const others = Object.entries(environment).filter(([name]) => !/^https?_proxy$/i.test(name));
  return { ...Object.fromEntries(others), ...(proxy && { HTTP_PROXY: proxy, HTTPS_PROXY: proxy }) };
}

/** For an error's message, which must not show the proxy's password. */
export function throughProxy(proxy: string | undefined): string {
  if (!proxy) return "";
  return URL.canParse(proxy) ? ` through the proxy ${new URL(proxy).host}` : " through the proxy";
}
