import { useRef, useState } from "preact/hooks";

/** Ends an action quietly, because its user said no when asked to confirm it. */
export class Declined extends Error {}

export interface Action {
  busy: boolean;
  error?: Error;
  /** Does nothing while an earlier task is under way, so that a double click acts once. */
  run: (task: () => Promise<unknown>) => Promise<void>;
  clear: () => void;
}

export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const running = useRef(false);
  const clear = () => setState({ busy: running.current });

  async function run(task: () => Promise<unknown>) {
    if (running.current) return;
    running.current = true;
    clear();
    let error: Error | undefined;
    try {
      await task();
    } catch (thrown) {
      if (!(thrown instanceof Declined)) error = thrown as Error;
    }
    running.current = false;
    setState({ busy: false, error });
  }
  return { ...state, run, clear };
}
