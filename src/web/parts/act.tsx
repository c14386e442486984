import type { ComponentChildren } from "preact";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { useAction } from "../ui/use-action.ts";

export type Act = readonly [words: string, act: () => Promise<unknown>, look?: string];

/** A row of buttons of which one acts at a time, with the reason under them if it fails. */
export function Acts({
  acts,
  children,
}: {
  acts: readonly (Act | false | undefined | null)[];
  children?: ComponentChildren;
}) {
  const action = useAction();
  return (
    <>
      <div class="row">
        {children}
        {acts.map(
          (each) =>
            each && (
              <Button key={each[0]} look={each[2] ?? "compact"} off={action.busy} onClick={() => action.run(each[1])}>
                {each[0]}
              </Button>
            ),
        )}
      </div>
      <Failure error={action.error} />
    </>
  );
}
