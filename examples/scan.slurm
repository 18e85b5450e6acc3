#!/bin/sh
# sbatch examples/scan.slurm
# A job that is stopped and requeued goes on where it was, and one whose shard is finished does
# nothing. To run only some tasks again: sbatch --array=3,7 examples/scan.slurm
#SBATCH --array=0-19
#SBATCH --cpus-per-task=4
#SBATCH --requeue

# The size of the whole array above. Slurm's own count is that of the tasks submitted this time.
shards=20

exec hfuse gga --points points.csv --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    --output "$(printf 'shard-%04d.csv' "$SLURM_ARRAY_TASK_ID")" --resume
