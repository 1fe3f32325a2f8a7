package wetfront.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lines and points on one pair of axes. Long series are thinned, and points that are not finite are left out. */
public final class Chart {
    private static final int MOST_POINTS = 2000;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Map<String, Object>> series = new ArrayList<>();
    private int mostPoints = MOST_POINTS;
    private boolean followsSlider;
    private boolean logarithmic;

    public Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Chart line(String name, double[] x, double[] y) {
        return add(name, "solid", x, y);
    }

    /** A line to compare with, such as a theory. */
    public Chart dashed(String name, double[] x, double[] y) {
        return add(name, "dashed", x, y);
    }

    public Chart points(String name, double[] x, double[] y) {
        return add(name, "points", x, y);
    }

    /** Makes the y axis logarithmic if the positive values span a wide range. The others are then left out. */
    Chart logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Thins each series that is added from now on to its share of so many points, where a page has many series. */
    Chart sharing(int points, int seriesCount) {
        mostPoints = Math.min(MOST_POINTS, points / seriesCount);
        return this;
    }

    /** Marks, on the x axis, the time that the page's slider shows. */
    Chart followingSlider() {
        followsSlider = true;
        return this;
    }

    private Chart add(String name, String style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values and " + y.length + " y values");
        }
        int[] finite = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray();
        int[] kept = finite.length <= mostPoints ? finite : extremes(finite, y);
        series.add(Map.of("name", name, "style", style, "x", pick(x, kept), "y", pick(y, kept)));
        return this;
    }

    /** Both ends, and the lowest and highest point of each stretch, so that thinning loses no spike. */
    private int[] extremes(int[] rows, double[] y) {
        int stretches = mostPoints / 2 - 1;
        IntStream.Builder kept = IntStream.builder().add(rows[0]).add(rows[rows.length - 1]);
        for (int stretch = 1, k = 0; stretch <= stretches; stretch++) {
            int lowest = rows[k];
            int highest = rows[k];
            for (; k < (long) rows.length * stretch / stretches; k++) {
                if (y[rows[k]] < y[lowest]) lowest = rows[k];
                if (y[rows[k]] > y[highest]) highest = rows[k];
            }
            kept.add(lowest).add(highest);
        }
        return kept.build().sorted().distinct().toArray();
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    String title() {
        return title;
    }

    Map<String, Object> data() {
        return Map.of(
                "xLabel",
                xLabel,
                "yLabel",
                yLabel,
                "series",
                series,
                "followsSlider",
                followsSlider,
                "logarithmic",
                logarithmic);
    }
}
