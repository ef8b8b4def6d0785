#!/bin/sh
# Runs job N in the current folder, for the first N that has no page-N.mask yet. So a job that was killed resumes, and no job
# meets the checkpoint or the page of another.
set -eu
number=1
while [ -e "page-$number.mask" ]; do number=$((number + 1)); done

words=${WORDS:-/words}
case $words in
  *.dic)
    if [ ! -e "${words%.dic}.aff" ]; then
      echo "error: ${words##*/} needs the .aff file beside it; set WORDS_FOLDER to the folder that holds both" >&2
      exit 2
    fi
    ;;
esac
set -- --out "page-$number.svg" --out "page-$number.mask"
if [ -d "$words" ] || [ -s "$words" ]; then set -- --words "$words" --out "page-$number.ipuz" "$@"; fi

# Anything but the time, and the place of the words, makes it another job.
job=$({
  env | grep -E '^ISLANDS_(SIZE|LAYOUT|RULES|SEED|LANGUAGE|REPEAT_DISTANCE)=' | sort
  find -L "$words" -type f -exec cksum {} + 2>/dev/null | sed "s| $words| /words|" | sort
} | cksum | cut -d ' ' -f 1)

exec islands generate --min-nodes $((${WORKERS:-0} + 1)) --checkpoint "page-$number-$job.ckpt" "$@"
