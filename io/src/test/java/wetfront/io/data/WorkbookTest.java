package wetfront.io.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static wetfront.io.data.DataFileTest.LENGTHS;
import static wetfront.io.data.DataFileTest.assertClean;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.InputException;
import wetfront.io.Mutations;

/** The workbooks are from {@code make.py} in the resources, and hold the series of {@link DataFileTest}. */
class WorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private static byte[] book(String writer) throws IOException {
        try (InputStream in = WorkbookTest.class.getResourceAsStream(writer + ".xlsx")) {
            return in.readAllBytes();
        }
    }

    private static Series read(byte[] book, String sheet) {
        return DataFile.read(new DataSource("data", book, sheet), LENGTHS);
    }

    private static void assertRefused(byte[] book, String sheet, String cause) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(book, sheet))
                .withMessageStartingWith("data: ")
                .withMessageContaining(cause);
    }

    private static Map<String, String> parts(byte[] book) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book))) {
            for (ZipEntry part; (part = zip.getNextEntry()) != null; ) {
                parts.put(part.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return parts;
    }

    private static byte[] zipped(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] edited(UnaryOperator<String> sheet) throws IOException {
        Map<String, String> parts = parts(book("xlsxwriter"));
        parts.compute(SHEET, (name, text) -> sheet.apply(text));
        return zipped(parts);
    }

    @ParameterizedTest
    @CsvSource({
        "openpyxl, höhe",
        "openpyxl, 4",
        "libreoffice, Höhe",
        "libreoffice, Text",
        "libreoffice, Formulas",
        "xlsxwriter,"
    })
    void everyWriterGivesTheSameSeries(String writer, String sheet) throws IOException {
        assertClean(read(book(writer), sheet));
    }

    @Test
    void theFirstVisibleSheetWithDataIsReadAndNamed() throws IOException {
        Series series = read(book("libreoffice"), null);
        assertClean(series);
        assertThat(series.source()).startsWith("sheet \"Höhe\"");
        assertThat(series.warnings()).singleElement().asString().contains("Formulas", "--sheet");
    }

    @Test
    void probesMayBeNumbers() throws IOException {
        Arrivals arrivals = Arrivals.read(
                new DataSource("data", book("openpyxl"), "Arrivals"), DataFile.Choice.DEFAULT, List.of("1", "2"));
        assertThat(arrivals.probes()).containsExactly("1", "2");
        assertThat(arrivals.series().times()).containsExactly(30, 90);
    }

    @ParameterizedTest
    @ValueSource(strings = {"openpyxl", "libreoffice"})
    void aNumberThatIsNotWhatItsCellShowsIsRefused(String writer) throws IOException {
        assertRefused(book(writer), "Durations", "clock time");
        assertRefused(book(writer), "Clock", "sheet \"Clock\": line 2 has a date or a clock time");
        assertRefused(book(writer), "Percent", "no row with two numbers");
        assertRefused(book(writer), "Mixed", "use one throughout");
    }

    @Test
    void aFaultIsNamed() throws IOException {
        assertRefused(book("openpyxl"), "Formula", "did you mean \"Formulas\"");
        assertRefused("t,h\n1,2\n".getBytes(UTF_8), "1", "--sheet goes with a workbook");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, null, ".xls");
        assertRefused(zipped(Map.of("content.xml", "<a/>")), null, "save this one as .xlsx");
        assertRefused(Arrays.copyOf(book("openpyxl"), 3000), null, "damaged");
        assertRefused(edited(sheet -> sheet.replaceAll("<v>[^<]*</v>", "<f>1+1</f><v/>")), null, "6 formula(s)");
    }

    static List<Arguments> excesses() {
        return List.of(
                arguments("<row/>", Rows.MAX_LINES, "500000 rows"),
                arguments("<row><c r='ALM9'><v>1</v></c></row>", 1, "1000 columns"),
                arguments("<row><c r='ZZZZZZ9'/></row>", 1, "16384 in a row"),
                arguments("<row><c r='XFD9'/></row>", 3100, "50000000 cells"),
                arguments("<row><c><f t='array' ref='A9'>1</f></c></row>", 1001, "1000 array formulas"),
                arguments("<row><c><v>" + "1".repeat(32_768) + "</v></c></row>", 1, "32767 characters"),
                arguments(" ", WorkbookLimits.MAX_UNPACKED_BYTES, "128 MB when unpacked"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("excesses")
    void aWorkbookPastALimitIsRefused(String xml, int times, String limit) throws IOException {
        assertRefused(edited(sheet -> sheet.replace("</sheetData>", xml.repeat(times) + "</sheetData>")), null, limit);
    }

    @Test
    void aPartIsNotUnpackedPastTheSizeThatItDeclares() throws IOException {
        Map<String, String> parts = parts(book("xlsxwriter"));
        parts.put("padding", " ".repeat(1 << 20));
        byte[] book = zipped(parts);
        // The last entry of the directory has 46 bytes and its name, and 22 more end the archive.
        int size = book.length - 22 - "padding".length() - 46 + 24;
        ByteBuffer bytes = ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt(size)).isEqualTo(1 << 20);
        bytes.putInt(size, 10);
        assertRefused(book, null, "damaged");
    }

    @Test
    void noEntityIsExpandedOrFetched(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("number.txt"), "40");
        for (String entity : List.of("'40'", "SYSTEM '" + outside.toUri() + "'")) {
            byte[] book = edited(
                    sheet -> sheet.replace("<worksheet", "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]><worksheet")
                            .replace("<v>40</v>", "<v>&e;</v>"));
            assertRefused(book, null, "document type");
        }
    }

    @Test
    void damageToTheArchiveGivesTheSameSeriesOrAnInputError() throws IOException {
        Random random = new Random(1);
        byte[] sound = book("xlsxwriter");
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] book = sound.clone();
            book[4 + random.nextInt(book.length - 4)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertClean(read(book, null));
            } catch (InputException fault) {
                assertThat(fault).hasMessageStartingWith("data: ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(250);
    }

    @Test
    void damageToAPartGivesASeriesOrAnInputError() throws IOException {
        Random random = new Random(2);
        Map<String, String> sound = parts(book("libreoffice"));
        List<String> names = List.of(
                "xl/worksheets/sheet3.xml",
                "xl/workbook.xml",
                "xl/sharedStrings.xml",
                "xl/styles.xml",
                "xl/_rels/workbook.xml.rels");
        int read = 0;
        int tries = 1000;
        for (int i = 0; i < tries; i++) {
            Map<String, String> parts = new LinkedHashMap<>(sound);
            parts.compute(names.get(i % names.size()), (name, text) -> Mutations.mutate(text, random));
            try {
                Series series = read(zipped(parts), "Höhe");
                assertThat(series.times()).isNotEmpty().isSorted();
                assertThat(Arrays.stream(series.values()).sum()).isFinite();
                read++;
            } catch (InputException fault) {
                assertThat(fault).hasMessageStartingWith("data: ");
            }
        }
        assertThat(read).isBetween(tries / 20, tries - tries / 20);
    }
}
