import { useEffect, useState, type ComponentType, type ReactNode } from "react";

const LOADING = <p className="empty hint">Loading…</p>;

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would keep the
 * placeholder for 300 ms, however soon the code came. A failure goes to the nearest `Boundary`.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  placeholder: ReactNode = LOADING,
): ComponentType<Props> {
  let loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [{ Loaded, error }, settle] = useState<{ Loaded?: typeof loaded; error?: Error }>({
      Loaded: loaded,
    });
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (module) => settle({ Loaded: (loaded = module.default) }),
        (error: Error) => settle({ error }),
      );
    }, [Loaded]);
    if (error) throw error;
    return Loaded ? <Loaded {...props} /> : placeholder;
  };
}
