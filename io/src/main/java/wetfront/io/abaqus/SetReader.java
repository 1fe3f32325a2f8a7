package wetfront.io.abaqus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Contents.Element;
import wetfront.io.meshfile.Kind;

/**
 * Reads {@code *NSET}, {@code *ELSET} and {@code *SURFACE}.
 *
 * @param instances by their canonical names
 * @param shells the indices of the shell elements
 */
record SetReader(Contents contents, Map<String, Instance> instances, BitSet shells) {
    void read(Block block, Instance owner) {
        switch (block.keyword()) {
            case "NSET" -> set(block, owner, instance -> instance.nodes);
            case "ELSET" -> set(block, owner, instance -> instance.elements);
            case "SURFACE" -> surface(block, owner);
            default -> {}
        }
    }

    private void set(Block block, Instance owner, Function<Instance, Sets> sort) {
        String name = block.required(block.keyword());
        Instance source = block.has("INSTANCE") ? instances.get(Block.canonical(block.get("INSTANCE"))) : owner;
        block.require(source != null, "there is no instance " + Tokens.quoted(block.get("INSTANCE")));
        if (source == null) return;
        BitSet members = block.deck().asWhole(() -> sort.apply(owner).named(name));
        if (block.keyword().equals("NSET") && block.has("ELSET")) {
            select(name, List.of(block.get("ELSET")), source, instance -> instance.elements).stream()
                    .forEach(index ->
                            Arrays.stream(contents.element(index).corners()).forEach(members::set));
        }
        block.forEachLine(fields -> {
            if (!block.has("GENERATE")) {
                select(name, fields, source, sort, members);
                return;
            }
            if (fields.size() < 2) throw new InputException("GENERATE needs a first and a last number");
            long step = fields.size() > 2 ? Tokens.whole(fields.get(2)) : 1;
            contents.countMembers(sort.apply(source)
                    .numbers
                    .select(Tokens.whole(fields.get(0)), Tokens.whole(fields.get(1)), step, members));
        });
    }

    private BitSet select(String set, List<String> words, Instance source, Function<Instance, Sets> sort) {
        BitSet members = new BitSet();
        select(set, words, source, sort, members);
        return members;
    }

    /** Each word is a number or a set, with the name of an instance and a dot before it if it is another's. */
    private void select(String set, List<String> words, Instance source, Function<Instance, Sets> sort, BitSet into) {
        for (String word : words) {
            if (word.isEmpty() || sort.apply(source).select(word, into)) continue;
            int dot = word.indexOf('.');
            Instance other = dot < 0 ? null : instances.get(Block.canonical(word.substring(0, dot)));
            if (other == null || !sort.apply(other).select(word.substring(dot + 1), into)) {
                contents.warn("set " + Tokens.quoted(set) + " has members that the file does not define");
            }
        }
    }

    private void surface(Block block, Instance owner) {
        String name = block.required("NAME");
        String type = Block.canonical(block.get("TYPE"));
        if (type.equals("NODE")) {
            block.forEachLine(fields ->
                    select(name, fields.subList(0, 1), owner, instance -> instance.nodes, owner.nodes.named(name)));
        } else if ((type.isEmpty() || type.equals("ELEMENT")) && !block.has("COMBINE") && !block.has("CROP")) {
            block.forEachLine(fields -> {
                String label = fields.size() > 1 ? Block.canonical(fields.get(1)) : "";
                BitSet members = owner.surfaces.named(name);
                select(name, fields.subList(0, 1), owner, instance -> instance.elements).stream()
                        .forEach(index -> addSide(name, index, label, members));
            });
        }
    }

    /** Adds a face or edge of an element to a surface. CalculiX calls a shell's faces S1 and S2, and its edges S3 on. */
    private void addSide(String surface, int index, String label, BitSet members) {
        Element element = contents.element(index);
        contents.countMembers(1);
        if (element.kind() == Kind.LINE || (shells.get(index) && label.matches("|SPOS|SNEG|S1|S2"))) {
            members.set(index);
            return;
        }
        int number = label.matches("[SE]\\d") ? label.charAt(1) - '0' : 0;
        String side =
                AbaqusElement.side(element.kind(), shells.get(index) && label.startsWith("S") ? number - 2 : number);
        if (side.isEmpty() || (element.kind().dimension == 3 && label.startsWith("E"))) {
            contents.warn("surface " + Tokens.quoted(surface) + " lacks the sides given as " + Tokens.quoted(label)
                    + "; name them as S1, S2, ... or E1, E2, ...");
            return;
        }
        int[] corners =
                side.chars().map(digit -> element.corners()[digit - '0']).toArray();
        Kind kind = corners.length == 2 ? Kind.LINE : corners.length == 3 ? Kind.TRIANGLE : Kind.QUADRILATERAL;
        members.set(contents.addElement(element.number(), kind, corners, 0));
    }
}
