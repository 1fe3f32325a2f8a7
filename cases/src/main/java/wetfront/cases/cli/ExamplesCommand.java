package wetfront.cases.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.io.InputException;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

@Command(name = "examples", description = "List the bundled cases, or print one.")
final class ExamplesCommand implements Runnable {
    private final Examples examples = new Examples();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A case, or any other bundled file.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Save it there, with the files that belong to it, and do not print it.")
    private @Nullable Path folder;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (name == null && folder != null) throw new InputException("-o needs the NAME of the example to save");
        if (name == null) {
            list(out);
        } else if (folder == null) {
            out.print(examples.standalone(examples.find(name)));
        } else {
            save(examples.withCompanions(examples.find(name)), folder, out);
        }
    }

    private void list(PrintWriter out) {
        List<String> cases = examples.cases();
        int width = cases.stream().mapToInt(String::length).max().orElse(0);
        for (String each : cases) out.println(each + " ".repeat(width + 2 - each.length()) + examples.title(each));
        out.flush();
        PrintWriter err = spec.commandLine().getErr();
        err.println();
        List<String> others = examples.otherFiles();
        if (!others.isEmpty()) err.println("Other files: " + String.join(", ", others));
        err.println("Print one with `wetfront examples NAME`, or save it with its files by adding `-o DIR`.");
    }

    private void save(List<String> files, Path into, PrintWriter out) {
        try {
            for (String file : files) {
                Path target = into.resolve(file);
                if (Files.exists(target) && !Arrays.equals(Files.readAllBytes(target), examples.bytes(file))) {
                    throw new InputException(
                            FileNames.text(target) + " exists and is not the example; choose another folder");
                }
            }
            if (!Files.isDirectory(into)) Files.createDirectories(into);
        } catch (IOException e) {
            throw Failures.cannotWrite(into, e);
        }
        for (String file : files) {
            AtomicFile.write(into.resolve(file), partial -> Files.write(partial, examples.bytes(file)));
            out.println(FileNames.text(into.resolve(file)));
        }
    }
}
