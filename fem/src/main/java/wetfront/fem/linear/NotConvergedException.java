package wetfront.fem.linear;

/** A linear system could not be solved to the accuracy asked for. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotConvergedException(String message) {
        super(message);
    }

    static NotConvergedException notPositiveDefinite() {
        return new NotConvergedException("the matrix of a linear system is not positive definite");
    }
}
