package wetfront.io.casefile;

import static wetfront.io.casefile.Range.POSITIVE;
import static wetfront.io.text.Quantity.ANGLE;
import static wetfront.io.text.Quantity.LENGTH;
import static wetfront.io.text.Quantity.NUMBER;
import static wetfront.io.text.Quantity.RATE;
import static wetfront.io.text.Quantity.SPEED;
import static wetfront.io.text.Quantity.TEMPERATURE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.core.ContactAngleLaw;

/** Reads {@code contact_angle}. */
final class LawReader {
    private LawReader() {}

    static @Nullable ContactAngleLaw law(Entry entry) {
        List<String> parameters = Keys.LAWS.get(entry.peek("law"));
        List<String> ofAnyLaw =
                Keys.LAWS.values().stream().flatMap(List::stream).toList();
        Section law = entry.section(Keys.join(List.of("law"), parameters == null ? ofAnyLaw : parameters));
        if (!law.has("law") && ofAnyLaw.stream().anyMatch(law::has)) {
            law.get("law").missing("expected one of " + String.join(", ", Keys.LAWS.keySet()));
            return null;
        }
        String name = law.get("law").word(Keys.LAWS.keySet());
        if (name == null) return null;
        switch (name) {
            case "interface-formation" -> {
                double speed = law.get("speed").number(SPEED, POSITIVE);
                double density = law.get("surface_density").number(NUMBER, Range.PROPER_FRACTION);
                return law.make(() -> new ContactAngleLaw.InterfaceFormation(speed, density));
            }
            case "cox-voinov" -> {
                double ratio = law.get("length_ratio").number(NUMBER, Range.ABOVE_ONE);
                return law.make(() -> new ContactAngleLaw.CoxVoinov(ratio));
            }
            case "molecular-kinetic" -> {
                double frequency = law.get("jump_frequency").number(RATE, POSITIVE);
                double length = law.get("jump_length").number(LENGTH, POSITIVE);
                double temperature = law.get("temperature").number(TEMPERATURE, POSITIVE);
                return law.make(() -> new ContactAngleLaw.MolecularKinetic(frequency, length, temperature));
            }
            case "table" -> {
                double[] speeds = law.get("speeds").numbers(SPEED, Range.NOT_NEGATIVE);
                double[] angles = law.get("angles").numbers(ANGLE, Range.NOT_NEGATIVE);
                return law.make(() -> new ContactAngleLaw.Table(speeds, angles));
            }
            default -> {
                return new ContactAngleLaw.Static();
            }
        }
    }
}
