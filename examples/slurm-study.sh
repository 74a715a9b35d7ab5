#!/bin/sh
# Runs a sweep or tolerance study as a Slurm job array, and joins the shards in a last job.
#
#   slurm-study.sh SHARDS DIR sweep|tolerance FILE [OPTION]...
#
# DIR, FILE and the installation must be visible from every node. Submitting again solves only what is missing.
# WAVEWRIGHT names the start script and CPUS the cores of a shard; sbatch reads SBATCH_PARTITION, SBATCH_TIMELIMIT
# and its other variables itself.
set -eu

if [ "${1-}" = --shard-job ]; then
    shift
    exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --threads "${SLURM_CPUS_PER_TASK:-1}"
elif [ "${1-}" = --merge-job ]; then
    exec "$2" merge "$3" --out "$3"
elif [ $# -lt 4 ]; then
    echo "usage: $0 SHARDS DIR sweep|tolerance FILE [OPTION]..." >&2
    exit 2
fi

shards=$1
folder=$2
shift 2
# Slurm's default MaxArraySize allows no higher index.
case $shards in
[1-9] | [1-9][0-9] | [1-9][0-9][0-9] | 1000) ;;
*)
    echo "$0: SHARDS must be a whole number from 1 to 1000, but is '$shards'" >&2
    exit 2
    ;;
esac
case $1 in
sweep | tolerance) ;;
*)
    echo "$0: only sweep and tolerance can be split into shards, not '$1'" >&2
    exit 2
    ;;
esac
wavewright=${WAVEWRIGHT:-$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)/wavewright}

# Bad input shows now rather than in the queue, and a checkout is built once rather than by every job.
"$wavewright" "$@" --out "$folder" --shard "$shards/$shards" --threads "${CPUS:-1}" --dry-run
mkdir -p -- "$folder"
# sbatch takes % in the name of a log for a pattern.
logs=$(printf '%s\n' "$folder" | sed 's/%/%%/g')

array=$(sbatch --parsable --job-name=wavewright --array="1-$shards" --cpus-per-task="${CPUS:-1}" \
    --output="$logs/shard-%a.log" "$0" --shard-job "$wavewright" "$@" --out "$folder")
array=${array%%;*}
merge=$(sbatch --parsable --job-name=wavewright-merge --dependency="afterany:$array" \
    --output="$logs/merge.log" "$0" --merge-job "$wavewright" "$folder")
echo "Job $array solves $shards shards; job ${merge%%;*} then writes $folder/report.html, or names missing shards in $folder/merge.log."
