/** `URL` writes every form of an IP address in one way, so these are all the loopback hosts. */
const LOCAL_HOST = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Whether a link leads to the computer that opens it, and so is of no use to anyone else. */
export function isLocalAddress(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return protocol === "file:" || LOCAL_HOST.test(hostname);
}
