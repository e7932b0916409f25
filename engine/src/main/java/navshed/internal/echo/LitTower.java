package navshed.internal.echo;

import navshed.internal.geo.Xy;
import navshed.internal.site.Beacon;

/**
 * A tower with the field that the beacon puts on each of its slices. The ground that reflects its rays is level, at the
 * lower of its own foot and the beacon's.
 */
final class LitTower {
    final Xy place;
    final Slices slices;
    final double levelM;

    /** The lowest slice that the antenna sees. */
    final int firstSlice;

    // The field on each slice, times the part of its thickness that the antenna sees, over pi.
    final double[] litRe;
    final double[] litIm;

    private final double footM;

    LitTower(Turbine turbine, Slices slices, Beacon beacon, GroundRays.Medium medium) {
        this.place = turbine.place().orElseThrow();
        this.slices = slices;
        this.levelM = Math.min(turbine.groundM(), beacon.groundM());
        this.footM = turbine.groundM() - levelM;
        double hiddenSlices = turbine.hiddenBelowM() / slices.thicknessM();
        this.firstSlice = Math.min((int) hiddenSlices, slices.count() - 1);
        this.litRe = new double[slices.count()];
        this.litIm = new double[slices.count()];
        for (int i = firstSlice; i < slices.count(); i++) {
            Phasor lit = medium.between(beacon.antennaElevationM() - levelM, heightM(i), place.length())
                    .field(medium.radiansPerM(), place.length())
                    .scaled(Math.min(1, i + 1 - hiddenSlices) * slices.thicknessM() / Math.PI);
            litRe[i] = lit.re();
            litIm[i] = lit.im();
        }
    }

    /** Of a slice's middle, above the reflecting ground. */
    double heightM(double slice) {
        return footM + (slice + 0.5) * slices.thicknessM();
    }

    double topM() {
        return heightM(slices.count() - 0.5);
    }

    /** Of the middle of what the antenna sees, above the reflecting ground. */
    double middleM() {
        return heightM((firstSlice + slices.count() - 1) / 2.0);
    }
}
