package wetfront.mesh;

/** The points where an expression in x, y and z (in metres) is negative. */
public final class Formula implements Shape {
    /** The distance reported where no surface can be found [m]. */
    private static final double FAR = 1e12;

    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 60;
    private static final double TOLERANCE = 1e-7;

    private final String text;
    private final FormulaParser.Term term;

    private Formula(String text) {
        this.text = text;
        term = FormulaParser.parse(text);
    }

    /** Reads an expression such as {@code y - 0.2 - 0.01*cos(pi*x)}, or says what is wrong with it and where. */
    public static Formula parse(String text) {
        return new Formula(text);
    }

    /** The expression itself, which has the sign of {@link #distance} and costs less. */
    public double value(double x, double y, double z) {
        return defined(x, y, z).value();
    }

    /** The same, but NaN where it has no value. */
    public double valueOrNaN(double x, double y, double z) {
        return term.at(x, y, z).value();
    }

    /** The three partial derivatives of the expression, which are not finite where it has a cusp. */
    public double[] gradient(double x, double y, double z) {
        Dual f = term.at(x, y, z);
        return new double[] {f.dx(), f.dy(), f.dz()};
    }

    /**
     * The distance to the point of the surface that damped Newton steps along the gradient lead to. Near the surface
     * its error is of third order in the distance; farther off it may overestimate.
     */
    @Override
    public double distance(double x, double y, double z) {
        Dual f = defined(x, y, z);
        if (f.value() == 0) return 0;
        double sign = Math.signum(f.value());
        double dx = 0;
        double dy = 0;
        double dz = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double along = -f.value() / f.gradientSquared();
            if (!Double.isFinite(along) || !Double.isFinite(f.gradientSquared())) break;
            double sx = along * f.dx();
            double sy = along * f.dy();
            double sz = along * f.dz();
            double reached = length(dx + sx, dy + sy, dz + sz);
            if (length(sx, sy, sz) <= TOLERANCE * reached + 4 * Math.ulp(length(x, y, z))) return sign * reached;
            double part = 2;
            Dual next;
            int halvings = 0;
            do {
                part /= 2;
                next = term.at(x + dx + part * sx, y + dy + part * sy, z + dz + part * sz);
            } while (!(Math.abs(next.value()) < Math.abs(f.value())) && ++halvings < MAX_HALVINGS);
            if (halvings == MAX_HALVINGS) break;
            dx += part * sx;
            dy += part * sy;
            dz += part * sz;
            f = next;
        }
        return sign * distanceAlongAxes(x, y, z, sign);
    }

    /** Where the gradient shows no way, as at the centre of a circle: the nearest change of sign along an axis. */
    private double distanceAlongAxes(double x, double y, double z, double sign) {
        for (double reach = 1 / FAR; reach < FAR; reach *= 2) {
            if (!changesSign(x, y, z, sign, reach)) continue;
            double near = reach / 2;
            double far = reach;
            while (far - near > TOLERANCE * far) {
                double middle = (near + far) / 2;
                if (changesSign(x, y, z, sign, middle)) far = middle;
                else near = middle;
            }
            return far;
        }
        return FAR;
    }

    private boolean changesSign(double x, double y, double z, double sign, double reach) {
        for (int way = 0; way < 6; way++) {
            double step = way < 3 ? reach : -reach;
            int axis = way % 3;
            Dual f = term.at(axis == 0 ? x + step : x, axis == 1 ? y + step : y, axis == 2 ? z + step : z);
            if (sign * f.value() <= 0) return true;
        }
        return false;
    }

    private Dual defined(double x, double y, double z) {
        Dual f = term.at(x, y, z);
        if (Double.isNaN(f.value())) {
            throw new IllegalArgumentException(this + " has no value at (" + x + ", " + y + ", " + z + ")");
        }
        return f;
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    @Override
    public int axes() {
        return 0;
    }

    @Override
    public String toString() {
        return "formula \"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
    }
}
