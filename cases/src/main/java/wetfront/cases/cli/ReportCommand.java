package wetfront.cases.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.io.report.Report;
import wetfront.io.results.Layout;
import wetfront.io.text.FileNames;

@Command(name = "report", description = "Rebuild report.html from a results folder.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "DIR", description = "The results folder; its run may be unfinished.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Report.write(folder);
        spec.commandLine().getOut().println("Open " + FileNames.text(folder.resolve(Layout.REPORT)) + " in a browser.");
        return ExitStatus.DONE;
    }
}
