package wetfront.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @Test
    void aFileSystemWithNoLocksGetsAWarningAndStillKeepsOurOwnThreadsApart(@TempDir Path folder) {
        List<String> warnings = new ArrayList<>();
        FolderLock lock = FolderLock.on(folder, warnings::add, channel -> {
            throw new IOException("No locks available");
        });
        try (lock) {
            assertThatThrownBy(() -> FolderLock.on(folder, warnings::add)).hasMessageContaining("in use");
        }
        FolderLock.on(folder, warnings::add).close();
        assertThat(warnings).singleElement().asString().contains("No locks available", folder.toString());
    }
}
