package wetfront.cases.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.io.results.VtkExport;
import wetfront.io.text.FileNames;

@Command(name = "export", description = "Write the frames of a results folder as VTK files, in DIR/vtk.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "DIR", description = "The results folder; its run may be unfinished.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        for (Path collection : VtkExport.write(folder)) {
            spec.commandLine().getOut().println("Wrote " + FileNames.text(collection) + " and its frames.");
        }
        return ExitStatus.DONE;
    }
}
