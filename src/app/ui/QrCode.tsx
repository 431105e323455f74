import { useMemo, type ReactNode } from "react";
import { encode } from "uqr";
import "./qr-code.css";

/** What the largest QR code holds, at the least error correction. A link has one byte a letter. */
const LONGEST_LINK = 2953;
/** The white border that the standard asks for, in modules. */
const QUIET_ZONE = 4;

/** A link for phones to scan. It brings a library with it, so load it on demand. */
export default function QrCode({ link }: { link: string }): ReactNode {
  const code = useMemo(
    () => (link.length <= LONGEST_LINK ? encode(link, { border: QUIET_ZONE }) : undefined),
    [link],
  );
  if (!code)
    return <p className="problem">This link is too long for a QR code. Send it as text instead.</p>;
  const modules = code.data.flatMap((row, y) =>
    row.flatMap((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : [])),
  );
  return (
    <div className="group qr-code">
      {isLocalAddress(link) && (
        <p className="problem">
          Only this computer can open this address. For phones, put the site on a web host. Or start
          it with <code>switchcurve --host 0.0.0.0</code>, and open it here by this computer's
          address on their network.
        </p>
      )}
      <svg viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label="QR code of the link">
        <path d={modules.join("")} />
      </svg>
    </div>
  );
}

/** `URL` writes every form of an IP address in one way, so these are all the loopback hosts. */
const LOCAL_HOST = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Whether a link leads to the computer that opens it, and so is of no use to anyone else. */
export function isLocalAddress(link: string): boolean {
  const { protocol, hostname } = new URL(link);
  return protocol === "file:" || LOCAL_HOST.test(hostname);
}
