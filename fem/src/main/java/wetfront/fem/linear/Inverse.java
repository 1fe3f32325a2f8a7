package wetfront.fem.linear;

/** A means of applying A⁻¹, exactly or by iteration. The off-diagonal entries of A are fixed; its diagonal is not. */
interface Inverse {

    /** Adopts a diagonal. The array is read during this call only. */
    void setDiagonal(double[] diagonal);

    /**
     * Sets x ≈ A⁻¹b, stopping when the weighted ‖b − Ax‖₂ ≤ tolerance or at the limit, and returns the number of iterations.
     *
     * @param b overwritten
     * @param weights of the rows; none to go on to the limit
     */
    int solve(double[] b, double[] x, double[] weights, double tolerance, int iterationLimit);
}
