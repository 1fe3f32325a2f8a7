package wetfront.io.abaqus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Assembler;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Deck;
import wetfront.io.meshfile.Groups.Label;
import wetfront.io.meshfile.Imported;

/** Reads the nodes, elements, sets and surfaces of an Abaqus or CalculiX input file, flat or as an assembly of parts. */
public final class AbaqusReader {
    /** {@code *INCLUDE, INPUT=name}, or {@code INPUT=name} as a parameter of nodes, elements or a set. */
    private static final Pattern INCLUDE =
            Pattern.compile("(?im)^[ \\t]*(?=\\*)(?:\\*INCLUDE[ \\t]*|(?=\\*(?:NODE|ELEMENT|NSET|ELSET)[ \\t]*,))"
                    + "(?<keep>[^\\n]{0,256}?),[ \\t]*INPUT[ \\t]*=(?<name>[^\\n,]+)(?<rest>[^\\n]*)");

    /** Keywords that make or move nodes and elements, so that the mesh would be wrong without them. */
    private static final Set<String> GENERATORS =
            Set.of("NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "SYSTEM", "IMPORT");

    private static final int MAX_INSTANCES = 1000;

    private final Contents contents = new Contents();
    private final BitSet shells = new BitSet();
    private final Map<String, Instance> instances = new LinkedHashMap<>();
    private final Instance assembly = new Instance("", contents, shells);

    private AbaqusReader() {}

    public static Deck deck(Path file) {
        return new Deck(file, INCLUDE);
    }

    /**
     * The mesh, in the units of the file.
     *
     * @throws InputException if the file is damaged or too large, or holds no cells
     */
    public static Imported read(Deck deck) {
        AbaqusReader reader = new AbaqusReader();
        reader.readAll(Block.allOf(deck));
        return deck.asWhole(reader::finish);
    }

    private void readAll(List<Block> blocks) {
        Map<String, List<Block>> parts = new LinkedHashMap<>();
        List<Block> own = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (!block.keyword().equals("PART") && !block.keyword().equals("INSTANCE")) {
                own.add(block);
                continue;
            }
            int first = i + 1;
            while (i < blocks.size() && !blocks.get(i).keyword().equals("END" + block.keyword())) i++;
            block.require(i < blocks.size(), "*END " + block.keyword() + " is missing; the file is cut short");
            if (block.keyword().equals("PART")) parts.put(block.required("NAME"), blocks.subList(first, i));
            else instantiate(block, parts, blocks.subList(first, i));
        }
        // A file of parts with no assembly means each of them where it is.
        if (instances.isEmpty()) parts.forEach((name, part) -> fill(newInstance(name), part));
        fill(assembly, own);
    }

    private void instantiate(Block heading, Map<String, List<Block>> parts, List<Block> own) {
        String wanted = Block.canonical(heading.required("PART"));
        List<String> found = parts.keySet().stream()
                .filter(name -> Block.canonical(name).equals(wanted))
                .toList();
        heading.require(!found.isEmpty(), "there is no part " + Tokens.quoted(heading.get("PART")));
        String name = heading.required("NAME");
        heading.require(!instances.containsKey(Block.canonical(name)), "another instance has this name");
        heading.require(instances.size() < MAX_INSTANCES, "the limit is " + MAX_INSTANCES + " instances");
        Instance instance = newInstance(name);
        instance.place(heading);
        List<Block> blocks = new ArrayList<>(parts.getOrDefault(found.get(0), List.of()));
        blocks.addAll(own);
        fill(instance, blocks);
    }

    private Instance newInstance(String name) {
        Instance instance = new Instance(name, contents, shells);
        instances.put(Block.canonical(name), instance);
        return instance;
    }

    private void fill(Instance instance, List<Block> blocks) {
        for (Block block : blocks) {
            block.require(
                    !block.has("INPUT") || !block.keyword().matches("INCLUDE|NODE|ELEMENT|NSET|ELSET"),
                    "INPUT= must be on the line of its keyword, with the name of a file");
            if (block.keyword().equals("NODE")) instance.readNodes(block);
            if (!GENERATORS.contains(block.keyword())) continue;
            String problem = "*" + block.keyword() + " cannot be read; export the mesh with all its nodes and"
                    + " elements listed, in global coordinates";
            // With no data, *SYSTEM goes back to global coordinates.
            block.require(block.keyword().equals("SYSTEM"), problem);
            block.forEachLine(fields -> {
                throw new InputException(problem);
            });
        }
        for (Block block : blocks) {
            if (block.keyword().equals("ELEMENT")) instance.readElements(block);
        }
        SetReader sets = new SetReader(contents, instances, shells);
        for (Block block : blocks) sets.read(block, instance);
    }

    private Imported finish() {
        Map<String, Label> labels = new HashMap<>();
        addGroups(instance -> instance.elements, labels, contents::addElementSet);
        addGroups(instance -> instance.surfaces, labels, contents::addElementSet);
        addGroups(instance -> instance.nodes, labels, contents::addNodeSet);
        return Assembler.ofStructure(contents);
    }

    /** A part's set is a group over all its instances, and among several instances also one as INSTANCE.SET. */
    private void addGroups(Function<Instance, Sets> sort, Map<String, Label> labels, BiConsumer<Label, BitSet> add) {
        BiConsumer<String, BitSet> group = (name, members) ->
                add.accept(labels.computeIfAbsent(Block.canonical(name), absent -> new Label(name, 0)), members);
        sort.apply(assembly).forEach(group);
        for (Instance instance : instances.values()) {
            sort.apply(instance).forEach((name, members) -> {
                boolean taken = sort.apply(assembly).has(name);
                if (!taken) group.accept(name, members);
                if (taken || instances.size() > 1) group.accept(instance.name + "." + name, members);
            });
        }
    }
}
