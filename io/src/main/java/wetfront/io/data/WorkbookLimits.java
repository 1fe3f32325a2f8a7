package wetfront.io.data;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellAddress;
import wetfront.io.InputException;

/** Looks through a workbook before the library reads it, which sets no limits and checks no checksums. */
final class WorkbookLimits {
    static final int MAX_UNPACKED_BYTES = 128 << 20;
    static final int MAX_PARTS = 2000;

    /** Counted from the first column to the last formatted one of each row, as the library makes room for them all. */
    static final int MAX_CELLS = 50_000_000;

    /** The library holds every cell against each of them. */
    static final int MAX_ARRAY_FORMULAS = 1000;

    private static final int MAX_SHEET_WIDTH = 16_384;
    private static final int LONGEST_VALUE = 32_767;

    private long cells;
    private int arrayFormulas;
    private int uncomputed;

    private WorkbookLimits() {}

    /** Throws an {@link InputException} past a limit. Returns the number of formulas that have no stored result. */
    static int check(byte[] workbook) throws IOException {
        WorkbookLimits found = new WorkbookLimits();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException("only .xlsx workbooks are read; save this one as .xlsx or .csv");
            }
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            require(parts.size() <= MAX_PARTS, MAX_PARTS + " parts");
            long left = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry part : parts) {
                require(
                        part.getSize() >= 0 && part.getSize() <= left,
                        (MAX_UNPACKED_BYTES >> 20) + " MB when unpacked");
                left -= part.getSize();
            }
            for (ZipArchiveEntry part : parts) found.scan(unpack(zip, part));
        }
        return found.uncomputed;
    }

    /** Stops at the size that the archive declares, which may be false. */
    private static byte[] unpack(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            byte[] bytes = in.readNBytes((int) part.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (in.read() < 0 && checksum.getValue() == part.getCrc()) return bytes;
            throw new IOException("a part fails its checksum");
        }
    }

    /** Any part may be named as a sheet, so all are tried. A picture is no XML, and ends this at its first bytes. */
    private void scan(byte[] part) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            scan(factory.createXMLStreamReader(new ByteArrayInputStream(part)));
        } catch (XMLStreamException notXml) {
            return; // the library has the same parser, and gets no further
        }
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException {
        int rows = 0;
        int width = 0;
        boolean typed = false;
        boolean inSheet = false;
        boolean numeric = false;
        boolean formula = false;
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.DTD) typed = true;
            if (!xml.isStartElement()) continue;
            // A drawing may have one, and is never read.
            if (typed && !xml.getLocalName().equals("svg")) {
                throw new InputException(
                        "the workbook declares a document type, which could define entities; save it again");
            }
            if (typed) return;
            inSheet |= xml.getLocalName().equals("sheetData");
            switch (inSheet ? xml.getLocalName() : "") {
                case "row" -> {
                    require(++rows <= Rows.MAX_LINES, Rows.MAX_LINES + " rows in a sheet");
                    width = 0;
                }
                case "c" -> {
                    String address = xml.getAttributeValue(null, "r");
                    int wider = Math.max(width + 1, address == null ? 0 : new CellAddress(address).getColumn() + 1);
                    cells += wider - width;
                    width = wider;
                    require(
                            cells <= MAX_CELLS && width <= MAX_SHEET_WIDTH,
                            MAX_CELLS + " cells, or " + MAX_SHEET_WIDTH + " in a row");
                    numeric = !"str".equals(xml.getAttributeValue(null, "t"));
                    formula = false;
                }
                case "f" -> {
                    if ("array".equals(xml.getAttributeValue(null, "t"))) arrayFormulas++;
                    require(arrayFormulas <= MAX_ARRAY_FORMULAS, MAX_ARRAY_FORMULAS + " array formulas");
                    formula = numeric;
                    if (formula) uncomputed++;
                }
                case "v" -> {
                    int length = xml.next() == XMLStreamConstants.CHARACTERS ? xml.getTextLength() : 0;
                    require(length <= LONGEST_VALUE, LONGEST_VALUE + " characters in a cell");
                    if (formula && length > 0) uncomputed--;
                }
                default -> {}
            }
        }
    }

    private static void require(boolean within, String limit) {
        if (!within) throw new InputException("the workbook has more than the limit of " + limit);
    }
}
