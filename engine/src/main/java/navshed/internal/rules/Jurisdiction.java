package navshed.internal.rules;

import java.util.List;
import navshed.internal.units.Typed;

/** Whose rules apply where the user names none. */
public enum Jurisdiction {
    /** Every rule that suits a list. */
    ANY,
    US,
    ICAO;

    /** "us" or "icao", in any case. */
    public static Jurisdiction parse(String text) {
        return Typed.oneOf(text, List.of("us", "icao")).equals("us") ? US : ICAO;
    }

    /** Keeps its own of the default rules, which {@link Rules#about} and {@link Rules#suiting} give. */
    public <R extends Rule> List<R> among(List<R> defaults) {
        return defaults.stream().filter(this::has).toList();
    }

    /** Whether it applies one of the default rules. The user's own areas hold everywhere. */
    public boolean has(Rule rule) {
        Jurisdiction home = rule instanceof FacilityRule listed
                ? switch (listed.kind()) {
                    case AREA -> ANY;
                    case ANNEX_14, PRIMARY, SECONDARY -> ICAO;
                    default -> US;
                }
                : rule instanceof FrameRule ? ICAO : US;
        return this == ANY || home == ANY || home == this;
    }
}
