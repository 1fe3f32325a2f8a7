package wetfront.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
    @Test
    void boxesAndBallsIgnoreTheAxesThatTheyLack() {
        Box box = new Box(new double[] {0, 0}, new double[] {2, 1});
        assertThat(box.distance(5, 5, 9)).isEqualTo(5);
        assertThat(box.distance(1, 0.25, 9)).isEqualTo(-0.25);
        assertThat(new Ball(new double[] {1, 1}, 2).distance(4, 5, 9)).isEqualTo(3);
        assertThat(new Ball(new double[] {0, 0, 0}, 4).distance(1, 2, 2)).isEqualTo(-1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Box(box.upper(), box.lower()))
                .withMessageContaining("lower one first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Ball(box.lower(), 0))
                .withMessageStartingWith("radius");
    }

    @Test
    void aPolygonMayHaveHolesAndSeveralParts() {
        Polygon polygon = Polygon.fromWkt(
                "multipolygon (((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 6 3, 6 6, 3 6, 3 3)), ((20 0, 24 0, 20 4, 20 0)))");
        assertThat(polygon.area()).isEqualTo(80);
        assertThat(polygon.distance(1, 4, 7)).isEqualTo(-1);
        assertThat(polygon.distance(4, 4.5, 0)).isEqualTo(1);
        assertThat(polygon.distance(12, 13, 0)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON Z ((0 0 0, 4 0 0, 0 3 0, 0 0 0))
            MultiPolygonZ (((0 0 7, 4 0 7, 0 3 7, 0 0 7)))
            POLYGON ZM ((0 0 7 1, 4 0 7 2, 0 3 7 3, 0 0 7 1))
            POLYGON M ((0 0 1, 4 0 2, 0 3 3, 0 0 1))
            POLYGON ((0 0 1, 4 0 1, 0 3 1, 0 0 1))
            """)
    void aPolygonMayHaveAHeightAsMapsGiveIt(String wkt) {
        assertThat(Polygon.fromWkt(wkt).area()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINESTRING (0 0, 1 1)                                             | must be POLYGON
            POLYGON ((0 0, 1 0, 1 1))                                         | closed
            POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))                               | Self-intersection at (0.5, 0.5)
            POLYGON ((0 0, 1 0, 1 one, 0 0))                                  | cannot be read
            POLYGON Z ((0 0 1, 1 0 1, 1 1 2, 0 0 1))                          | corners at z = 1.0 and 2.0
            POLYGON ((0 0, 1 0, 1 1, 0 0)) POLYGON ((2 0, 3 0, 3 1, 2 0))     | use one MULTIPOLYGON
            """)
    void namesTheFaultOfBadWkt(String wkt, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Polygon.fromWkt(wkt))
                .withMessageStartingWith("wkt")
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 - x - y * z / 4           | -4
            -x^2 + 2^3^2 + x**-1        | 508.5
            min(z, y, 7) − max(x, 1e-1) | 1
            hypot(y, z) · cos(PI)       | -5
            log(e^x) + sqrt(abs(-z))    | 4
            """)
    void formulasFollowTheRulesOfArithmetic(String text, double atTwoThreeFour) {
        assertThat(Formula.parse(text).value(2, 3, 4)).isCloseTo(atTwoThreeFour, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(-x)",
                "sqrt(x)",
                "exp(x)",
                "log(x)",
                "sin(x)",
                "cos(x)",
                "tan(x)",
                "asin(x)",
                "acos(x)",
                "atan(x)",
                "sinh(x)",
                "cosh(x)",
                "tanh(x)",
                "hypot(x, 2*x)",
                "atan2(x, 1-x)",
                "x^x",
                "(x-1)^2/x",
                "min(x, 1)*max(x, 0)"
            })
    void gradientsMatchDifferences(String text) {
        Formula formula = Formula.parse(text);
        double difference = (formula.value(0.30001, 0, 0) - formula.value(0.29999, 0, 0)) / 2e-5;
        assertThat(formula.gradient(0.3, 0, 0)).containsExactly(new double[] {difference, 0, 0}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e3})
    void aFormulaGivesTheDistanceToASphereAtAnyScale(double radius) {
        Formula sphere = Formula.parse("x^2 + y^2 + z^2 - " + radius + "^2");
        for (double at : new double[] {0, 0.01, 0.9, 1.001, 40}) {
            double part = at * radius / 3;
            assertThat(sphere.distance(part, 2 * part, 2 * part) / radius).isCloseTo(at - 1, within(1e-5));
        }
    }

    @Test
    void theDistanceFromAWaveIsAtLeastOfSecondOrder() {
        Formula wave = Formula.parse("y - sin(x)");
        double slope = Math.cos(1);
        for (double distance : new double[] {0.1, -0.05, 0.01}) {
            double rise = distance / Math.hypot(1, slope);
            assertThat(wave.distance(1 - slope * rise, Math.sin(1) + rise, 0))
                    .isCloseTo(distance, within(Math.pow(Math.abs(distance), 3)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 x        | needs an operator (+ - * / ^) at character 3
            y < 1      | write a - b
            sin(x      | needs ')' to close sin
            x +        | at character 4, but ends there
            min(x)     | second argument
            r - 1      | unknown name 'r'
            """)
    void namesTheFaultOfABadFormula(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.parse(text))
                .withMessageContaining(message);
    }

    @Test
    void formulasHaveLimitsAndMustBeDefined() {
        assertThat(Formula.parse("(".repeat(100) + "x" + ")".repeat(100)).value(2, 0, 0))
                .isEqualTo(2);
        assertThat(Formula.parse("x" + "+x".repeat(9999)).value(1, 0, 0)).isEqualTo(10_000);
        for (String opening : new String[] {"(", "-", "sin(", "x^"}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Formula.parse(opening.repeat(4000) + "x"))
                    .withMessageContaining("at most 100 deep");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.parse("x" + "+x".repeat(10_000)))
                .withMessageContaining("at most 20000 characters");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Formula.parse("sqrt(x)").distance(-1, 0, 0))
                .withMessageContaining("no value at (-1.0, 0.0, 0.0)");
    }
}
