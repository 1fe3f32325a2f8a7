package wetfront.io.text;

/** The kinds of physical quantity that a user can give, each with its powers of length, mass, time, angle, temperature and amount. */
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
    TEMPERATURE("a temperature", "K", "20 °C", 0, 0, 0, 0, 1),
    DIFFUSIVITY("a diffusivity", "m²/s", "200 um2/s", new Powers(2, 0, -2, 0, 0, 0)),
    SORPTIVITY("a sorptivity", "m/s^0.5", "0.5 mm/min^0.5", new Powers(1, 0, -1, 0, 0, 0)),
    AMOUNT("an amount of substance", "mol", "2 nmol", new Powers(0, 0, 0, 0, 0, 1)),
    CONCENTRATION("a concentration", "mol/m³", "10 uM", new Powers(-3, 0, 0, 0, 0, 1)),
    SECOND_ORDER_RATE("a rate constant of second order", "m³/(mol s)", "1e6 /M/s", new Powers(3, 0, -2, 0, 0, -1)),
    THIRD_ORDER_RATE("a rate constant of third order", "m6/(mol2 s)", "1e9 /M2/s", new Powers(6, 0, -2, 0, 0, -2));

    /** Powers of the base units. That of time is counted in halves. */
    record Powers(int length, int mass, int time, int angle, int temperature, int amount) {
        Powers plus(int times, Powers other) {
            return new Powers(
                    length + times * other.length,
                    mass + times * other.mass,
                    time + times * other.time,
                    angle + times * other.angle,
                    temperature + times * other.temperature,
                    amount + times * other.amount);
        }

        /** Spelt out, as a record's own {@code equals} is slow to start. */
        boolean matches(Powers other) {
            return length == other.length
                    && mass == other.mass
                    && time == other.time
                    && angle == other.angle
                    && temperature == other.temperature
                    && amount == other.amount;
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
        this(description, unit, example, new Powers(length, mass, 2 * time, angle, temperature, 0));
    }

    Quantity(String description, String unit, String example, Powers powers) {
        this.description = description;
        this.unit = unit;
        this.example = example;
        this.powers = powers;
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
