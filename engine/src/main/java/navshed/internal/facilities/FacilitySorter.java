package navshed.internal.facilities;

import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.geo.Xy;
import navshed.internal.site.Places;

/**
 * The quick first pass of {@link AreaCeiling#presort} over a block of places, for facilities. It goes patch by patch,
 * and evaluates a patch only at the places that its bounds over the block leave open.
 */
final class FacilitySorter {
    /** Covers the rounding of heights. */
    private static final double MARGIN_M = 0.01;

    // What is known of a place so far. The greatest of all its findings holds.
    private static final byte UNDER = 0;
    private static final byte THROUGH_UNSURE = 1;
    private static final byte UNDECIDED = 2;
    private static final byte THROUGH = 3;

    private static final byte[] SIDES = {AreaCeiling.UNDER, AreaCeiling.THROUGH_BLIND, 0, AreaCeiling.THROUGH};

    private final Places places;
    private final Reading reading;
    private final double heightM;
    private final byte[] found;
    private final double lowGroundM;
    private final double highGroundM;

    FacilitySorter(Places places, Reading reading, double heightM) {
        float[] groundM = places.groundM();
        this.places = places;
        this.reading = reading;
        this.heightM = heightM;
        this.found = new byte[groundM.length];
        this.lowGroundM = reading.groundM(RowLoops.least(groundM, 0, groundM.length - 1));
        this.highGroundM = reading.groundM(RowLoops.greatest(groundM, 0, groundM.length - 1));
    }

    void add(NearPatches near, SightReader reader) {
        if (lowGroundM > highGroundM || Double.isInfinite(lowGroundM)) {
            return;
        }
        // Over one block the two planes differ from a bilinear map by far less than a centimetre.
        int side = places.rowLength();
        int last = found.length - 1;
        Xy[] corners = {own(near, 0), own(near, side - 1), own(near, last - side + 1), own(near, last)};
        double[] eastM = spread(corners[0].x(), corners[1].x(), corners[2].x(), corners[3].x());
        double[] northM = spread(corners[0].y(), corners[1].y(), corners[2].y(), corners[3].y());
        Places own = new Places(places.footprint(), side, eastM, northM, places.groundM());
        // The bow is measured at the middle, and twice that covers every other place.
        double slackM = 2 * own(near, last / 2).distanceTo(new Xy(eastM[last / 2], northM[last / 2])) + 0.05;
        byte[] seen = reader.sides(own, near.own(), heightM);
        for (Patch patch : near.covering()) {
            add(patch, true, near, own, slackM, reader, seen);
        }
        for (Patch patch : near.touching()) {
            add(patch, false, near, own, slackM, reader, seen);
        }
    }

    private Xy own(NearPatches near, int place) {
        return near.toOwn().apply(places.eastM()[place], places.northM()[place]);
    }

    @InnerLoop
    private double[] spread(double topLeft, double topRight, double bottomLeft, double bottomRight) {
        int side = places.rowLength();
        int rows = found.length / side;
        double[] values = new double[found.length];
        for (int row = 0; row < rows; row++) {
            double left = topLeft + (bottomLeft - topLeft) * row / (rows - 1);
            double step = (topRight + (bottomRight - topRight) * row / (rows - 1) - left) / (side - 1);
            for (int col = 0; col < side; col++) {
                values[row * side + col] = left + col * step;
            }
        }
        return values;
    }

    @InnerLoop
    private void add(
            Patch patch, boolean covers, NearPatches near, Places own, double slackM, SightReader reader, byte[] seen) {
        Xy centre = near.centre();
        double riseM = patch.steepest() * near.radiusM() + MARGIN_M;
        double lowM = reader.antennaM() + patch.level().elevationM(centre.x(), centre.y(), lowGroundM) - riseM;
        double highM = reader.antennaM() + patch.level().elevationM(centre.x(), centre.y(), highGroundM) + riseM;
        boolean noBuilding = patch.level().elevationM(centre.x(), centre.y(), lowGroundM) == Ceiling.NO_BUILDING;
        for (int i = 0; i < found.length && !(highGroundM + heightM < lowM); i++) {
            double groundM = reading.groundM(own.groundM()[i]);
            if (found[i] == THROUGH || Double.isNaN(groundM) || groundM + heightM < lowM) {
                continue;
            }
            double outsideM = covers ? -2 * slackM : patch.outline().outsideM(own.eastM()[i], own.northM()[i]);
            if (outsideM > slackM) {
                continue;
            }
            double overM =
                    noBuilding ? heightM : groundM + heightM <= highM ? overM(patch, own, i, reader) : heightM + 1e9;
            double marginM = MARGIN_M + patch.steepest() * slackM;
            byte finding = overM < -marginM ? UNDER : overM < marginM ? UNDECIDED : THROUGH;
            if (finding != UNDER && reader.isRadar() && !noBuilding) {
                finding = inSight(finding, seen[i], reader, own, i);
            }
            if (finding != UNDER && outsideM > -slackM) {
                finding = UNDECIDED;
            }
            finding = finding == THROUGH && patch.force() == Patch.Force.POSSIBLE ? THROUGH_UNSURE : finding;
            found[i] = finding > found[i] ? finding : found[i];
        }
    }

    /** By how much a tip stands over a patch's level. */
    private double overM(Patch patch, Places own, int i, SightReader reader) {
        double groundM = reading.groundM(own.groundM()[i]);
        return groundM
                + heightM
                - reader.antennaM()
                - patch.level().elevationM(own.eastM()[i], own.northM()[i], groundM);
    }

    /** What remains of a finding once the terrain and the sea have hidden what they can from a radar. */
    private byte inSight(byte finding, byte seen, SightReader reader, Places own, int i) {
        double distanceM = Math.sqrt(own.eastM()[i] * own.eastM()[i] + own.northM()[i] * own.northM()[i]);
        double overM = heightM
                - reader.under(-Double.MAX_VALUE, false, distanceM, own.groundM()[i])
                        .hiddenM();
        if (seen == AreaCeiling.UNDER || overM < -MARGIN_M) {
            return UNDER;
        }
        if (seen == 0 || overM < MARGIN_M || finding == UNDECIDED) {
            return UNDECIDED;
        }
        return seen == AreaCeiling.THROUGH ? THROUGH : THROUGH_UNSURE;
    }

    void writeTo(byte[] sides) {
        for (int i = 0; i < sides.length; i++) {
            sides[i] = Float.isNaN(places.groundM()[i]) ? 0 : SIDES[found[i]];
        }
    }
}
