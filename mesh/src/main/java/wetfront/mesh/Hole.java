package wetfront.mesh;

/**
 * A shape that is cut out of the domain.
 *
 * @param name the name of the boundary that its surface becomes
 */
public record Hole(String name, Shape shape) {
    public Hole {
        if (name.isBlank()) throw new IllegalArgumentException("name of a hole must not be blank");
    }
}
