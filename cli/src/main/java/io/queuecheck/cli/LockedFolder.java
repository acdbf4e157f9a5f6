package io.queuecheck.cli;

import io.queuecheck.reports.files.FolderLock;
import io.queuecheck.reports.internal.OutputFolder;
import io.queuecheck.scenarios.text.BadInput;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** An output folder that was checked, and that this run alone writes into. */
record LockedFolder(OutputFolder folder, FolderLock lock) implements Closeable {
    /** See {@link OutputFolder#inspect}. What it refuses is bad input. */
    static LockedFolder open(Path path, List<String> names, Collection<Path> others, boolean overwrite) {
        try {
            if (!Files.isRegularFile(path.resolve(OutputFolder.LOCK), LinkOption.NOFOLLOW_LINKS)) {
                // No run is at work here, and a folder that is refused must not even gain a lock file.
                inspect(path, names, others, overwrite);
            }
            FolderLock lock = FolderLock.of(path);
            try {
                OutputFolder folder = OutputFolder.inspect(path, names, others, overwrite);
                folder.deleteScratchFiles();
                return new LockedFolder(folder, lock);
            } catch (IOException refused) {
                lock.close();
                throw refused;
            }
        } catch (IOException refused) {
            throw badInput(path, refused);
        }
    }

    /** Checks the folder, and neither makes nor locks it. */
    static void inspect(Path path, List<String> names, Collection<Path> others, boolean overwrite) {
        try {
            OutputFolder.inspect(path, names, others, overwrite);
        } catch (IOException refused) {
            throw badInput(path, refused);
        }
    }

    private static BadInput badInput(Path path, IOException refused) {
        return new BadInput(
                refused instanceof OutputFolder.Refusal refusal ? String.valueOf(refusal.getFile()) : path.toString(),
                BadInput.reason(refused));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
