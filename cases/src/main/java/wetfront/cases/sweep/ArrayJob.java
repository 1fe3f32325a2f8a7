package wetfront.cases.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import wetfront.io.results.JsonFile;
import wetfront.io.text.FileNames;

/**
 * The job array of a sweep's folder. Until it has ended, {@code job.json} tells a later process where to look for it.
 *
 * <p>Absence from the queue means that it has ended only if squeue has listed it before. A job that squeue never shows
 * is followed by its logs.
 */
final class ArrayJob {
    private static final String FILE = "job.json";
    private static final long TICK_NANOS = 100_000_000;
    private static final int MOST_TICKS_BETWEEN_POLLS = 300;
    private static final int MOST_FAILED_POLLS = 10;

    private final Slurm slurm;
    private final String clusters;
    private final int tasks;
    private boolean listed;

    private ArrayJob(Slurm slurm, String clusters, int tasks, boolean listed) {
        this.slurm = slurm;
        this.clusters = clusters;
        this.tasks = tasks;
        this.listed = listed;
    }

    /** The job that sbatch has just accepted. */
    static ArrayJob submitted(Slurm slurm, String clusters, int tasks) {
        ArrayJob job = new ArrayJob(slurm, clusters, tasks, false);
        job.save();
        return job;
    }

    /** The job of an earlier process, which may have no task left. With no record of one, it is sought on these clusters. */
    static ArrayJob earlier(Slurm slurm, String clusters) {
        Path file = slurm.folder().resolve(FILE);
        if (!Files.exists(file)) return new ArrayJob(slurm, clusters, 0, true);
        return JsonFile.read(
                file,
                json -> new ArrayJob(
                        slurm,
                        json.get("clusters").getAsString(),
                        json.get("tasks").getAsInt(),
                        json.get("listed").getAsBoolean()));
    }

    /** A name that is this folder's alone. */
    static String name(Path folder) throws IOException {
        return "wetfront-"
                + UUID.nameUUIDFromBytes(FileNames.text(folder.toRealPath()).getBytes(UTF_8));
    }

    private void save() {
        JsonFile.write(slurm.folder().resolve(FILE), json -> {
            json.name("clusters").value(clusters);
            json.name("tasks").value(tasks);
            json.name("listed").value(listed);
        });
    }

    /** How many tasks are waiting or running. Once there are none, the job is forgotten. */
    int tasksLeft() throws IOException {
        int left = slurm.queued(name(slurm.folder()), clusters);
        if (left > 0 && !listed) {
            listed = true;
            save();
        }
        for (int task = 0; !listed && task < tasks; task++) {
            if (!TaskLog.of(slurm.folder(), task).hasEnded()) left++;
        }
        if (left == 0) Files.deleteIfExists(slurm.folder().resolve(FILE));
        return left;
    }

    /** Returns when no task is left, or the monitor asks to stop. Asks ever less often, to spare the controller. */
    void await(int count, Monitor monitor) throws IOException {
        monitor.begin("Slurm tasks", count);
        int left = count;
        int failures = 0;
        boolean warned = false;
        for (int polls = 0; left > 0; polls++) {
            for (int tick = 0; tick < Math.min(3 * polls, MOST_TICKS_BETWEEN_POLLS); tick++) {
                if (monitor.stopRequested()) break;
                LockSupport.parkNanos(TICK_NANOS);
            }
            if (polls > 0 && monitor.stopRequested()) {
                monitor.say("Slurm goes on: the same command collects the runs, and " + cancellation() + " ends them");
                return;
            }
            try {
                int now = tasksLeft();
                monitor.advance(left - now);
                left = now;
                failures = 0;
            } catch (IOException e) {
                if (++failures < MOST_FAILED_POLLS) continue;
                throw new IOException(e.getMessage() + "; the same command goes on waiting for the job", e);
            }
            if (left > 0 && !listed && !warned) {
                warned = true;
                monitor.say("warning: squeue does not list the job, so the sweep waits for each task's log to end. If"
                        + " you cancel the job, stop the sweep and remove "
                        + FileNames.text(slurm.folder().resolve(FILE)));
            }
        }
    }

    private String cancellation() throws IOException {
        return String.join(" ", Slurm.command("scancel", clusters, "--name=" + name(slurm.folder())));
    }
}
