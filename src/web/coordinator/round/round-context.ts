import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { MailingKind, MailOverview } from "../../../api/mail.ts";
import type { Person, Round, RoundChange, RuleChoice } from "../../../api/rounds.ts";
import type { NewRun, Run } from "../../../api/runs.ts";
import { awaitsAnswer } from "../../../round/second-round.ts";
import type { RuleName } from "../../../rules/types.ts";
import { withConsequences } from "../../parts/dialog.tsx";
import { resultItems } from "../../results/items.ts";
import type { Method } from "../../ui/http.ts";
import { call, get } from "../api.ts";
import { goTo, roundAddress } from "../route.ts";

/** All that a round's pages show. */
export interface RoundData {
  round: Round;
  people: Person[];
  /** Newest first. */
  runs: Run[];
  rules: RuleChoice[];
  mail: MailOverview;
}

export async function loadRound(id: string): Promise<RoundData> {
  const [round, people, runs, rules, mail] = await Promise.all([
    get<Round>(`rounds/${id}`),
    get<Person[]>(`rounds/${id}/people`),
    get<Run[]>(`rounds/${id}/runs`),
    get<RuleChoice[]>("rules"),
    get<MailOverview>(`rounds/${id}/mail`),
  ]);
  return { round, people, runs, rules, mail };
}

/** The newest finished run, unless an earlier one was chosen for publication after that. */
export function currentDraft({ round: { publication }, runs }: RoundData): Run | undefined {
  const isPassedOver = ({ published, startedAt }: Run) =>
    !published && publication !== null && startedAt < publication.at;
  return runs.find((run) => run.status === "done" && !isPassedOver(run));
}

/** Whether there is anybody to ask. Through a class link with a domain, people join by themselves. */
export function hasPeople({ round, mail }: RoundData): boolean {
  return round.counts.people > 0 || Boolean(mail.classLink?.domains.length);
}

/** Whether such a mailing has gone out since that moment. */
export function wasMailed({ mail }: RoundData, kinds: readonly MailingKind[], since = ""): boolean {
  return mail.mailings.some(
    ({ kind, status, at }) => kinds.includes(kind) && status === "queued" && (at ?? "") > since,
  );
}

/** How many are asked to answer, and how many of them have. In a second round only those without a place are asked. */
export function turnout({ round, people }: RoundData): { asked: number; answered: number } {
  const asked = round.counts.people - (round.secondRound?.kept.length ?? 0);
  const awaits = awaitsAnswer(round);
  return { asked, answered: asked - people.filter((person) => !person.withdrawn && awaits(person)).length };
}

export const nameOf = ({ id, name }: { id: string; name: string }) => name || id;

/** A round's data, with the ways to change it. Each brings the data up to date, whether or not it succeeds. */
export function withActions(data: RoundData, refresh: () => Promise<void>) {
  const path = `rounds/${data.round.id}`;
  const items = resultItems(data.round.items, data.round.counts.people);
  const itemOf = new Map(items.map((item) => [item.id, item]));
  const ruleOf = (rule: RuleName) => data.rules.find(({ name }) => name === rule);
  const people = new Map(data.people.map((person) => [person.id, person]));
  const send = <Reply>(method: Method, rest: string, body?: unknown) =>
    call<Reply>(method, `${path}${rest}`, body).finally(refresh);
  return {
    ...data,
    path,
    refresh,
    send,
    /**
     * The revision keeps one coordinator's list from overwriting what another has just added. A form, which may have been
     * open for long, gives a function of the round as it is stored at that moment.
     */
    async change(wanted: RoundChange | ((latest: Round) => RoundChange | Promise<RoundChange>)) {
      const round = typeof wanted === "function" ? await get<Round>(path) : data.round;
      const change = typeof wanted === "function" ? await wanted(round) : wanted;
      return withConsequences((confirm) => send<Round>("PATCH", "", { ...change, revision: round.revision, confirm }));
    },
    /** Starts a run and shows it. */
    startRun: (run: NewRun = {}) => send("POST", "/runs", run).then(() => goTo(roundAddress(data.round.id, "result"))),
    items,
    seats: items.reduce((sum, { seats }) => sum + seats, 0),
    seatsOf: (item: string) => itemOf.get(item)?.seats ?? 0,
    labelOf: (item: string) => itemOf.get(item)?.label ?? item,
    personOf: (id: string) => people.get(id),
    currentDraft: currentDraft(data),
    titleOf: (rule: RuleName) => ruleOf(rule)?.title ?? rule,
    keepsPlaces: (rule: RuleName) => ruleOf(rule)?.takesLateChanges ?? false,
  };
}

export type LiveRound = ReturnType<typeof withActions>;

export const RoundContext = createContext<LiveRound | undefined>(undefined);

export const useRound = () => useContext(RoundContext) as LiveRound;
