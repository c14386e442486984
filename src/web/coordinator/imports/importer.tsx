import { type ImportKind, type ImportPreview, type ImportRequest, LARGEST_UPLOAD } from "../../../api/imports.ts";
import type { Import } from "../../../round/imports/types.ts";
import { Importer as ImportView } from "../../import/importer.tsx";
import { IMPORT_WORDING } from "../../import/kinds.ts";
import { withConsequences } from "../../parts/dialog.tsx";
import { Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { call } from "../api.ts";
import { useRound } from "../round/round-context.ts";
import { goTo, roundAddress } from "../route.ts";

function asBase64(bytes: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:(.*,)?/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  });
}

async function requestFor({ source, ...rest }: Import): Promise<ImportRequest> {
  return { ...rest, source: "text" in source ? source : { name: source.name, base64: await asBase64(source.bytes) } };
}

interface ImporterProps {
  kind: ImportKind;
  hasSome: boolean;
  onDone?: () => void;
}

/** Imports into the round on the server. */
export function Importer({ kind, hasSome, onDone }: ImporterProps) {
  const { path, round, send } = useRound();

  async function save(given: Import, { consequences }: ImportPreview) {
    const request = await requestFor(given);
    const isWarned = consequences.length > 0;
    await withConsequences((confirm) => send("POST", "/imports", { ...request, confirm: confirm || isWarned }));
    toast(`The ${IMPORT_WORDING[kind].rows} are saved.`);
    onDone?.();
  }

  return (
    <ImportView
      kind={kind}
      hasSome={hasSome}
      layouts={round.layouts}
      largest={LARGEST_UPLOAD}
      onPreview={async (given) => call("POST", `${path}/imports/preview`, await requestFor(given))}
      onSave={save}
    />
  );
}

export function UploadTab() {
  const { round } = useRound();
  const added =
    round.counts.items > 0
      ? "The file must name this round’s items. Anybody new in it is added."
      : "The items and people in the file are added to the round.";
  return (
    <Panel
      title="Upload finished preferences"
      about={`Exports from Google Forms, Microsoft Forms, Qualtrics, SurveyMonkey, LimeSurvey and Moodle work as they come, and so do PrefLib and keener’s own files. ${added}`}
    >
      <Importer
        kind="preferences"
        hasSome={round.counts.people > 0}
        onDone={() => goTo(roundAddress(round.id, "items"))}
      />
    </Panel>
  );
}
