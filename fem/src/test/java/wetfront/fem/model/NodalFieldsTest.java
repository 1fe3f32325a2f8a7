package wetfront.fem.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NodalFieldsTest {
    @Test
    void aCopySharesNoArrayWithItsOriginal() {
        NodalFields original = NodalFields.dry(2), copy = original.withLevelSet(new double[] {-1, 1});
        copy.byName().values().forEach(field -> field[0] = 7);
        assertThat(original.byName().values()).hasSize(NodalFields.NAMES.size()).allMatch(field -> field[0] != 7);
    }

    @Test
    void theNamesOfTheFirstFormatAreKept() {
        assertThat(NodalFields.NAMES).startsWith("level", "arrival", "head", "stagnation", "speed");
    }
}
