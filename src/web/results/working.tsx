import type { Progress } from "../../base/control.ts";
import { Panel } from "../parts/layout.tsx";
import { Button } from "../ui/button.tsx";
import { Failure } from "../ui/failure.tsx";
import { Meter } from "../ui/meter.tsx";
import { Loading } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";

interface WorkingProps {
  title: string;
  about?: string;
  progress?: Progress | null;
  onCancel: () => Promise<unknown>;
}

export function WorkingPanel({ title, about, progress, onCancel }: WorkingProps) {
  const cancelling = useAction();
  return (
    <Panel title={title} about={about}>
      <Loading>{progress?.stage ?? "Starting"}…</Loading>
      <Meter share={progress?.spent ?? 0} />
      <div>
        <Button off={cancelling.busy} onClick={() => cancelling.run(onCancel)}>
          Cancel this run
        </Button>
      </div>
      <Failure error={cancelling.error} />
    </Panel>
  );
}
