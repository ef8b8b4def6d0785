#!/usr/bin/env bash
# Makes all that the VMs need: the program as an archive, a key, and the cloud-init files that name both.
set -euo pipefail
if [ $# -lt 3 ] || [ $# -gt 4 ]; then
  echo "Usage: $0 FOLDER COORDINATOR-HOST:4053 URL-OF-THE-ARCHIVE [linux-x64|linux-arm64]" >&2
  exit 2
fi

folder=$1
coordinator=$2
url=$3
runtime=${4:-linux-x64}
kit=$(cd "$(dirname "$0")" && pwd)
if [[ ! $coordinator =~ ^[][A-Za-z0-9.:-]+:4053$ ]]; then
  echo "error: '$coordinator' is not HOST:4053, the port on which the coordinator's unit listens" >&2
  exit 2
fi
if [[ ! $url =~ ^https?://[^[:space:]\']+$ ]]; then
  echo "error: '$url' is not an http or https address without spaces and quotes" >&2
  exit 2
fi

build=$(mktemp -d)
trap 'rm -rf "$build"' EXIT
mkdir -p "$folder"
dotnet publish "$kit/../../../src/Islands.Cli" -c Release -r "$runtime" --self-contained \
  -o "$build/islands" --verbosity quiet
cp "$kit"/*.service "$build/islands"
chmod -R a+rX "$build/islands"
tar --create --gzip --file "$folder/islands.tar.gz" --directory "$build" islands
if [ ! -e "$folder/cluster.key" ]; then
  dotnet run --project "$kit/../../../src/Islands.Cli" -c Release -- keygen --out "$folder/cluster.key"
fi

key=$(base64 <"$folder/cluster.key" | tr -d '\n')
checksum=$( (sha256sum 2>/dev/null || shasum -a 256) <"$folder/islands.tar.gz" | cut -d ' ' -f 1)
escaped_url=$(printf '%s' "$url" | sed 's/[&|\\]/\\&/g')

# The files hold the key.
umask 077
for role in coordinator worker; do
  sed -e '/^# prepare.sh/d' -e "s|@KEY@|$key|" -e "s|@COORDINATOR@|$coordinator|" \
    -e "s|@PROGRAM_SHA256@|$checksum|" -e "s|@PROGRAM_URL@|$escaped_url|" "$kit/$role.yaml" >"$folder/$role.yaml"
done
echo "Upload $folder/islands.tar.gz to that address."
echo "Then start VMs with $folder/coordinator.yaml and $folder/worker.yaml."
