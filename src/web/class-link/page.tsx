import { useLayoutEffect, useState } from "preact/hooks";
import type { ClassLinkView, LinkRequest } from "../../api/mail.ts";
import { CLASS_LINK_WORDS } from "../../messages/class-link/all.ts";
import { type Language, languageAmong } from "../../messages/languages.ts";
import { Input, readForm } from "../parts/form.tsx";
import { Button } from "../ui/button.tsx";
import { Heading } from "../ui/heading.tsx";
import { hasCode, request } from "../ui/http.ts";
import { Hero, Loading, Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLoad } from "../ui/use-load.ts";
import { useTitle } from "../ui/use-title.ts";

const REFRESH_SECONDS = 60;

function Asking({ path, view, language }: { path: string; view: ClassLinkView; language: Language }) {
  const words = CLASS_LINK_WORDS[language];
  const [sentTo, setSentTo] = useState<string>();
  const { run, busy, error } = useAction();
  const ask = (body: LinkRequest) => request("POST", path, { body }).then(() => setSentTo(body.email));
  if (view.mode === "off") return <Hero tone="warn" icon="warning" title={words.noMail} />;
  if (sentTo) {
    return (
      <Hero tone="good" icon="check" title={words.sentHeading}>
        <p>{words.sent(sentTo)}</p>
        <p class="muted">{view.mode === "demo" ? words.demo : words.sentHelp}</p>
        <Button onClick={() => setSentTo(undefined)}>{words.again}</Button>
      </Hero>
    );
  }
  const causes = [
    ["invalid", words.badAddress],
    ["too-many-attempts", words.tooMany],
    ["bad-link", `${words.badLinkHeading}. ${words.badLink}`],
  ] as const;
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        const email = readForm(event.currentTarget).text("email");
        run(() => ask({ email, language }));
      }}
    >
      <Heading>{words.heading}</Heading>
      <p>{words.intro}</p>
      <Input
        label={words.address}
        name="email"
        type="email"
        autocomplete="email"
        hint={view.domains.length > 0 ? words.inDomains(view.domains) : words.onRoster}
        required
      />
      {error && <Notice tone="bad">{causes.find(([code]) => hasCode(error, code))?.[1] ?? words.failed}</Notice>}
      <Button look="primary" off={busy}>
        {words.send}
      </Button>
    </form>
  );
}

export function Page({ code }: { code: string }) {
  const path = `class-links/${code}`;
  const { data: view, error } = useLoad(() => request<ClassLinkView>("GET", path, {}), [path], REFRESH_SECONDS);
  const language = view?.language ?? languageAmong(navigator.languages);
  const words = CLASS_LINK_WORDS[language];
  useTitle(view?.title ?? words.heading);
  useLayoutEffect(() => document.documentElement.setAttribute("lang", language), [language]);
  return (
    <>
      {view && (
        <header class="masthead">
          <div class="narrow">
            <strong>{view.title}</strong>
          </div>
        </header>
      )}
      <main class="narrow stack">
        {view ? (
          <Asking path={path} view={view} language={language} />
        ) : hasCode(error, "bad-link") ? (
          <Hero tone="warn" icon="warning" title={words.badLinkHeading}>
            <p>{words.badLink}</p>
          </Hero>
        ) : error ? (
          <Hero tone="warn" icon="warning" title={words.failed} />
        ) : (
          <Loading>{words.loading}</Loading>
        )}
      </main>
    </>
  );
}
