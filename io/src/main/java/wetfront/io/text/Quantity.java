package wetfront.io.text;

/** The kinds of physical quantity that a user can give, each with its powers of length, mass, time, angle and temperature. */
public enum Quantity {
    NUMBER("a pure number", "", "0.4", 0, 0, 0, 0, 0),
    ANGLE("an angle", "°", "25°", 0, 0, 0, 1, 0),
    LENGTH("a length", "m", "2 mm", 1, 0, 0, 0, 0),
    AREA("an area or permeability", "m²", "10 darcy", 2, 0, 0, 0, 0),
    VOLUME("a volume", "m³", "5 uL", 3, 0, 0, 0, 0),
    MASS("a mass", "kg", "2 g", 0, 1, 0, 0, 0),
    TIME("a time", "s", "5 min", 0, 0, 1, 0, 0),
    RATE("a rate", "1/s", "0.01 /min", 0, 0, -1, 0, 0),
    SPEED("a speed", "m/s", "1 cm/s", 1, 0, -1, 0, 0),
    ACCELERATION("an acceleration", "m/s²", "9.81 m/s2", 1, 0, -2, 0, 0),
    FLOW_RATE("a flow rate", "m³/s", "2 mL/min", 3, 0, -1, 0, 0),
    DENSITY("a density", "kg/m³", "1 g/cm3", -3, 1, 0, 0, 0),
    FORCE("a force", "N", "1 mN", 1, 1, -2, 0, 0),
    PRESSURE("a pressure", "Pa", "35 kPa", -1, 1, -2, 0, 0),
    VISCOSITY("a dynamic viscosity", "Pa s", "1 mPa s", -1, 1, -1, 0, 0),
    KINEMATIC_VISCOSITY("a kinematic viscosity", "m²/s", "1 cSt", 2, 0, -1, 0, 0),
    SURFACE_TENSION("a surface tension", "N/m", "72 mN/m", 0, 1, -2, 0, 0),
    TEMPERATURE("a temperature", "K", "20 °C", 0, 0, 0, 0, 1);

    /** Powers of the base units. */
    record Powers(int length, int mass, int time, int angle, int temperature) {
        Powers plus(int times, Powers other) {
            return new Powers(
                    length + times * other.length,
                    mass + times * other.mass,
                    time + times * other.time,
                    angle + times * other.angle,
                    temperature + times * other.temperature);
        }

        /** Spelt out, as a record's own {@code equals} is slow to start. */
        boolean matches(Powers other) {
            return length == other.length
                    && mass == other.mass
                    && time == other.time
                    && angle == other.angle
                    && temperature == other.temperature;
        }
    }

    private final String description;
    private final String unit;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // a record of ints
    private final Powers powers;

    Quantity(
            String description,
            String unit,
            String example,
            int length,
            int mass,
            int time,
            int angle,
            int temperature) {
        this.description = description;
        this.unit = unit;
        this.example = example;
        this.powers = new Powers(length, mass, time, angle, temperature);
    }

    /** The unit of a bare number: SI, or degrees. Empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** For messages: "a length". */
    public String description() {
        return description;
    }

    /** For messages: {@code a length such as "2 mm"}. */
    public String expectation() {
        return this == NUMBER ? "a number" : description + " such as \"" + example + "\"";
    }

    Powers powers() {
        return powers;
    }
}
