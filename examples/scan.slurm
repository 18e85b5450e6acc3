#!/bin/sh
# sbatch examples/scan.slurm
# A job that is stopped and requeued goes on where it was.
#SBATCH --array=0-19
#SBATCH --cpus-per-task=4
#SBATCH --requeue
exec hfuse gga --points points.csv --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
    --output "$(printf 'shard-%04d.csv' "$SLURM_ARRAY_TASK_ID")" --resume
