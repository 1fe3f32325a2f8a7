package wetfront.io.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wetfront.io.InputException;
import wetfront.io.data.DataFile.Choice;
import wetfront.io.text.Quantity;
import wetfront.io.text.Spelling;

/**
 * When the front reached probes, in order of time. A probe may be there more than once.
 *
 * @param series has the arrival times both as its times and as its values
 */
public record Arrivals(List<String> probes, Series series) {
    private static final Pattern PROBE_TITLE = Pattern.compile("(?i)probe|sensor|name");

    /** Reads a table with a column of these probes' names and a column of times. */
    public static Arrivals read(DataSource source, Choice time, List<String> known) {
        Map<String, String> names = new HashMap<>();
        known.forEach(name -> names.put(Row.tidy(name), name));
        return source.read(
                row -> dataLength(row, names), (rows, place, warnings) -> read(rows, time, names, place, warnings));
    }

    /** The characters in a probe's name and in the data beside it, or 0 if either is lacking. */
    private static int dataLength(Row row, Map<String, String> names) {
        List<String> useful = row.cells().stream()
                .filter(cell -> names.containsKey(cell) || Numerals.isDatum(cell))
                .toList();
        boolean full = useful.size() > 1
                && useful.stream().anyMatch(names::containsKey)
                && useful.stream().anyMatch(Numerals::isDatum);
        return full ? useful.stream().mapToInt(String::length).sum() : 0;
    }

    private static Arrivals read(
            Rows rows, Choice choice, Map<String, String> names, String place, List<String> warnings) {
        List<Row> sample = rows.sample();
        List<String> known = names.keySet().stream().sorted().toList();
        if (sample.stream().allMatch(row -> dataLength(row, names) == 0)) {
            throw new InputException("found no row with a probe's name and a time; expected a row for each of "
                    + String.join(", ", known));
        }
        Set<String> words = known.stream()
                .filter(name ->
                        !Numerals.isDatum(name) && !PROBE_TITLE.matcher(name).matches())
                .collect(Collectors.toSet());
        Header header = Header.of(sample, row -> dataLength(row, names) > 0, words);
        Heading probe = probeColumn(header, names);
        Heading time = choice.column() == null
                ? new ColumnChooser(header, warnings).time(probe, Quantity.LENGTH)
                : header.find(choice.column());
        if (time.equals(probe)) throw new InputException("--time names " + time + ", which holds the probes' names");

        List<String> probes = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        rows.forEach(row -> {
            if (!header.isBody(row)) return;
            Cell name = Cell.of(row, probe);
            Cell when = Cell.of(row, time);
            String meant = names.get(name.text());
            if (meant == null && Numerals.isDatum(when.text())) {
                throw new InputException(name + " is not a probe of the case; " + Spelling.hint(name.text(), known));
            } else if (meant == null || Numerals.isMissing(when.text())) {
                warnings.add("left out " + name + ", which has no time");
            } else {
                if (!Numerals.isNumber(when.text())) throw when.notANumber(time, "--time");
                header.requireNamed(row);
                probes.add(meant);
                cells.add(when);
            }
        });
        if (cells.isEmpty()) throw new InputException("no probe has a time in " + time);
        Numerals numerals = DecimalMark.of(rows, List.of(cells));
        ColumnUnit unit = ColumnUnit.ofTime(time, choice.unit(), warnings);
        double[] read = cells.stream()
                .mapToDouble(cell -> cell.value(numerals) * unit.size())
                .toArray();
        List<Integer> order = IntStream.range(0, read.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> read[i]).thenComparing(probes::get))
                .toList();
        double[] times = order.stream().mapToDouble(i -> read[i]).toArray();
        return new Arrivals(
                order.stream().map(probes::get).toList(),
                new Series(times, times, place + "probes from " + probe + ", times from " + unit, warnings));
    }

    /** The first of the columns with most names. Probes may be numbered, so a title that says "probe" decides a tie. */
    private static Heading probeColumn(Header header, Map<String, String> names) {
        return header.headings().stream()
                .max(Comparator.<Heading>comparingLong(heading -> header.full().stream()
                                .filter(row -> names.containsKey(row.cell(heading.column())))
                                .count())
                        .thenComparing(
                                heading -> PROBE_TITLE.matcher(heading.text()).find())
                        .thenComparing(heading -> -heading.column()))
                .orElseThrow(() -> new InputException("expected at least two columns"));
    }
}
