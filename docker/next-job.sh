#!/bin/sh
# Runs job N in the current folder, for the first N that has no page-N.mask yet. So a job that was killed resumes, and no job
# meets the checkpoint or the page of another.
set -eu
number=1
while [ -e "page-$number.mask" ]; do number=$((number + 1)); done

words=${WORDS:-/words}
set -- --out "page-$number.svg" --out "page-$number.mask"
if [ -d "$words" ] || [ -s "$words" ]; then set -- --words "$words" --out "page-$number.ipuz" "$@"; fi

# Anything but the time makes it another job.
job=$({
  env | grep -E '^ISLANDS_(SIZE|LAYOUT|RULES|SEED|LANGUAGE|REPEAT_DISTANCE)=' | sort
  find -L "$words" -type f -exec cksum {} + 2>/dev/null | sort
} | cksum | cut -d ' ' -f 1)

exec islands generate --min-nodes $((${WORKERS:-0} + 1)) --checkpoint "page-$number-$job.ckpt" "$@"
