// What a coordinator knows to be true of one round, kept apart from what the server believes.
import { createRandom } from "../../../src/base/random.ts";
import { dump, TABLES, tokenOf } from "../support.ts";

const NAMES = [
  "Ada Okafor",
  "Ben Lindqvist",
  "Cléo Marin",
  "Dev Rao",
  "Elif Kaya",
  "Finn Novak",
  "Gita Tanaka",
  "Hugo Weiss",
  "Ines Duarte",
];
const TITLES = ["Bridges", "Coral reefs", "Old maps", "Robots", "Tides", "Volcanoes", "Weaving", "Glaciers"];
/** A refused request may still count as an attempt. */
const LASTING_TABLES = TABLES.filter((table) => table !== "attempts");
const NO_SOCKET = { incoming: { complete: true, headers: {}, socket: { remoteAddress: "127.0.0.1" } } };

export const titleOf = ({ id, label }) => label || id;

export class World {
  /** Each has a unique name, and once the server has shown them a `key` and a `link`. Their list, of titles, is one of `lists`. */
  students = [];
  projects = [];
  everyProject = [];
  /** By number: each name's title in that draft, or null. */
  drafts = new Map();
  /** The same for the published draft. */
  told = new Map();
  /** As the server last showed them. */
  round;
  people = [];
  history = [];
  #serial = 0;

  constructor(server, owner, seed) {
    Object.assign(this, { server, owner, random: createRandom("sequence", seed) });
    this.unusedNames = this.random.shuffle([...NAMES]);
    this.unusedTitles = this.random.shuffle([...TITLES]);
  }

  pick = (list) => list[this.random.below(list.length)];
  chance = (odds) => this.random.next() < odds;
  shuffled = (list) => this.random.shuffle([...list]);
  newId = (prefix) => `${prefix}${4000 + 37 * ++this.#serial}`;
  personOf = ({ name }) => this.people.find((person) => person.name === name);
  itemOf = (title) => this.round.items.find((item) => titleOf(item) === title);

  newStudents(count) {
    return this.unusedNames.splice(0, count).map((name) => ({
      name,
      id: this.newId("s"),
      email: `${name.split(" ")[1].toLowerCase()}@example.org`,
      lists: [null],
      everyList: [],
    }));
  }

  gave(student, list) {
    student.lists = [list];
    student.everyList.push(list);
  }

  newProjects(count) {
    const made = this.unusedTitles
      .splice(0, count)
      .map((title) => ({ title, code: this.newId("P"), seats: 1 + this.random.below(2) }));
    this.everyProject.push(...made);
    return made;
  }

  /** Calls the app itself, with no socket between. With a `link`, it is that link's holder who asks. */
  async call(method, path, body, link) {
    const cookie = [...this.owner.cookies].map((pair) => pair.join("=")).join("; ");
    const headers = link ? { Authorization: `Bearer ${tokenOf(link)}` } : { cookie, ...this.owner.headers };
    const address = `${this.server.url}api/v1${link ? "" : (this.path ?? "")}${path}`;
    const response = await this.server.app.request(address, { method, headers, body: JSON.stringify(body) }, NO_SOCKET);
    const text = await response.text();
    if (response.status >= 500)
      throw new Error(`${method} ${path} gave ${response.status}: ${this.server.faults.at(-1)?.stack}`);
    return { ok: response.ok, status: response.status, json: text ? JSON.parse(text) : null };
  }

  async get(path, link) {
    const { ok, json } = await this.call("GET", path, undefined, link);
    if (!ok) throw new Error(`GET ${path} was refused: ${JSON.stringify(json)}`);
    return json;
  }

  /** Gives the reply, or undefined for a refusal, which must have changed nothing. */
  async attempt(method, path, body, link) {
    const before = await dump(this.server.database, LASTING_TABLES);
    const { ok, status, json } = await this.call(method, path, body, link);
    this.history.push(`${method} ${path} ${JSON.stringify(body) ?? ""} → ${status} ${json?.error?.message ?? ""}`);
    if (ok) return json ?? {};
    if ((await dump(this.server.database, LASTING_TABLES)) !== before)
      throw new Error("A refused request changed something.");
  }
}
