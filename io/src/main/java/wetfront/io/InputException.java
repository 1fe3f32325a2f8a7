package wetfront.io;

import java.util.List;

/** Something the user supplied is wrong. The message has one line for each fault, and each line names its cause. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InputException(String fault) {
        super(fault);
    }

    public InputException(String fault, Throwable cause) {
        super(fault, cause);
    }

    public InputException(List<String> faults) {
        super(String.join("\n", faults));
    }
}
