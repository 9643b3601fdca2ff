import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Notice } from './notice.js';

/** A component whose code is fetched when it is first shown, which keeps the first load small. */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => JSX.Element | null {
  const Failure = (): JSX.Element => (
    <Notice error>This part of the page could not be loaded. Reload the page to try again.</Notice>
  );
  return function Deferred(props) {
    const [Loaded, setLoaded] = useState<ComponentType<Props>>();
    useEffect(() => {
      load().then(
        (component) => setLoaded(() => component),
        () => setLoaded(() => Failure),
      );
    }, []);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
