/** A file of its own, since undici is large and only a proxy needs it. */
import { ProxyAgent, fetch as undiciFetch } from "undici";

export function fetchThrough(proxy: string): typeof fetch {
  const dispatcher = new ProxyAgent(proxy);
  return ((url: string, options: object) => undiciFetch(url, { ...options, dispatcher })) as unknown as typeof fetch;
}
