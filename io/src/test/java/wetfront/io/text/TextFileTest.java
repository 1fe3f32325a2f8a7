package wetfront.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String TEXT = "title = \"Café – 25°\"\nradius = \"50 µm\"\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String encoding, boolean mark) {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            String saved = (mark ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd);
            assertThat(TextFile.decode(saved.getBytes(Charset.forName(encoding))))
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void oneStrayByteLeavesTheRestOfUtf8Alone() {
        byte[] bytes = (TEXT + "# ?").getBytes(Charset.forName("UTF-8"));
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThat(TextFile.decode(bytes)).startsWith(TEXT);
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
        Path large = Files.writeString(folder.resolve("large"), "x".repeat((1 << 20) + 1));
        Path binary = Files.write(folder.resolve("binary"), new byte[] {80, 75, 3, 4, 0, 0, 8, 8});
        assertThatThrownBy(() -> TextFile.read(large, 1 << 20)).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> TextFile.read(binary, 1 << 20)).hasMessageContaining("binary");
        assertThatThrownBy(() -> TextFile.read(folder, 1 << 20)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("absent"), 1 << 20))
                .hasMessageContaining("absent: no such file");
    }
}
