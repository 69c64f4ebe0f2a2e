#!/usr/bin/env bash
# Analyses a cohort on a Slurm cluster: an array job for the parts, and a job that gathers them.
#
#   examples/slurm/cohort.sh beatj.jar 16 holters --out results --report
#
# After the jar and the number of parts come the arguments of `analyze`. All nodes must see the jar,
# the recordings and the results. Choose the partition and the time with sbatch's own variables, such
# as SBATCH_PARTITION and SBATCH_TIMELIMIT. To resume after a failure, run the same line again.
set -euo pipefail
if [ $# -lt 5 ]; then
  echo "usage: $0 JAR PARTS INPUT... --out DIR [OPTION...]" >&2
  exit 2
fi
jar=$1
parts=$2
shift 2

# A day of two leads needs 256 MB, and ten days 1 GB.
resources=(--cpus-per-task=1 --mem=1500M)
job='#!/usr/bin/env bash
jar=$1
shift
exec java -Xmx1g -jar "$jar" analyze "$@" --threads "$SLURM_CPUS_PER_TASK" \
  ${SLURM_ARRAY_TASK_ID:+--part "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT"}'

array=$(sbatch --parsable --job-name=beatj --array="1-$parts" "${resources[@]}" \
  /dev/stdin "$jar" "$@" <<<"$job")

# It runs however the parts ended, and does what a killed one has left.
sbatch --job-name=beatj-gather --dependency="afterany:${array%%;*}" "${resources[@]}" \
  /dev/stdin "$jar" "$@" <<<"$job"
