package wetfront.io.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/** Internal: the sole right to write a folder. The operating system ends it with the process, however that dies. */
public final class FolderLock implements AutoCloseable {
    /** The empty file that is locked. It stays, as removing it would let two processes lock two different files. */
    private static final String NAME = ".wetfront-lock";
    /** Closing any channel to a file drops this process's lock on it, so threads must not even open it twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** {@link FileChannel#tryLock()}, or a test's stand-in for a file system that it does not have. */
    interface Locker {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /**
     * Creates the folder if need be, and locks it.
     *
     * @param warnings is told if the file system has no locks; other processes are then not kept out
     * @throws InputException if it is in use or cannot be written
     */
    public static FolderLock on(Path folder, Consumer<String> warnings) {
        return on(folder, warnings, FileChannel::tryLock);
    }

    static FolderLock on(Path folder, Consumer<String> warnings, Locker locker) {
        try {
            if (!Files.isDirectory(folder)) Files.createDirectories(folder);
            Path real = folder.toRealPath();
            if (!HELD.add(real)) throw inUse(folder);
            FileChannel channel = null;
            try {
                channel = FileChannel.open(real.resolve(NAME), CREATE, WRITE);
                try {
                    if (locker.tryLock(channel) == null) throw inUse(folder);
                } catch (IOException noLocks) {
                    warnings.accept("cannot lock " + FileNames.text(folder) + " (" + FileNames.reason(noLocks)
                            + "), so take care that no other wetfront process writes there");
                }
                return new FolderLock(real, channel);
            } catch (IOException | InputException e) {
                if (channel != null) channel.close();
                HELD.remove(real);
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(
                    "cannot write results to " + FileNames.text(folder) + ": " + FileNames.reason(e), e);
        }
    }

    private static InputException inUse(Path folder) {
        return new InputException(FileNames.text(folder)
                + " is in use by another wetfront process; wait for it to end, or choose another folder");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw Failures.cannotWrite(folder.resolve(NAME), e);
        } finally {
            HELD.remove(folder);
        }
    }
}
