package navshed.internal.airports;

import java.util.List;

/**
 * One column of Tables 4-1 and 4-2 of ICAO Annex 14, volume I.
 *
 * @param radiusM of the inner horizontal surface
 * @param conicalM the conical surface's height over that
 * @param sideSlope of the transitional surface
 * @param approach as from a threshold at the runway's end
 */
record Annex14Class(double radiusM, double conicalM, double sideSlope, Funnel approach) {
    /** How a runway end is approached, from the least demanding to the most. */
    enum Guidance {
        NON_INSTRUMENT,
        NON_PRECISION,
        PRECISION
    }

    private static final List<Funnel.Section> LONG_APPROACH =
            List.of(new Funnel.Section(3_000, 0.02), new Funnel.Section(3_600, 0.025), new Funnel.Section(8_400, 0));

    /** The highest code number that a runway of this length can have. */
    static int codeFor(double lengthM) {
        return lengthM < 800 ? 1 : lengthM < 1_200 ? 2 : lengthM < 1_800 ? 3 : 4;
    }

    static Annex14Class of(int code, Guidance guidance) {
        if (guidance == Guidance.NON_INSTRUMENT) {
            return switch (code) {
                case 1 -> new Annex14Class(2_000, 35, 0.2, Funnel.of(30, 30, 0.1, climb(1_600, 0.05)));
                case 2 -> new Annex14Class(2_500, 55, 0.2, Funnel.of(60, 40, 0.1, climb(2_500, 0.04)));
                case 3 -> new Annex14Class(4_000, 75, 0.143, Funnel.of(60, 75, 0.1, climb(3_000, 0.0333)));
                default -> new Annex14Class(4_000, 100, 0.143, Funnel.of(60, 75, 0.1, climb(3_000, 0.025)));
            };
        }
        boolean precision = guidance == Guidance.PRECISION;
        if (code >= 3) {
            return new Annex14Class(
                    4_000, code == 3 && !precision ? 75 : 100, 0.143, Funnel.of(60, 140, 0.15, LONG_APPROACH));
        }
        return precision
                ? new Annex14Class(
                        3_500,
                        60,
                        0.143,
                        Funnel.of(
                                60,
                                70,
                                0.15,
                                List.of(new Funnel.Section(3_000, 0.025), new Funnel.Section(12_000, 0.03))))
                : new Annex14Class(3_500, 60, 0.2, Funnel.of(60, 70, 0.15, climb(2_500, 0.0333)));
    }

    /** @param turning whether the track turns by over 15 degrees, which widens the surface of codes 3 and 4 */
    static Funnel takeOff(int code, boolean turning) {
        return switch (code) {
            case 1 -> new Funnel(30, 30, 0.1, 190, climb(1_600, 0.05));
            case 2 -> new Funnel(60, 40, 0.1, 290, climb(2_500, 0.04));
            default -> new Funnel(60, 90, 0.125, turning ? 900 : 600, climb(15_000, 0.02));
        };
    }

    private static List<Funnel.Section> climb(double lengthM, double slope) {
        return List.of(new Funnel.Section(lengthM, slope));
    }
}
