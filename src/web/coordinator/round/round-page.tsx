import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Account } from "../../../api/accounts.ts";
import { Await } from "../../ui/failure.tsx";
import { Heading } from "../../ui/heading.tsx";
import { hasCode } from "../../ui/http.ts";
import { Icon } from "../../ui/icon.tsx";
import { Hero, Notice } from "../../ui/notice.tsx";
import { type Loaded, useLoad } from "../../ui/use-load.ts";
import { useTitle } from "../../ui/use-title.ts";
import { UploadTab } from "../imports/importer.tsx";
import { ItemsTab } from "../items/items-tab.tsx";
import { LimitsTab } from "../items/limits-tab.tsx";
import { MailTab } from "../mail/mail-tab.tsx";
import { AnswerFor } from "../people/answer-for.tsx";
import { AnswersTab } from "../people/answers-tab.tsx";
import { PeopleTab } from "../people/people-tab.tsx";
import { ResultTab } from "../results/result-tab.tsx";
import { roundAddress, type Tab } from "../route.ts";
import { SettingsTab } from "../settings/settings-tab.tsx";
import { SharingTab } from "../settings/sharing-tab.tsx";
import { WaitingProposals } from "../supervisors/proposals.tsx";
import { SupervisorsTab } from "../supervisors/supervisors-tab.tsx";
import { LogTab } from "./log-tab.tsx";
import { mustOpen, type NextStep, nextStep } from "./next-step.ts";
import { PhaseBadge } from "./phase.tsx";
import { loadRound, RoundContext, type RoundData, useRound, withActions } from "./round-context.ts";
import { Warnings } from "./warnings.tsx";

const REFRESH_SECONDS = 10;

const TITLES: Record<Tab, string> = {
  items: "Items",
  people: "People",
  settings: "Settings",
  answers: "Answers",
  result: "Result",
  limits: "Limits, pins and bans",
  supervisors: "Supervisors",
  upload: "Upload preferences",
  mail: "Mail",
  log: "Log",
  sharing: "Share or delete",
};
const STEPS = ["items", "people", "settings", "answers", "result"] as const;
const EXTRAS = ["mail", "limits", "supervisors", "upload", "log", "sharing"] as const;

function Tabs({ tab, isSetUp }: { tab: Tab; isSetUp: boolean }) {
  const live = useRound();
  const { id, counts, phase, publication, groups } = live.round;
  const done = {
    items: counts.items > 0,
    people: counts.people > 0,
    settings: isSetUp || !mustOpen(live),
    answers: phase !== "open" && counts.answered > 0 && !mustOpen(live),
    result: publication !== null,
  };
  const link = (to: Tab, mark?: ComponentChildren) => (
    <li key={to}>
      <a href={roundAddress(id, to)} aria-current={to === tab ? "page" : undefined}>
        {mark}
        {TITLES[to]}
      </a>
    </li>
  );
  return (
    <nav class="tabs" aria-label="This round">
      <ol class="steps">
        {STEPS.map((to, index) =>
          link(
            to,
            done[to] ? (
              <span class="mark done" role="img" aria-label="Done:">
                <Icon name="check" />
              </span>
            ) : (
              <span class="mark">{index + 1}</span>
            ),
          ),
        )}
      </ol>
      <ul class="extras">{EXTRAS.filter((to) => to !== "supervisors" || groups.length > 0).map((to) => link(to))}</ul>
    </nav>
  );
}

function Advice({ next, tab }: { next: NextStep; tab: Tab }) {
  const { id } = useRound().round;
  return (
    <div class="advice row apart">
      <p>
        <strong>Next:</strong> {next.advice}
      </p>
      {next.tab !== tab && (
        <a class="button primary compact" href={roundAddress(id, next.tab)}>
          {next.action} <Icon name="forward" />
        </a>
      )}
    </div>
  );
}

interface RoundPageProps {
  id: string;
  /** What follows the round's id in the address. */
  route: string[];
  account: Account;
}

function OpenRound({ data, loaded, route, account }: RoundPageProps & { data: RoundData; loaded: Loaded<RoundData> }) {
  const live = useMemo(() => withActions(data, loaded.reload), [data, loaded.reload]);
  const { round } = data;
  const [hasSaved, setSaved] = useState(false);
  const isSetUp = hasSaved || round.deadline !== null;
  const next = nextStep(data, isSetUp);
  const isKnown = Object.hasOwn(TITLES, route[0]);
  const tab = isKnown ? (route[0] as Tab) : next.tab;
  const person = tab === "people" ? data.people.find(({ key }) => key === route[1]) : undefined;
  useTitle(`${TITLES[tab]} · ${round.title}`);
  useLayoutEffect(() => {
    if (!isKnown) location.replace(roundAddress(round.id, tab));
  }, [isKnown, round.id, tab]);

  const screens: Record<Tab, ComponentChildren> = {
    items: <ItemsTab />,
    people: <PeopleTab />,
    settings: <SettingsTab onSaved={() => setSaved(true)} />,
    answers: <AnswersTab />,
    result: <ResultTab wanted={Number(route[1])} />,
    limits: <LimitsTab />,
    supervisors: <SupervisorsTab />,
    upload: <UploadTab />,
    mail: <MailTab />,
    log: <LogTab />,
    sharing: <SharingTab account={account} />,
  };
  return (
    <RoundContext.Provider value={live}>
      {person ? (
        <AnswerFor key={person.key} person={person} />
      ) : (
        <div class="round-page">
          <div class="round-title row">
            <Heading key={tab}>
              {round.title}
              <span class="unseen">: {TITLES[tab]}</span>
            </Heading>
            <PhaseBadge round={round} />
          </div>
          <Tabs tab={tab} isSetUp={isSetUp} />
          <div class="stack">
            {loaded.error && (
              <Notice tone="bad" title="What you see may be out of date">
                <p>{loaded.error.message}</p>
              </Notice>
            )}
            {(tab !== "upload" || round.counts.answered > 0) && <Advice next={next} tab={tab} />}
            <Warnings />
            {tab !== "supervisors" && round.supervisorsPropose && <WaitingProposals />}
            {screens[tab]}
          </div>
        </div>
      )}
    </RoundContext.Provider>
  );
}

export function RoundPage(props: RoundPageProps) {
  const loaded = useLoad(() => loadRound(props.id), [props.id, props.route[0]], REFRESH_SECONDS);
  if (hasCode(loaded.error, "not-found")) {
    return (
      <Hero tone="plain" icon="search" title="There is no such round">
        <p>It was deleted, or it is not shared with you.</p>
        <a class="button" href="#/">
          Go to my rounds
        </a>
      </Hero>
    );
  }
  return <Await loaded={loaded}>{(data) => <OpenRound {...props} data={data} loaded={loaded} />}</Await>;
}
