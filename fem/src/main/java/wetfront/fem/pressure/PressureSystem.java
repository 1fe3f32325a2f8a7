package wetfront.fem.pressure;

import org.ejml.data.DMatrixSparseCSC;

/** A symmetric positive definite system A x = b for the change in head. */
public record PressureSystem(DMatrixSparseCSC matrix, double[] rhs) {}
