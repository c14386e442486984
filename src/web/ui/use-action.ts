import { useEffect, useRef, useState } from "preact/hooks";
import { waiting } from "./http.ts";

/** Ends an action quietly, because its user said no when asked to confirm it. */
export class Declined extends Error {}

export interface Action {
  busy: boolean;
  /** While it is still busy, this says why it is held up. */
  error?: Error;
  /** Does nothing while an earlier task is under way, so that a double click acts once. */
  run: (task: () => Promise<unknown>) => Promise<void>;
  /** Also gives up on a write that is held up. */
  clear: () => void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const running = useRef(false);
  const [holdUp] = useState(() => (error: Error) => setState({ busy: true, error }));
  useEffect(() => () => void waiting.delete(holdUp), [holdUp]);

  function clear() {
    waiting.delete(holdUp);
    setState({ busy: running.current });
  }

  async function run(task: () => Promise<unknown>) {
    if (running.current) return;
    running.current = true;
    clear();
    waiting.add(holdUp);
    let error: Error | undefined;
    try {
      await task();
    } catch (thrown) {
      if (!(thrown instanceof Declined)) error = thrown as Error;
    }
    waiting.delete(holdUp);
    running.current = false;
    setState({ busy: false, error });
  }
  return { ...state, run, clear };
}
