package wetfront.cases.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Disorder;
import wetfront.core.Field;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Property;
import wetfront.fem.Case;
import wetfront.io.casefile.CaseFile;
import wetfront.mesh.Box;

/**
 * A case as a function of the coordinates x of its free parameters.
 *
 * @param offsets their values, unless they are free
 * @param classical whether to run Washburn's model: the same case with static angles and no thresholds
 */
record ParametricCase(CaseFile file, List<Parameter> parameters, Offsets offsets, boolean classical) {
    /** Whether a run is one ODE, and so is quick and smooth in the parameters: a column with no solutes. */
    boolean isOde() {
        return isColumn(file.toCase()) && file.toCase().chemistry().solutes().isEmpty();
    }

    static boolean isColumn(Case setup) {
        return setup.domain().geometry() instanceof Box box && box.axes() == 1;
    }

    /** How far results scatter about a smooth function of the parameters, relative to their range. */
    double noise() {
        return isOde() ? Math.max(1e-8, file.toCase().timing().tolerance()) : 1e-4;
    }

    double[] start() {
        return parameters.stream()
                .mapToDouble(p -> p.scale().coordinate(p.start()))
                .toArray();
    }

    CaseFile fileAt(double[] x) {
        CaseFile changed = file;
        for (int i = 0; i < x.length; i++) changed = parameters.get(i).applyTo(changed, x[i]);
        return changed;
    }

    Offsets offsetsAt(double[] x) {
        return new Offsets(valueAt(x, Offsets.TIME, offsets.time()), valueAt(x, Offsets.VALUE, offsets.value()));
    }

    private double valueAt(double[] x, String key, double fixed) {
        for (int i = 0; i < x.length; i++) {
            if (parameters.get(i).key().equals(key)) return parameters.get(i).value(x[i]);
        }
        return fixed;
    }

    Case caseAt(double[] x) {
        Case setup = fileAt(x).toCase();
        return classical ? washburn(setup) : setup;
    }

    Prediction run(double[] x, Observations data) {
        return data.run(caseAt(x), offsetsAt(x));
    }

    /** Washburn's model, with those of the parameters that it has. */
    ParametricCase washburn() {
        return new ParametricCase(
                file, parameters.stream().filter(Parameter::isClassical).toList(), offsets, true);
    }

    /** Whether the case is Washburn's model already. */
    boolean isWashburn() {
        return file.toCase().media().stream()
                .allMatch(medium -> washburn(medium).equals(medium));
    }

    private static Case washburn(Case setup) {
        return setup.withMedia(ParametricCase::washburn);
    }

    private static Medium washburn(Medium medium) {
        Pores pores = medium.pores();
        if (pores == null) return medium;
        Map<Property, Field> fields = new HashMap<>(medium.fields());
        fields.remove(Property.THRESHOLD_ANGLE);
        return new Medium(
                medium.permeability(),
                medium.porosity(),
                new Pores(pores.radius(), pores.staticAngle(), List.of(), new ContactAngleLaw.Static()),
                medium.thickness(),
                medium.evaporation(),
                new Disorder(medium.disorder().permeability(), medium.disorder().poreRadius(), null),
                fields);
    }
}
