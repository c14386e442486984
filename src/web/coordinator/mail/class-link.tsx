import { useState } from "preact/hooks";
import type { ClassLink } from "../../../api/mail.ts";
import { listOf } from "../../../messages/words.ts";
import { confirmFirst, FormDialog } from "../../parts/dialog.tsx";
import { type Filled, Input } from "../../parts/form.tsx";
import { CopyLink, LocalLinksWarning, Panel } from "../../parts/layout.tsx";
import { toast } from "../../parts/toast.ts";
import { Button } from "../../ui/button.tsx";
import { Failure } from "../../ui/failure.tsx";
import { useAction } from "../../ui/use-action.ts";
import { fileAddress } from "../api.ts";
import { Download } from "../download.tsx";
import { useRound } from "../round/round-context.ts";

function WhoMayUseIt({ onClose }: { onClose: () => void }) {
  const { mail, send } = useRound();
  async function save({ text }: Filled) {
    await send("PUT", "/class-link", {
      domains: text("domains")
        .split(/[\s,;]+/)
        .filter(Boolean),
    });
    toast("The class link is on.");
  }
  return (
    <FormDialog title="Who may use the class link?" action="Save" onSubmit={save} onClose={onClose}>
      <p>Everybody on the roster may. You can also let anybody join who has an address in your own domain.</p>
      <Input
        label="Domains (optional)"
        name="domains"
        initial={mail.classLink?.domains.join(", ")}
        hint="Such as student.example.org. Somebody with two addresses there could join twice, so look over the people before you close."
      />
    </FormDialog>
  );
}

function Shown({ classLink: { link, domains } }: { classLink: ClassLink }) {
  const { path, round } = useRound();
  // The code in the address makes the browser fetch the picture of a new link.
  const picture = `${path}/class-link.svg?${link.split("#")[1]}`;
  return (
    <div class="class-link">
      <img src={fileAddress(picture)} alt="The class link as a QR code" width={168} height={168} />
      <div class="stack">
        {round.linksAreLocal && <LocalLinksWarning />}
        <CopyLink
          label="Class link"
          link={link}
          hint={domains.length > 0 ? `For the roster, and anybody at ${listOf(domains)}.` : "For those on the roster."}
        />
        <div>
          <Download path={picture} look="compact">
            QR code for a slide
          </Download>
        </div>
      </div>
    </div>
  );
}

export function ClassLinkPanel() {
  const { mail, send } = useRound();
  const { mode, classLink } = mail;
  const [isEditing, setEditing] = useState(false);
  const ending = useAction();
  async function end() {
    const lines = ["The link and its QR code stop working for good. Those who have joined keep their personal links."];
    await confirmFirst({ title: "Turn off the class link?", lines, action: "Turn it off", isDestructive: true });
    await send("DELETE", "/class-link");
  }
  return (
    <Panel
      title="One link for the whole class"
      about="Show it on a slide. Each student gives their address, and is sent their personal link."
    >
      {classLink && <Shown classLink={classLink} />}
      {mode === "off" && (
        <p>
          This needs e-mail. Whoever runs this server can turn that on, with <code>KEENER_SMTP_URL</code> and{" "}
          <code>KEENER_MAIL_FROM</code>.
        </p>
      )}
      {(mode !== "off" || classLink) && (
        <div class="row">
          <Button look="compact" onClick={() => setEditing(true)}>
            {classLink ? "Change who may use it" : "Make a class link"}
          </Button>
          {classLink && (
            <Button look="quiet compact" onClick={() => ending.run(end)}>
              Turn off the class link
            </Button>
          )}
        </div>
      )}
      <Failure error={ending.error} />
      {isEditing && <WhoMayUseIt onClose={() => setEditing(false)} />}
    </Panel>
  );
}
