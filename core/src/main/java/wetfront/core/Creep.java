package wetfront.core;

/**
 * A slow second way past the thresholds, after Delker, Pengra and Wong (1996). With p_c = −(2σ/a) cos(angle), it adds
 * speed · min(1, (p − p_c)/(p* − p_c))^exponent to uₙ wherever p &gt; p_c.
 *
 * @param speed at the threshold's own pressure p* [m/s]
 * @param angle at whose pressure it dies out [degrees]
 */
public record Creep(double speed, double exponent, double angle) {
    public Creep {
        Require.positive("speed", speed);
        Require.positive("exponent", exponent);
        Require.angle("angle", angle);
    }
}
