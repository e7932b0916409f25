package navshed.internal.horizon;

import navshed.internal.base.InnerLoop;
import navshed.internal.geo.Box;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.Footprint;
import navshed.internal.site.Places;

/**
 * A quick first pass over the places of a small footprint. From bounds on each gap's horizon, it sorts them into the
 * surely seen, the surely hidden, and the few that need a {@link HorizonReader}, with which it never disagrees. For one
 * thread.
 */
public final class HorizonSorter {
    public static final byte HIDDEN = -1;
    public static final byte SEEN = 1;

    /** Not hidden by known ground, but behind unknown ground. */
    public static final byte BEHIND_UNKNOWN = 2;

    /** Covers the rounding of heights. */
    private static final double MARGIN_M = 0.01;
    /** Near the antenna a footprint spans so many lanes that reading its places one by one is quicker. */
    private static final int MOST_GAPS = 1024;

    private final Fan fan;
    private final WedgeHorizon[] wedges;
    private final double blindMarginM;
    private final double radiusM;
    private final double originM;
    private final double[] least = new double[MOST_GAPS];
    private final double[] most = new double[MOST_GAPS];

    /** For each gap, the class of a target above its horizon: seen, behind unknown ground, or 0 if that varies. */
    private final byte[] above = new byte[MOST_GAPS];

    HorizonSorter(Fan fan, WedgeHorizon[] wedges, double blindMarginM, EffectiveEarth earth, double originM) {
        this.fan = fan;
        this.wedges = wedges;
        this.blindMarginM = blindMarginM;
        this.radiusM = earth.radiusM();
        this.originM = originM;
    }

    /**
     * Writes the class of each place into {@code sides} where it is sure for a target of this height, and leaves the
     * other entries as they are.
     */
    public void sort(Places places, double heightM, byte[] sides) {
        Footprint footprint = places.footprint();
        if (footprint.nearM() < footprint.radiusM() || heightM <= MARGIN_M) {
            return;
        }
        Fan.Gaps gaps = fan.gapsUnder(footprint);
        if (gaps.last() - gaps.first() >= MOST_GAPS || !boundGaps(footprint, gaps)) {
            return;
        }
        int firstGap = Math.floorMod(gaps.first(), fan.gapCount());
        for (int from = 0; from < sides.length; from += places.rowLength()) {
            sortRow(places, from, firstGap, heightM - originM, sides);
        }
    }

    @InnerLoop
    private void sortRow(Places places, int from, int firstGap, double liftM, byte[] sides) {
        double[] eastM = places.eastM();
        double[] northM = places.northM();
        float[] groundM = places.groundM();
        double curvature = 1 / radiusM;
        int gapCount = fan.gapCount();
        for (int i = from, end = from + places.rowLength(); i < end; i++) {
            int gap = (int) fan.gapOf(eastM[i], northM[i]) - firstGap;
            gap = gap < 0 ? gap + gapCount : gap;
            // EffectiveEarth.slopeTo, without its division or its calls.
            double arc = Math.sqrt(eastM[i] * eastM[i] + northM[i] * northM[i]) * curvature;
            double square = arc * arc;
            double tipM = groundM[i] + liftM;
            double tipRadiusM = radiusM + originM + tipM;
            double riseM = tipM
                    - tipRadiusM
                            * square
                            * (0.5 + square * (-1.0 / 24 + square * (1.0 / 720 - square * (1.0 / 40_320))));
            double runM = tipRadiusM * arc * (1 + square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040))));
            if (riseM - MARGIN_M > most[gap] * runM) {
                sides[i] = above[gap];
            } else if (riseM + MARGIN_M < least[gap] * runM) {
                sides[i] = HIDDEN;
            }
        }
    }

    /** Bounds the horizon in each gap over a footprint. False if some of it lies before the first leg. */
    private boolean boundGaps(Footprint footprint, Fan.Gaps gaps) {
        int perWedge = fan.gapsPerWedge();
        Box cells = footprint.cells();
        for (int index = Math.floorDiv(gaps.first(), perWedge); index * perWedge <= gaps.last(); index++) {
            WedgeHorizon horizon = wedges[Math.floorMod(index, wedges.length)];
            Wedge wedge = horizon.wedge();
            double nearRow = wedge.heading().nearest(cells);
            if (nearRow <= wedge.firstRow()) {
                return false;
            }
            int nearLeg = wedge.legOf(nearRow);
            int farLeg = wedge.legOf(wedge.heading().farthest(cells));
            int lastGap = Math.min(gaps.last(), (index + 1) * perWedge - 1);
            for (int gap = Math.max(gaps.first(), index * perWedge); gap <= lastGap; gap++) {
                boundGap(horizon, gap - index * perWedge + 1, nearLeg, farLeg, footprint, gap - gaps.first());
            }
        }
        return true;
    }

    private void boundGap(WedgeHorizon horizon, int lane, int nearLeg, int farLeg, Footprint footprint, int slot) {
        float one = horizon.blindFromM()[lane];
        float other = horizon.blindFromM()[lane + 1];
        double clearM = footprint.farM() + blindMarginM;
        double blindM = footprint.nearM() - blindMarginM;
        above[slot] = one > clearM && other > clearM ? SEEN : one < blindM && other < blindM ? BEHIND_UNKNOWN : 0;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int leg = nearLeg; leg <= farLeg; leg++) {
            double before = horizon.least(leg, lane);
            double after = horizon.most(leg + 1, lane);
            low = before < low ? before : low;
            high = after > high ? after : high;
        }
        least[slot] = low;
        most[slot] = high;
    }
}
