#!/bin/sh
# Runs a command with KEENER_TEST_DATABASE_URL naming a throw-away PostgreSQL cluster:
#   scripts/with-postgres.sh npm test
set -eu

if [ $# -eq 0 ]; then
  echo "Usage: $0 COMMAND [ARGUMENT...]" >&2
  exit 2
fi
bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
if [ ! -x "$bin/initdb" ]; then
  echo "PostgreSQL is not installed. On Debian: apt-get install postgresql" >&2
  exit 1
fi

# Not TMPDIR, which the postgres user may be unable to enter.
folder=$(mktemp -d /tmp/keener-postgres.XXXXXX)

# PostgreSQL refuses to run as root.
as_owner() {
  if [ "$(id -u)" -eq 0 ]; then (cd "$folder" && PATH="$PATH:/usr/sbin:/sbin" runuser -u postgres -- "$@"); else "$@"; fi
}

clean_up() {
  if [ -f "$folder/data/postmaster.pid" ]; then as_owner "$bin/pg_ctl" -D "$folder/data" -m immediate -s stop || true; fi
  rm -rf "$folder"
}
trap clean_up EXIT
trap 'exit 130' INT
trap 'exit 143' TERM HUP

password=$(node -p 'crypto.randomUUID()')
port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })')
echo "$password" >"$folder/password"
if [ "$(id -u)" -eq 0 ]; then chown -R postgres "$folder"; fi

as_owner "$bin/initdb" -D "$folder/data" -U keener --pwfile "$folder/password" -A scram-sha-256 -E UTF8 --locale C \
  --no-sync >/dev/null
if ! as_owner "$bin/pg_ctl" -D "$folder/data" -l "$folder/log" -s -w \
  -o "-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories=''" start; then
  cat "$folder/log" >&2
  exit 1
fi

KEENER_TEST_DATABASE_URL="postgres://keener:$password@127.0.0.1:$port/postgres" "$@"
