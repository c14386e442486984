import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { describeIssue, type Issue } from "../../base/errors.ts";
import { Button } from "./button.tsx";
import { RequestError } from "./http.ts";
import { Bullets, Hero, Loading, Notice } from "./notice.tsx";
import type { Loaded } from "./use-load.ts";

/** Issues with their row and column. A path in a request means nothing to somebody at a form. */
export const issueLines = (issues: readonly Issue[]) =>
  issues.map(({ row, column, message }) => describeIssue({ row, column, message }));

/** Why an action failed, brought into view. */
export function Failure({ error, title }: { error?: Error; title?: string }) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "nearest" }), [error]);
  if (!error) return null;
  const lines = error instanceof RequestError ? issueLines(error.issues) : [];
  return (
    <div ref={place}>
      <Notice tone="bad" title={title}>
        {lines.length > 1 ? <Bullets lines={lines} /> : <p>{lines[0] ?? error.message}</p>}
        {error instanceof RequestError && error.isRetrying && <p>This page keeps trying while it stays open.</p>}
      </Notice>
    </div>
  );
}

interface AwaitProps<Data> {
  loaded: Loaded<Data>;
  /** Whether it is one part of a screen that has a heading of its own. */
  isPart?: boolean;
  children: (data: Data) => ComponentChildren;
}

/** Shows its content once the data is there, and until then the wait or the reason. */
export function Await<Data>({ loaded: { data, error, reload }, isPart, children }: AwaitProps<Data>) {
  if (data !== undefined) return <>{children(data)}</>;
  if (!error) return <Loading />;
  return (
    <Hero tone="warn" icon="warning" title="This could not be loaded" isPart={isPart}>
      <p>{error.message}</p>
      <Button look="primary" onClick={reload}>
        Try again
      </Button>
    </Hero>
  );
}
