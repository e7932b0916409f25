package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.Surface;
import navshed.internal.geo.Sector;
import navshed.internal.site.Beacon;

/** A protection frame above the ground at the site, with no Earth bulge: a core, a cone, and perhaps a level lid. */
record FrameRule(String text, String title, Frame frame, String source) implements BeaconRule {
    private static final String ICAO = "ICAO EUR Doc 015, 2nd edition" + Rules.VIA_STUDY;
    private static final String ICAO_SECOND_HAND = "ICAO EUR Doc 015; values second-hand, not read in the document";
    private static final String CAP = "UK CAA CAP 670 (2010)" + Rules.VIA_STUDY;
    private static final double TURBINE_LID_M = 52;

    static FrameRule icao(String text, String facility) {
        String title =
                "ICAO restricted area for " + (facility.equals("radar") ? facility : facility.toUpperCase(Locale.ROOT));
        return switch (facility) {
            case "dme" -> new FrameRule(text, title, icaoFrame(300, 1, 3000, 0), ICAO);
            case "cvor", "vor", "tacan" -> new FrameRule(text, title, icaoFrame(600, 1, 3000, 15_000), ICAO);
            case "dvor" -> new FrameRule(text, title, icaoFrame(600, 1, 3000, 10_000), ICAO_SECOND_HAND);
            case "df" -> new FrameRule(text, title, icaoFrame(500, 1, 3000, 10_000), ICAO_SECOND_HAND);
            case "ndb" -> new FrameRule(text, title, icaoFrame(200, 5, 1000, 0), ICAO_SECOND_HAND);
            case "vhf" -> new FrameRule(text, title, icaoFrame(300, 1, 2000, 0), ICAO_SECOND_HAND);
            case "radar" -> new FrameRule(text, title, icaoFrame(500, 0.25, 15_000, 0), ICAO_SECOND_HAND);
            default ->
                throw new BadInputException("The facility must be dme, cvor, vor, tacan, "
                        + "dvor, df, ndb, vhf or radar, as in icao-015:cvor.");
        };
    }

    static FrameRule cap670(String text, String facility) {
        return switch (facility) {
            case "vor" -> new FrameRule(text, "UK CAP 670 frame for VOR", new Frame(230, 230, 0.02, 900, 0, 0), CAP);
            case "dme" -> new FrameRule(text, "UK CAP 670 frame for DME", new Frame(0, 0, 0.02, 300, 0, 0), CAP);
            default -> throw new BadInputException("The facility must be vor or dme, as in cap670:vor.");
        };
    }

    private static Frame icaoFrame(double coreM, double angleDeg, double coneRadiusM, double lidRadiusM) {
        return new Frame(coreM, 0, Math.tan(Math.toRadians(angleDeg)), coneRadiusM, lidRadiusM, TURBINE_LID_M);
    }

    @Override
    public String meaning() {
        return "Structures should stay under a cone that rises from the beacon"
                + (frame.lidRadiusM() > 0 ? ", and under a level limit further out." : ".");
    }

    @Override
    public Standing standing() {
        return Standing.STUDY_FRAME;
    }

    @Override
    public OptionalDouble reachM() {
        return OptionalDouble.of(Math.max(frame.coneRadiusM(), frame.lidRadiusM()));
    }

    @Override
    public List<Surface> smoothEarthSurfaces(Beacon beacon) {
        List<Surface> surfaces = new ArrayList<>();
        if (frame.coreM() > 0) {
            surfaces.add(Surface.noBuildingWithin(frame.coreM()));
        }
        surfaces.add(new Surface(
                Sector.ALL_ROUND,
                frame.coreM(),
                frame.coneRadiusM(),
                distanceM -> beacon.groundM() + frame.slope() * (distanceM - frame.footM())));
        if (frame.lidRadiusM() > 0) {
            surfaces.add(new Surface(
                    Sector.ALL_ROUND,
                    frame.coreM(),
                    frame.lidRadiusM(),
                    distanceM -> beacon.groundM() + frame.lidHeightM()));
        }
        return surfaces;
    }

    /** The frame is drawn for level ground. Under a beacon on a hill, its lid would pass any turbine in the valley. */
    @Override
    public Doubts assumedOn(Beacon beacon, double groundM) {
        return frame.lidRadiusM() > 0 && beacon.groundM() - groundM > frame.lidHeightM()
                ? Doubts.assumed("its frame is for level ground; on a hill, a study of every turbine within "
                        + Decimals.trimmed(frame.lidRadiusM() / 1000, 1) + " km may be asked for (unconfirmed)")
                : Doubts.NONE;
    }
}
