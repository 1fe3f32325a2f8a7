package wetfront.core;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;

/**
 * The bending of a meniscus held at one kind of barrier, from θd to θ*. Pressures are in 2σ/a, and b is p̄.
 *
 * <p>In τ = tan(θ/2 − π/4) both of the paper's integrals are rational:
 *
 * <pre>J = ∫ (1 + τ²)/2 dτ,    I = ∫ (1 + τ²)² / (2Q) dτ,    Q = bτ² − 2τ + b = (1 + τ²)(b + cos θ).</pre>
 *
 * The closure needs them only as the <em>excess</em> V = D (DI/J − 1), D = b + cos θd, which stays finite as b → ∞.
 * Q at θ* is always formed from the margin b + cos θ*, so that the logarithm in I is right up to the halt.
 *
 * @param tangent tan(θ* / 2)
 * @param fraction of the path that this kind holds
 */
record ThresholdMode(double tangent, double fraction) {
    private static final int POINTS = 8;
    private static final double[] NODES = new double[POINTS];
    private static final double[] WEIGHTS = new double[POINTS];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(POINTS, 0, 1);
        for (int i = 0; i < POINTS; i++) {
            NODES[i] = rule.getPoint(i);
            WEIGHTS[i] = rule.getWeight(i);
        }
    }

    /** τ at t = tan(θ/2). */
    static double tau(double t) {
        return (t - 1) / (t + 1);
    }

    /** τ at θ* less τ at θd. */
    double span(double t) {
        return 2 * (tangent - t) / ((1 + t) * (1 + tangent));
    }

    /** J, from τ = from over the given span. */
    static double weight(double from, double span) {
        return span * (1 + from * (from + span) + span * span / 3) / 2;
    }

    /**
     * V, from τ = from over the given span.
     *
     * @param margin b + cos θ*, positive and possibly infinite
     * @param fall cos θd − cos θ*
     */
    static double excess(double from, double span, double b, double margin, double fall) {
        double head = margin + fall;
        if (fall < 5e-4 * head) return gentleExcess(from, span, 1 / head) / weight(from, span);
        double to = from + span;
        double first = (1 + from * from) * head;
        double last = (1 + to * to) * margin;
        double integral =
                Math.abs(b) < 0.5 ? besidePole(from, span, b, first / last) : closedForm(from, span, b, first, last);
        return head * (head * integral / weight(from, span) - 1);
    }

    /** JV where b + cos θ hardly varies, so that DI − J would cancel: the weighted sum of δ/(1 − δ/D), δ = cos θd − cos θ. */
    private static double gentleExcess(double from, double span, double inverseHead) {
        double scale = span / (1 + from * from);
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double tau = from + span * NODES[i];
            double density = (1 + tau * tau) / 2;
            double weightedFall = scale * NODES[i] * (1 - tau * from);
            sum += WEIGHTS[i] * weightedFall * density / (density - weightedFall * inverseHead);
        }
        return span * sum;
    }

    /** I for small b, where the closed form cancels: the root r of Q gives a logarithm, and the root 1/r is far away. */
    private static double besidePole(double from, double span, double b, double firstOverLast) {
        double r = b / (1 + Math.sqrt(1 - b * b));
        double smooth = 0;
        for (int i = 0; i < POINTS; i++) {
            double tau = from + span * NODES[i];
            double square = 1 + tau * tau;
            smooth += WEIGHTS[i] * ((tau + r) * (square + 1 + r * r) + r * square * square / (1 - r * tau));
        }
        double logarithm = Math.log(firstOverLast * (1 - r * (from + span)) / (1 - r * from));
        double atRoot = 1 + r * r;
        return atRoot / (4 * (1 - r * r)) * (atRoot * atRoot * logarithm - span * smooth);
    }

    /** I by partial fractions, given Q at both ends. */
    private static double closedForm(double from, double span, double b, double first, double last) {
        double polar = (first + last - b * span * span) / 2;
        double discriminant = (1 - b) * (1 + b);
        double root = Math.sqrt(Math.abs(discriminant));
        double ratio = span / polar;
        double z = discriminant * ratio * ratio;
        double reciprocal; // ∫ dτ/Q
        if (Math.abs(z) < 1e-3) {
            reciprocal = ratio * (1 + z * (1.0 / 3 + z * (1.0 / 5 + z * (1.0 / 7 + z / 9))));
        } else if (z < 0) {
            reciprocal = FastMath.atan(root * ratio) / root;
        } else {
            reciprocal = Math.log((polar + root * span) / Math.sqrt(first * last)) / root;
        }
        double inverse = 1 / b;
        double polynomial = 2 * b * weight(from, span) + span * (2 * from + span);
        double rest = span + inverse * Math.log(last / first) + (2 * inverse - b) * reciprocal;
        return inverse * inverse * (polynomial + 4 * inverse * rest) / 2;
    }
}
