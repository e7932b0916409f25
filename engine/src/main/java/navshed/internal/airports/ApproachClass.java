package navshed.internal.airports;

import java.util.Optional;

/** The classes of runway end in 14 CFR 77.19, with their dimensions in feet. */
public enum ApproachClass {
    UTILITY_VISUAL("A(V)", 250, 5_000, 1_250),
    VISUAL("B(V)", 500, 5_000, 1_500),
    UTILITY_NON_PRECISION("A(NP)", 500, 5_000, 2_000),
    NON_PRECISION("C", 500, 10_000, 3_500),
    LOW_VISIBILITY("D", 1_000, 10_000, 4_000),
    PRECISION("PIR", 1_000, 10_000, 16_000);

    private final String code;
    final double primaryWidthFt;
    final double radiusFt;
    final double outerWidthFt;

    ApproachClass(String code, double primaryWidthFt, double radiusFt, double outerWidthFt) {
        this.code = code;
        this.primaryWidthFt = primaryWidthFt;
        this.radiusFt = radiusFt;
        this.outerWidthFt = outerWidthFt;
    }

    /** By the FAA's code, such as {@code A(V)}, in any case. */
    public static Optional<ApproachClass> ofCode(String code) {
        for (ApproachClass each : values()) {
            if (each.code.equalsIgnoreCase(code)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    public boolean isVisual() {
        return this == UTILITY_VISUAL || this == VISUAL;
    }

    public String code() {
        return code;
    }
}
