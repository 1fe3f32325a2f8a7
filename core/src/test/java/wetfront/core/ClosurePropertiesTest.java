package wetfront.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Facts that hold for any material. Each try draws one, with an angle and a stagnation pressure at which it moves. */
class ClosurePropertiesTest {
    private record Sample(Closure closure, double angle, double stagnation, Threshold[] kinds) {
        static Sample draw(Random random) {
            double staticAngle = random.nextInt(3) == 0 ? 0 : random.nextDouble(150);
            Threshold[] kinds = new Threshold[random.nextInt(4)];
            for (int i = 0; i < kinds.length; i++) {
                kinds[i] = new Threshold(random.nextDouble(staticAngle, 175), random.nextDouble(1.0 / kinds.length));
            }
            ContactAngleLaw law = switch (random.nextInt(4)) {
                case 0 -> new ContactAngleLaw.CoxVoinov(decades(random, 1, 6));
                case 1 -> new ContactAngleLaw.MolecularKinetic(decades(random, 3, 9), decades(random, -10, -9), 300);
                default ->
                    new ContactAngleLaw.InterfaceFormation(decades(random, -3, 3), random.nextDouble(0.05, 0.95));
            };
            Closure closure = Scaled.closure(staticAngle, law, kinds);
            double margin = random.nextInt(10) == 0 ? Double.POSITIVE_INFINITY : decades(random, -9, 5);
            double angle = staticAngle + (179 - staticAngle) * Math.pow(random.nextDouble(0.02, 1), 2);
            return new Sample(closure, angle, closure.stopPressure() + margin, kinds);
        }

        Meniscus at(double degrees) {
            Meniscus point = new Meniscus();
            closure.atAngle(degrees, stagnation, point);
            return point;
        }
    }

    private static double decades(Random random, int from, int to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
    void bothModesShareOneResistance(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus point = sample.at(sample.angle);
        double head = sample.stagnation + Scaled.cos(sample.angle);
        if (Double.isInfinite(head)) {
            assertThat(point.speed()).isEqualTo(point.wettingSpeed());
        } else {
            assertThat(point.speed() / point.wettingSpeed() * head)
                    .isCloseTo(sample.stagnation - point.pressure(), within(1e-12 * (1 + Math.abs(head))));
        }
    }

    @Property(seed = "2", tries = 2000, shrinking = ShrinkingMode.OFF)
    void speedAndPressureRiseWithTheAngle(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus lower = sample.at(sample.angle);
        Meniscus higher = sample.at(sample.angle + decades(random, -3, 0));
        assertThat(higher.speed()).isGreaterThan(lower.speed());
        assertThat(higher.pressure()).isGreaterThan(lower.pressure());
    }

    @Property(seed = "3", tries = 2000, shrinking = ShrinkingMode.OFF)
    void slopeMatchesDifferences(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus lower = sample.at(sample.angle - 1e-4);
        Meniscus higher = sample.at(sample.angle + 1e-4);
        double quotient = (higher.speed() - lower.speed()) / (higher.pressure() - lower.pressure());
        assertThat(sample.at(sample.angle).slope() / quotient).isCloseTo(1, within(1e-4));
    }

    @Property(seed = "4", tries = 5000, shrinking = ShrinkingMode.OFF)
    void balanceAndSpeedFindThePointAgain(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus expected = sample.at(sample.angle);
        double impedance = decades(random, -4, 8) / expected.speed();
        Meniscus found = new Meniscus();
        sample.closure.balance(expected.pressure() + impedance * expected.speed(), impedance, sample.stagnation, found);
        assertThat(found.speed() / expected.speed()).isCloseTo(1, within(1e-8));
        assertThat(found.pressure()).isCloseTo(expected.pressure(), within(1e-9));
        sample.closure.atSpeed(expected.speed(), sample.stagnation, found);
        assertThat(found.pressure()).isCloseTo(expected.pressure(), within(1e-9));
    }

    @Property(seed = "11", tries = 5000, shrinking = ShrinkingMode.OFF)
    void aLooseToleranceIsMetFromANeighbouringPoint(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus expected = sample.at(sample.angle), found = new Meniscus(1e-5);
        sample.closure.atSpeed(expected.speed() * (1 + decades(random, -5, -1)), sample.stagnation, found);
        sample.closure.atSpeed(expected.speed(), sample.stagnation, found);
        assertThat(found.pressure()).isCloseTo(expected.pressure(), within(1e-4));
    }

    @Property(seed = "5", tries = 20000, shrinking = ShrinkingMode.OFF)
    void balanceMeetsAnyLine(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        Meniscus point = new Meniscus();
        sample.closure.atSpeed(0, sample.stagnation, point);
        double drive = point.pressure() + decades(random, -17, 12);
        double impedance = decades(random, -12, 12);
        sample.closure.balance(drive, impedance, sample.stagnation, point);
        assertThat(point.pressure() + impedance * point.speed())
                .isCloseTo(drive, within(1e-10 * (1 + Math.abs(drive))));
        assertThat(point.speed()).isNotNegative();
        assertThat(point.slope()).isNotNaN();
        assertThat(point.thresholdWeight()).isBetween(0.0, 1.0);
    }

    @Property(seed = "6", tries = 500, shrinking = ShrinkingMode.OFF)
    void theCurveIsContinuousAtEachThresholdAngle(@ForAll Random random) {
        Sample sample = Sample.draw(random);
        for (Threshold kind : sample.kinds) {
            Meniscus below = sample.at(kind.angle() - 1e-13);
            Meniscus above = sample.at(kind.angle() + 1e-13);
            assertThat(below.speed() / above.speed()).isCloseTo(1, within(1e-5));
            assertThat(below.pressure()).isCloseTo(above.pressure(), within(1e-10));
        }
    }
}
