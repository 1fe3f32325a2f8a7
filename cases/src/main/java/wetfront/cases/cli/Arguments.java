package wetfront.cases.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import wetfront.io.text.FileNames;

/**
 * Accents on the command line. In the C locale, which batch systems and containers often have, Java garbles every
 * argument and working directory that is not ASCII. Linux still has the originals.
 */
final class Arguments {
    private static final String GARBLED = "\uFFFD";

    private Arguments() {}

    static String[] recover(String[] args) {
        if (!String.join("", args).contains(GARBLED)) return args;
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
            int end = all.length - 1;
            return end > args.length ? Arrays.copyOfRange(all, end - args.length, end) : args;
        } catch (IOException notLinux) {
            return args;
        }
    }

    static Path path(String name) {
        Path path = FileNames.path(name);
        if (!System.getProperty("user.dir").contains(GARBLED)) return path;
        try {
            return Path.of("/proc/self/cwd").toRealPath().resolve(path);
        } catch (IOException notLinux) {
            return path;
        }
    }
}
