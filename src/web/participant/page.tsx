import type { ParticipantView } from "../../api/participant.ts";
import { languageAmong } from "../../messages/languages.ts";
import { errorText, useWords, Words } from "../answer/words.ts";
import { Button } from "../ui/button.tsx";
import { bearer, hasCode, request } from "../ui/http.ts";
import { Badge, Hero, Loading } from "../ui/notice.tsx";
import { type Loaded, useLoad } from "../ui/use-load.ts";
import { useLanguage } from "./language.ts";
import { Round } from "./round.tsx";

const REFRESH_SECONDS = 60;

function Masthead({ view: { round, name, canAnswer }, isCutOff }: { view: ParticipantView; isCutOff: boolean }) {
  const { page, grammar } = useWords();
  return (
    <header class="masthead">
      <div class="narrow">
        <div class="row apart">
          <strong>{round.title}</strong>
          <span class="small muted">{name}</span>
        </div>
        {canAnswer && round.deadline && <p class="small muted">{page.closes(grammar.deadline(round.deadline))}</p>}
        <p role="status">{isCutOff && <Badge tone="warn">{page.noConnection}</Badge>}</p>
      </div>
    </header>
  );
}

function Unloaded({ error, onRetry }: { error: Error; onRetry: () => void }) {
  const words = useWords();
  const isBad = hasCode(error, "bad-link");
  return (
    <Hero tone="warn" icon="warning" title={isBad ? words.page.badLink : words.page.notLoaded}>
      <p>{isBad ? words.page.badLinkAdvice : errorText(error, words)}</p>
      {!isBad && (
        <Button look="primary" onClick={onRetry}>
          {words.page.tryAgain}
        </Button>
      )}
    </Hero>
  );
}

export function Page({ token }: { token: string }) {
  const load = () => request<ParticipantView>("GET", "participant", { headers: bearer(token) });
  const loaded: Loaded<ParticipantView> = useLoad(load, [token], REFRESH_SECONDS);
  const { data, error } = loaded;
  const words = useLanguage(data?.language ?? (error && languageAmong(navigator.languages)));
  const view = hasCode(error, "bad-link") ? undefined : data;
  if (!words) {
    return (
      <main class="narrow">
        <Loading>…</Loading>
      </main>
    );
  }
  return (
    <Words.Provider value={words}>
      {view && <Masthead view={view} isCutOff={hasCode(error, "unreachable")} />}
      <main class="narrow stack">
        {view ? (
          <Round token={token} view={view} loaded={loaded} />
        ) : (
          error && <Unloaded error={error} onRetry={loaded.reload} />
        )}
      </main>
    </Words.Provider>
  );
}
