import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { hasCode } from "./http.ts";

export interface Loaded<Data> {
  /** The last good reply, which stays while a later request fails. */
  data?: Data;
  error?: Error;
  reload: () => Promise<void>;
  /** Puts in newer data than any request that is under way will bring. */
  set: (data: Data) => void;
}

/** Loads at once and whenever `inputs` change; with `everySeconds`, also that often while the page is in view. */
export function useLoad<Data>(load: () => Promise<Data>, inputs: unknown[], everySeconds?: number): Loaded<Data> {
  const [state, setState] = useState<{ data?: Data; error?: Error }>({});
  const asked = useRef(0);
  const shown = useRef(0);

  const reload = useCallback(async () => {
    const turn = ++asked.current;
    const news = await load().then(
      (data) => ({ data, error: undefined }),
      (error: Error) => ({ error }),
    );
    if (turn < shown.current) return;
    shown.current = turn;
    setState((before) => ({ ...before, ...news }));
  }, inputs);

  useEffect(() => void reload(), [reload]);

  useEffect(() => {
    if (!hasCode(state.error, "unavailable") || !state.error.retryAfter) return;
    const timer = setTimeout(reload, state.error.retryAfter * 1000);
    return () => clearTimeout(timer);
  }, [state.error, reload]);

  useEffect(() => {
    if (everySeconds === undefined) return;
    const poll = () => document.hidden || reload();
    const timer = setInterval(poll, everySeconds * 1000);
    const listening = new AbortController();
    for (const news of ["visibilitychange", "online", "offline"]) {
      window.addEventListener(news, poll, { signal: listening.signal });
    }
    return () => {
      clearInterval(timer);
      listening.abort();
    };
  }, [reload, everySeconds]);

  function set(data: Data) {
    shown.current = ++asked.current;
    setState({ data });
  }
  return { ...state, reload, set };
}
