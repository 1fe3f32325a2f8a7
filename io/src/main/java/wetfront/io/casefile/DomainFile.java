package wetfront.io.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/**
 * The mesh or drawing of a case, as the one file that a copy of the case needs beside it.
 *
 * @param key the key that names it
 * @param extension that of its format, with the dot
 */
record DomainFile(String key, String extension, Bytes bytes, long size, int checksum) {
    /** Gives the content. */
    interface Bytes {
        InputStream open() throws IOException;
    }

    static DomainFile of(String key, String extension, Path file) throws IOException {
        return of(key, extension, () -> Files.newInputStream(file));
    }

    static DomainFile of(String key, String extension, String text) throws IOException {
        return of(key, extension, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static DomainFile of(String key, String extension, Bytes bytes) throws IOException {
        try (var in = new CheckedInputStream(bytes.open(), new CRC32C())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return new DomainFile(
                    key, extension, bytes, size, (int) in.getChecksum().getValue());
        }
    }

    /** Tells whether two files have the same content, whatever their names. */
    String fingerprint() {
        return size + " bytes with checksum " + Integer.toHexString(checksum);
    }

    /**
     * Writes a copy beside a case file, and returns its name. That of a Gmsh mesh is the case's own. Others have their
     * checksum in it, so that they replace no file of the user's.
     */
    String copyBeside(Path caseFile) {
        String name = nameBeside(caseFile);
        AtomicFile.write(FileNames.beside(caseFile, name), copy -> {
            try (InputStream in = bytes.open()) {
                Files.copy(in, copy);
            }
            if (of(key, extension, copy).checksum != checksum) {
                throw new IOException("the file of " + key + " has changed since the case was read");
            }
        });
        return name;
    }

    private String nameBeside(Path caseFile) {
        return stem(caseFile)
                + (extension.equals(".msh") ? "" : "." + HexFormat.of().toHexDigits(checksum))
                + extension;
    }

    private static String stem(Path caseFile) {
        return FileNames.text(caseFile.getFileName()).replaceFirst("\\.toml$", "");
    }

    /** Removes the copies for earlier versions of a case file, which are known by the checksums in their names. */
    static void deleteCopies(Path caseFile, String kept) {
        Pattern copy = Pattern.compile(Pattern.quote(stem(caseFile)) + "\\.[0-9a-f]{8}\\.[a-z]{3}");
        try (Stream<Path> files = Files.list(caseFile.toAbsolutePath().resolveSibling("."))) {
            List<Path> all = files.filter(Files::isRegularFile).toList();
            for (Path file : all) {
                String name = FileNames.text(file.getFileName());
                if (name.equals(kept) || !copy.matcher(name).matches()) continue;
                if (of("", name.substring(name.length() - 4), file)
                        .nameBeside(caseFile)
                        .equals(name)) Files.delete(file);
            }
        } catch (IOException e) {
            throw Failures.cannotWrite(caseFile, e);
        }
    }
}
