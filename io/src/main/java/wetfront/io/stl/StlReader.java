package wetfront.io.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wetfront.io.InputException;
import wetfront.io.Tokens;
import wetfront.io.meshfile.Assembler;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Groups.Label;
import wetfront.io.meshfile.Imported;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;
import wetfront.mesh.Mesh;

/** Reads the triangles of an STL file, text or binary, as a shell. Each solid of a text file is a group. */
public final class StlReader {
    private static final int MAX_BYTES = 1000 << 20;
    /** The heap that reading takes for each byte of the file. */
    private static final int READING_COST = 8;

    private static final int HEADER_BYTES = 84;
    private static final int TRIANGLE_BYTES = 50;

    private final Contents contents = new Contents();
    private final DoubleStream.Builder corners = DoubleStream.builder();
    private final IntStream.Builder tags = IntStream.builder();
    private int solids;
    private int tag;
    private int cornersInFacet;
    private boolean inSolid;

    private StlReader() {}

    /**
     * The mesh, in the units of the file.
     *
     * @throws InputException if the file is damaged or too large, or holds no triangles
     */
    public static Imported read(Path file) {
        try {
            long room = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / READING_COST);
            if (Files.size(file) > room) {
                throw new InputException("the file is larger than the limit of " + (room >> 20) + " MB"
                        + (room < MAX_BYTES ? " for this heap; give Java more with -Xmx" : ""));
            }
            return new StlReader().read(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(FileNames.text(file) + ": " + FileNames.reason(e), e);
        } catch (InputException e) {
            throw new InputException(FileNames.text(file) + ": " + e.getMessage(), e);
        }
    }

    private Imported read(byte[] bytes) {
        // Binary files may start with "solid" too, so it is their length that tells them.
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = bytes.length < HEADER_BYTES ? -1 : Integer.toUnsignedLong(buffer.getInt(HEADER_BYTES - 4));
        long spare = bytes.length - HEADER_BYTES - TRIANGLE_BYTES * count;
        if (count >= 0 && spare >= 0 && spare < TRIANGLE_BYTES) readBinary(buffer, (int) count);
        else readText(TextFile.decode(bytes), count);
        Welder.weld(corners.build().toArray(), tags.build().toArray(), contents);
        Assembler assembler = new Assembler(contents);
        Mesh mesh = assembler.assemble();
        List<String> warnings = new ArrayList<>();
        if (assembler.isClosed()) {
            warnings.add("the surface is closed, and is taken as a hollow shell. If the solid inside it is meant,"
                    + " fill it with tetrahedra in Gmsh; for a thin part, export only its middle surface");
        }
        return new Imported(mesh, warnings);
    }

    private void readBinary(ByteBuffer bytes, int count) {
        Contents.requireRoom(count, "triangles");
        for (int triangle = 0; triangle < count; triangle++) {
            int afterNormal = HEADER_BYTES + triangle * TRIANGLE_BYTES + 3 * Float.BYTES;
            for (int i = 0; i < 9; i++) corners.add(bytes.getFloat(afterNormal + i * Float.BYTES));
            tags.add(0);
        }
    }

    private void readText(String text, long claimed) {
        if (text.indexOf('\0') >= 0) {
            throw new InputException("this binary file is damaged, cut short or not STL: its length does not fit the "
                    + Math.max(0, claimed) + " triangles that it claims");
        }
        int number = 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
            try {
                readLine(lines.next());
            } catch (InputException e) {
                throw new InputException("line " + number + ": " + e.getMessage(), e);
            }
        }
        if (inSolid) throw new InputException("the file ends before endsolid; it is cut short");
    }

    private void readLine(String line) {
        StringTokenizer words = new StringTokenizer(line, " \t\u00A0");
        if (!words.hasMoreTokens()) return;
        String word = words.nextToken();
        switch (word.toLowerCase(Locale.ROOT)) {
            case "solid" -> {
                String name = words.hasMoreTokens() ? words.nextToken("").strip() : "";
                tag = contents.tag(2, new Label(name, ++solids));
                inSolid = true;
            }
            case "vertex" -> {
                if (words.countTokens() != 3) throw new InputException("a vertex needs three numbers");
                for (int k = 0; k < 3; k++) corners.add(Tokens.real(words.nextToken()));
                cornersInFacet++;
            }
            case "endfacet" -> {
                if (cornersInFacet != 3) throw new InputException("a facet has " + cornersInFacet + " vertices, not 3");
                tags.add(tag);
                cornersInFacet = 0;
            }
            case "endsolid" -> {
                if (cornersInFacet != 0) throw new InputException("expected endfacet");
                inSolid = false;
            }
            case "facet", "outer", "endloop", "color" -> {}
            default -> throw new InputException("expected a word of STL such as solid, found " + Tokens.quoted(word));
        }
    }
}
