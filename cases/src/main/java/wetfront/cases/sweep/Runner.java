package wetfront.cases.sweep;

import java.io.IOException;
import java.util.List;
import wetfront.cases.sweep.study.Study;

/** A place where runs are done. */
interface Runner {
    /** Starts or resumes each run, and returns how each ended, in order. One that fails does not stop the others. */
    List<Outcome> run(Study study, List<PlannedRun> runs, Monitor monitor) throws IOException;
}
