package wetfront.cases.sweep;

import java.io.IOException;
import java.util.List;

/** A place where runs are done. */
interface Runner {
    /** Starts or resumes each run, and returns how each ended, in order. One that fails does not stop the others. */
    List<Outcome> run(Study study, List<PlannedRun> trials, Monitor monitor) throws IOException;
}
