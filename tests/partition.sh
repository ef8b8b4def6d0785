#!/usr/bin/env bash
# Three nodes in network namespaces of their own, with TLS. One worker is cut off for 25 s, then all are, and the
# partition heals each time. Needs Linux, root and iproute2. Usage: sudo tests/partition.sh
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
prefix="islands-$$"
pids=()

clean_up() {
  kill "${pids[@]}" 2>/dev/null || true
  wait
  for space in switch 1 2 3; do ip netns delete "$prefix-$space" 2>/dev/null || true; done
  rm -rf "$work"
}
trap clean_up EXIT

dotnet build src/Islands.Cli -c Release -o "$work/bin" --verbosity quiet
cd "$work"
bin/islands keygen --out cluster.key

ip netns add "$prefix-switch"
ip -n "$prefix-switch" link add bridge type bridge
ip -n "$prefix-switch" link set bridge up
for node in 1 2 3; do
  ip netns add "$prefix-$node"
  ip -n "$prefix-switch" link add "port$node" type veth peer name eth0 netns "$prefix-$node"
  ip -n "$prefix-switch" link set "port$node" master bridge up
  ip -n "$prefix-$node" address add "10.53.0.$node/24" dev eth0
  ip -n "$prefix-$node" link set eth0 up
  ip -n "$prefix-$node" link set lo up
done

start() {
  ip netns exec "$prefix-$1" timeout 240 bin/islands "${@:2}" --key cluster.key 2>"$1.log" &
  pids+=($!)
}

await() {
  for _ in $(seq 120); do
    [ "$(grep -c "$2" "$1.log")" -ge "$3" ] && return
    sleep 0.5
  done
  tail -n 40 ./*.log
  echo "FAILED: node $1 did not log '$2' $3 times"
  exit 1
}

# Off the bridge, packets vanish without a word, as they do in a real partition.
cut_off() {
  ip -n "$prefix-switch" link set "port$1" nomaster
  sleep 25
  ip -n "$prefix-switch" link set "port$1" master bridge
}

start 1 generate --size 120x80 --time 200s --islands 0 --min-nodes 3 --listen 0.0.0.0:4053 --checkpoint page.ckpt --out page.mask
start 2 join 10.53.0.1:4053 --islands 1
start 3 join 10.53.0.1:4053 --islands 1
await 1 "nodes are here" 1
await 2 "Joined" 1
await 3 "Joined" 1

cut_off 3
await 3 "Joined" 2
sleep 5
joins=("$(grep -c Joined 2.log)" "$(grep -c Joined 3.log)")
cut_off 1
await 2 "Joined" $((joins[0] + 1))
await 3 "Joined" $((joins[1] + 1))
sleep 12
grep busy 1.log | tail -n 1 | grep -q "of 2 islands busy on 3 nodes" || { cat 1.log; echo "FAILED: not all nodes are back"; exit 1; }

kill -TERM "${pids[0]}"
wait "${pids[0]}"
cat 1.log
bin/islands score page.mask --json | grep -q '"clean":true'
echo "PASSED: both partitions healed and the mask is clean"
