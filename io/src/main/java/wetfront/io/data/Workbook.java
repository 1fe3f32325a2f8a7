package wetfront.io.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;

/** Picks a sheet of an {@code .xlsx} workbook. It computes no formula, follows no link and expands no entity. */
final class Workbook {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Workbook() {}

    static boolean isOne(byte[] file) {
        return startsWith(file, ZIP) || startsWith(file, OLE);
    }

    private static boolean startsWith(byte[] file, byte[] mark) {
        return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
    }

    /**
     * Reads one sheet.
     *
     * @param wanted its name or its number from 1; null for the first visible one in which a row has a {@code dataLength}
     * @param reader gets its rows and its name
     */
    static <T> T read(
            byte[] file,
            @Nullable String wanted,
            ToIntFunction<Row> dataLength,
            List<String> warnings,
            BiFunction<Rows, String, T> reader) {
        if (startsWith(file, OLE)) {
            throw new InputException(
                    "this is an .xls workbook, or one with a password; save it as plain .xlsx or .csv");
        }
        String uncomputed = "";
        try {
            int formulas = WorkbookLimits.check(file);
            if (formulas > 0) {
                uncomputed = formulas + " formula(s) in the workbook have no stored result, and count as empty;"
                        + " open and save it in a spreadsheet program to compute them";
                warnings.add(uncomputed);
            }
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false))) {
                List<Sheet> sheets = workbook.getSheets().toList();
                Sheet sheet = wanted == null ? firstWithData(sheets, dataLength, warnings) : named(sheets, wanted);
                return reader.apply(new SheetRows(sheet), sheet.getName());
            }
        } catch (InputException fault) {
            throw uncomputed.isEmpty() ? fault : new InputException(fault.getMessage() + ". " + uncomputed, fault);
        } catch (IOException | RuntimeException e) {
            // The library meets damage with whatever exception its code happens to throw.
            throw new InputException("this is not an .xlsx workbook, or it is damaged; save it again, or as .csv", e);
        }
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        for (Sheet sheet : sheets) {
            if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) return sheet;
        }
        for (int i = 0; i < sheets.size(); i++) {
            if (wanted.equals(Integer.toString(i + 1))) return sheets.get(i);
        }
        throw new InputException("there is no sheet \"" + wanted + "\"; " + Spelling.hint(wanted, names));
    }

    private static Sheet firstWithData(List<Sheet> sheets, ToIntFunction<Row> dataLength, List<String> warnings) {
        List<Sheet> tables = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .filter(sheet -> new SheetRows(sheet).sample().stream().anyMatch(row -> dataLength.applyAsInt(row) > 0))
                .toList();
        if (tables.size() > 1) {
            warnings.add("the sheets " + tables.stream().map(Sheet::getName).toList()
                    + " all hold data; the first is read, and --sheet chooses another");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }
}
