package wetfront.cases.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Case;
import wetfront.fem.Region;
import wetfront.fem.Timing;
import wetfront.io.casefile.CaseFile;
import wetfront.mesh.Box;

/**
 * A case as a function of the coordinates x of its free parameters.
 *
 * @param offset the time offset, unless that is free [s]
 * @param classical whether to run Washburn's model: the same case with static angles and no thresholds
 */
record ParametricCase(CaseFile file, List<Parameter> parameters, double offset, boolean classical) {
    /** Most steps that are made to land on times of the data; the other times are interpolated. */
    private static final int COLUMN_LANDINGS = 600;

    private static final int MESH_LANDINGS = 20;

    boolean isColumn() {
        return file.toCase().domain().geometry() instanceof Box box && box.axes() == 1;
    }

    /** How far results scatter about a smooth function of the parameters, relative to their range. */
    double noise() {
        return isColumn() ? Math.max(1e-8, file.toCase().timing().tolerance()) : 1e-4;
    }

    double[] start() {
        return parameters.stream()
                .mapToDouble(p -> p.scale().coordinate(p.start()))
                .toArray();
    }

    CaseFile fileAt(double[] x) {
        CaseFile changed = file;
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = parameters.get(i);
            if (!parameter.key().equals(Parameter.TIME_OFFSET)) {
                changed = changed.with(parameter.key(), parameter.value(x[i]));
            }
        }
        return changed;
    }

    double offsetAt(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (parameters.get(i).key().equals(Parameter.TIME_OFFSET)) {
                return parameters.get(i).value(x[i]);
            }
        }
        return offset;
    }

    /** Runs up to the last of these times, which are in order and on the clock of the data. */
    Prediction run(double[] x, double[] clock) {
        Case setup = fileAt(x).toCase();
        double begins = offsetAt(x);
        double[] times = Arrays.stream(clock)
                .map(time -> time - begins)
                .filter(time -> time > 0)
                .distinct()
                .toArray();
        Timing timing = Timing.at(thinned(times, isColumn() ? COLUMN_LANDINGS : MESH_LANDINGS));
        setup = setup.withTiming(timing.withTolerance(setup.timing().tolerance()));
        return Prediction.of(classical ? washburn(setup) : setup, begins);
    }

    /** At most this many of the times, densest at the start, and the last among them. */
    private static double[] thinned(double[] times, int most) {
        if (times.length <= most) return times;
        return IntStream.range(0, most)
                .mapToDouble(i -> times[(int) Math.round((times.length - 1) * Math.pow(i / (most - 1.0), 2))])
                .distinct()
                .toArray();
    }

    /** Washburn's model, with those of the parameters that it has. */
    ParametricCase washburn() {
        return new ParametricCase(
                file, parameters.stream().filter(Parameter::isClassical).toList(), offset, true);
    }

    /** Whether the case is Washburn's model already. */
    boolean isWashburn() {
        return file.toCase().media().stream()
                .allMatch(medium -> washburn(medium).equals(medium));
    }

    private static Case washburn(Case setup) {
        List<Region> regions = setup.regions().stream()
                .map(region -> new Region(region.shape(), region.group(), washburn(region.medium())))
                .toList();
        return new Case(
                setup.title(),
                setup.fluid(),
                washburn(setup.medium()),
                setup.domain(),
                setup.timing(),
                regions,
                setup.boundaries(),
                setup.probes(),
                setup.initial(),
                setup.gasPressure());
    }

    private static Medium washburn(Medium medium) {
        Pores pores = medium.pores();
        if (pores == null) return medium;
        return medium.withDisorder(new Disorder(
                        medium.disorder().permeability(), medium.disorder().poreRadius(), null))
                .withPores(new Pores(pores.radius(), pores.staticAngle(), List.of(), new ContactAngleLaw.Static()));
    }
}
