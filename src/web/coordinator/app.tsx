import { useEffect } from "preact/hooks";
import type { Account, Session } from "../../api/accounts.ts";
import icon from "../icon.svg";
import { Button } from "../ui/button.tsx";
import { Await, Failure } from "../ui/failure.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLoad } from "../ui/use-load.ts";
import { AccountPage } from "./accounts/account-page.tsx";
import { Join } from "./accounts/join.tsx";
import { SignIn } from "./accounts/sign-in.tsx";
import { call, loadSession, SIGNED_OUT } from "./api.ts";
import { RoundPage } from "./round/round-page.tsx";
import { Rounds } from "./rounds.tsx";
import { useRoute } from "./route.ts";

function TopBar({ account, onSession }: { account?: Account | null; onSession: () => Promise<void> }) {
  const leaving = useAction();
  return (
    <header class="masthead">
      <div class="page row apart">
        <a class="brand" href="#/">
          <img src={icon} alt="" width={28} height={28} />
          keener
        </a>
        {account && (
          <nav class="row" aria-label="Account">
            <a class="button quiet compact" href="#/">
              Rounds
            </a>
            <a class="button quiet compact" href="#/account">
              Account
            </a>
            <Button look="quiet compact" onClick={() => leaving.run(() => call("DELETE", "session").then(onSession))}>
              Sign out
            </Button>
          </nav>
        )}
        <Failure error={leaving.error} title="You are still signed in" />
      </div>
    </header>
  );
}

function Screen({ session, onSession }: { session: Session; onSession: () => Promise<void> }) {
  const [page, id, ...rest] = useRoute();
  if (page === "join") return <Join key={id} token={id ?? ""} account={session.account} onSession={onSession} />;
  if (!session.account) return <SignIn {...session} onSession={onSession} />;
  if (page === "account") return <AccountPage account={session.account} />;
  if (page === "rounds" && id) return <RoundPage key={id} id={id} route={rest} account={session.account} />;
  return <Rounds />;
}

export function App() {
  const loaded = useLoad(loadSession, []);
  const { reload } = loaded;
  useEffect(() => {
    window.addEventListener(SIGNED_OUT, reload);
    return () => window.removeEventListener(SIGNED_OUT, reload);
  }, [reload]);
  return (
    <>
      <TopBar account={loaded.data?.account} onSession={reload} />
      <main class="page">
        <Await loaded={loaded}>{(session) => <Screen session={session} onSession={reload} />}</Await>
      </main>
    </>
  );
}
