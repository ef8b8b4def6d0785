#!/usr/bin/env bash
# A coordinator, a standby and 12 workers in network namespaces of their own run jobs with words, while workers are
# killed, paused, slowed and cut off at random and the coordinator is lost twice. Four workers sit behind NAT with one
# address. Needs Linux, root, iproute2, nftables and Python. Usage: sudo tests/soak.sh [SEED [MINUTES]]
set -euo pipefail
cd "$(dirname "$0")/.."
repository=$PWD
seed=${1:-1}
minutes=${2:-20}
RANDOM=$seed

calm_workers=(1 2 3 9)
disturbed_workers=(4 5 6 7 8 10 11 12)
first_behind_nat=9
job_seconds=50
repeat_distance=30

# The jobs in which the coordinator is killed, and in which it is paused until the standby has taken over.
job_with_kill=2
job_with_pause=4

# The trial fails if a job is still running after this many seconds.
lifetime=$((minutes * 60 + 600))
prefix="islands-$$"
work=$(mktemp -d)
spaces=()
declare -A pids

clean_up() {
  for pid in "${pids[@]}"; do kill -KILL "$pid" 2>/dev/null || true; done
  wait 2>/dev/null
  for space in "${spaces[@]}"; do ip netns delete "$prefix-$space"; done
  rm -rf "$work/bin" "$work/build"
  echo "The logs are in $work"
}
trap clean_up EXIT

fail() {
  echo "FAILED: $*"
  exit 1
}

add_space() {
  ip netns add "$prefix-$1"
  spaces+=("$1")
  ip -n "$prefix-$1" link set lo up
}

# plug SPACE PORT ADDRESS: connects a namespace to the switch.
plug() {
  ip -n "$prefix-switch" link add "$2" type veth peer name eth0 netns "$prefix-$1"
  ip -n "$prefix-switch" link set "$2" master bridge up
  ip -n "$prefix-$1" address add "$3/24" dev eth0
  ip -n "$prefix-$1" link set eth0 up
}

# put_behind_nat WORKER ADDRESS: gives a worker a router of its own, and the address that every container has.
put_behind_nat() {
  local router="$prefix-router-$1"
  add_space "router-$1"
  plug "router-$1" "port-$1" "$2"
  ip -n "$router" link add inside type veth peer name eth0 netns "$prefix-$1"
  ip -n "$router" address add 172.17.0.1/24 dev inside
  ip -n "$router" link set inside up
  ip netns exec "$router" sh -c 'echo 1 >/proc/sys/net/ipv4/ip_forward'
  ip netns exec "$router" nft 'add table ip nat
    add chain ip nat out { type nat hook postrouting priority 100; }
    add rule ip nat out oifname eth0 masquerade'
  ip -n "$prefix-$1" address add 172.17.0.2/24 dev eth0
  ip -n "$prefix-$1" link set eth0 up
  ip -n "$prefix-$1" route add default via 172.17.0.1
}

build_network() {
  add_space switch
  ip -n "$prefix-switch" link add bridge type bridge
  ip -n "$prefix-switch" link set bridge up
  add_space first
  plug first port-first 10.53.0.1
  add_space second
  plug second port-second 10.53.0.2
  for number in $(seq 12); do
    add_space "w$number"
    if [ "$number" -lt "$first_behind_nat" ]; then
      plug "w$number" "port-w$number" "10.53.0.$((10 + number))"
    else
      put_behind_nat "w$number" "10.53.0.$((10 + number))"
    fi
  done
}

# start NODE LOG ARGUMENTS...: runs the tool in a node's namespace. Its process id is the tool's own.
start() {
  ip netns exec "$prefix-$1" bin/islands "${@:3}" --key cluster.key --name "$1" 2>>"$2" &
  pids[$1]=$!
}

# A worker knows only the first coordinator's address, and must learn the standby's.
start_worker() {
  start "$1" "$1.log" join 10.53.0.1:4053 --islands 1 --exit-when-idle 5m --checkpoint "$1.ckpt"
}

# start_coordinator NODE JOB OPTIONS...
start_coordinator() {
  start "$1" "$1-$2.log" generate --size 80x60 --words builtin --repeat-distance "$repeat_distance" \
    --time "${job_seconds}s" --seed $((seed * 1000 + $2)) --islands 0 --min-nodes 14 --node-wait 15s \
    --listen 0.0.0.0:4053 --checkpoint "$1-$2.ckpt" --out "$1-$2.ipuz" --out "$1-$2.mask" "${@:3}"
}

is_running() {
  kill -0 "${pids[$1]}" 2>/dev/null
}

# Does one bad thing to one worker, and undoes it some seconds later.
disturb() {
  local worker="w${disturbed_workers[RANDOM % ${#disturbed_workers[@]}]}"
  local seconds=$((2 + RANDOM % 12))
  local kind=$((RANDOM % 4))
  echo "$(date +%T) $worker: disturbance $kind for $seconds s" >>events.log
  case $kind in
    0)
      kill -KILL "${pids[$worker]}"
      wait "${pids[$worker]}" 2>/dev/null || true
      start_worker "$worker"
      sleep "$seconds"
      ;;
    1)
      kill -STOP "${pids[$worker]}"
      sleep "$seconds"
      kill -CONT "${pids[$worker]}"
      ;;
    2)
      tc -n "$prefix-switch" qdisc add dev "port-$worker" root tbf rate 256kbit burst 8k latency 2s
      sleep "$seconds"
      tc -n "$prefix-switch" qdisc delete dev "port-$worker" root
      ;;
    3)
      # Off the bridge, packets vanish without a word, as they do in a real partition.
      ip -n "$prefix-switch" link set "port-$worker" nomaster
      sleep "$seconds"
      ip -n "$prefix-switch" link set "port-$worker" master bridge
      ;;
  esac
}

# await LOG PATTERN SECONDS
await() {
  local deadline=$((SECONDS + $3))
  until grep -q "$2" "$1"; do
    [ "$SECONDS" -lt "$deadline" ] || fail "$1 lacks '$2' after $3 s"
    sleep 0.2
  done
}

# expect_exit NODE CODE
expect_exit() {
  local code=0
  while is_running "$1"; do
    [ "$SECONDS" -lt "$lifetime" ] || fail "$1 does not end"
    disturb
  done
  wait "${pids[$1]}" || code=$?
  unset "pids[$1]"
  [ "$code" -eq "$2" ] || fail "$1 exited $code, not $2"
}

# lose_coordinator JOB SIGNAL
lose_coordinator() {
  await "second-$1.log" "Keeping a copy" 120
  sleep $((5 + RANDOM % 15))
  local lost_at=$SECONDS
  kill "-$2" "${pids[first]}"
  await "second-$1.log" "Listening" 20
  await "second-$1.log" "Node w.* joined" 20
  echo "job $1: after SIG$2, the standby had its first worker in $((SECONDS - lost_at)) s"
}

# check_job NODE JOB: the page is sound, and no calm worker dropped out while that node led.
check_job() {
  bin/islands score "$1-$2.mask" --json | grep -q '"clean":true' || fail "job $2: the mask is not clean"
  python3 "$repository/tests/check-page.py" "$1-$2.ipuz" \
    "$repository/src/Islands.Puzzles/Lists/BuiltIn/en.txt" "$repeat_distance" || fail "job $2: bad words"
  for number in "${calm_workers[@]}"; do
    if sed '/Finished after/q' "$1-$2.log" | grep -E "Node w$number (is out of reach|left|restarted)"; then
      fail "job $2: an undisturbed worker dropped out"
    fi
  done
}

run_job() {
  start_coordinator second "$1" --standby-for 10.53.0.1:4053
  start_coordinator first "$1"
  local leader=second
  if [ "$1" -eq "$job_with_kill" ]; then
    lose_coordinator "$1" KILL
    expect_exit first 137
  elif [ "$1" -eq "$job_with_pause" ]; then
    lose_coordinator "$1" STOP
    kill -CONT "${pids[first]}"
    expect_exit first 75
  else
    leader=first
    expect_exit first 0
  fi
  expect_exit second 0
  [ "$(find . -name "*-$1.ipuz" | wc -l)" -eq 1 ] || fail "job $1: not exactly one page"
  check_job "$leader" "$1"
}

# Prints a calm worker's megabytes and threads.
measure() {
  awk '/^VmRSS/ { megabytes = int($2 / 1024) } /^Threads/ { print megabytes, $2 }' "/proc/${pids[w1]}/status"
}

# The last third of the jobs may not need much more than the third before it.
check_levelling() {
  awk '
    { megabytes[NR] = $1; threads[NR] = $2 }
    END {
      third = int(NR / 3)
      for (i = NR - 2 * third + 1; i <= NR; i++) {
        part = i > NR - third
        mostMegabytes[part] = megabytes[i] > mostMegabytes[part] ? megabytes[i] : mostMegabytes[part]
        mostThreads[part] = threads[i] > mostThreads[part] ? threads[i] : mostThreads[part]
      }
      exit !(mostMegabytes[1] <= 1.1 * mostMegabytes[0] && mostThreads[1] <= mostThreads[0] + 4)
    }' usage.log || fail "a worker's memory or threads keep growing"
}

# Compiled ahead of time, or 14 processes would keep a small machine's cores busy with compiling.
dotnet publish src/Islands.Cli -c Release -o "$work/bin" --artifacts-path "$work/build" --verbosity quiet \
  --use-current-runtime -p:PublishReadyToRun=true -p:RunAnalyzers=false
cd "$work"
bin/islands keygen --out cluster.key
build_network
for number in $(seq 12); do start_worker "w$number"; done

SECONDS=0
job=0
while [ "$SECONDS" -lt $((minutes * 60)) ] || [ "$job" -lt "$job_with_pause" ]; do
  job=$((job + 1))
  run_job "$job"
  measure >>usage.log
  echo "job $job: checked after $SECONDS s; a calm worker's megabytes and threads: $(tail -n 1 usage.log)"
done

# Each loss of the coordinator costs a calm worker its cluster once, and nothing else may.
for number in "${calm_workers[@]}"; do
  [ "$(grep -c "Lost the cluster" "w$number.log")" -le 2 ] || fail "w$number lost the cluster without cause"
done
check_levelling
echo "PASSED: $job jobs, $(wc -l <events.log) disturbances"
