package wetfront.fem;

import java.util.List;
import java.util.stream.IntStream;

/** What the liquid of a case carries. An inlet's concentrations stand in its {@link Boundary}. */
public record Chemistry(List<Solute> solutes, List<Deposit> deposits, List<Reaction> reactions) {
    public static final Chemistry NONE = new Chemistry(List.of(), List.of(), List.of());

    public Chemistry {
        solutes = List.copyOf(solutes);
        deposits = List.copyOf(deposits);
        reactions = List.copyOf(reactions);
    }

    /** The place among the solutes of the one with this name, or −1. */
    public int indexOf(String solute) {
        return IntStream.range(0, solutes.size())
                .filter(s -> solutes.get(s).name().equals(solute))
                .findFirst()
                .orElse(-1);
    }
}
