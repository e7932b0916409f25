package navshed.internal.sight;

import java.util.Arrays;
import java.util.List;

/**
 * The median diffraction loss of ITU-R P.452-18, section 4.2. As there, distances are in kilometres, heights in metres
 * and the frequency in gigahertz.
 */
final class DeltaBullington {
    /** Clutter this near an end does not count. */
    private static final double CLEARING_KM = 0.05;

    private static final double ROUNDING_KM = 1e-9;

    private final double[] distancesKm;
    private final double[] groundM;
    private final double[] topsM;
    private final double lengthKm;
    private final double radiusKm;
    private final double antennaM;
    private final double targetM;
    private final double wavelengthM;
    private final SphereDiffraction sphere;

    DeltaBullington(Sightline path, boolean verticalPolarisation) {
        List<Profile.Station> points = path.profile().points();
        this.distancesKm =
                points.stream().mapToDouble(point -> point.distanceM() / 1000).toArray();
        this.groundM = points.stream().mapToDouble(Profile.Station::groundM).toArray();
        this.lengthKm = path.profile().lengthM() / 1000;
        this.topsM = new double[points.size()];
        Arrays.setAll(
                topsM,
                i -> Math.min(distancesKm[i], lengthKm - distancesKm[i]) < CLEARING_KM - ROUNDING_KM
                        ? groundM[i]
                        : points.get(i).topM());
        this.radiusKm = path.earth().radiusM() / 1000;
        this.antennaM = path.antennaM();
        this.targetM = path.targetM();
        this.wavelengthM = path.wavelengthM();
        this.sphere = new SphereDiffraction(
                lengthKm, wavelengthM, verticalPolarisation, path.profile().seaFraction());
    }

    double lossDb() {
        // The least-squares straight line through the ground, lowered under the highest obstruction.
        double area = 0;
        double moment = 0;
        double highestM = 0;
        double fromAntenna = Double.NEGATIVE_INFINITY;
        double fromTarget = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < distancesKm.length; i++) {
            double stepKm = distancesKm[i] - distancesKm[i - 1];
            area += stepKm * (groundM[i] + groundM[i - 1]);
            moment += stepKm
                    * (groundM[i] * (2 * distancesKm[i] + distancesKm[i - 1])
                            + groundM[i - 1] * (distancesKm[i] + 2 * distancesKm[i - 1]));
            if (isInterior(i)) {
                double aboveM = groundM[i] - chordM(distancesKm[i], antennaM, targetM);
                highestM = Math.max(highestM, aboveM);
                fromAntenna = Math.max(fromAntenna, aboveM / distancesKm[i]);
                fromTarget = Math.max(fromTarget, aboveM / (lengthKm - distancesKm[i]));
            }
        }
        double startM = (2 * area * lengthKm - moment) / (lengthKm * lengthKm);
        double endM = (moment - area * lengthKm) / (lengthKm * lengthKm);
        if (highestM > 0) {
            startM -= highestM * fromAntenna / (fromAntenna + fromTarget);
            endM -= highestM * fromTarget / (fromAntenna + fromTarget);
        }
        // The sphere's formulas divide by these, so an end on the ground counts as a millimetre above it.
        double antennaAboveM = Math.max(1e-3, antennaM - Math.min(startM, groundM[0]));
        double targetAboveM = Math.max(1e-3, targetM - Math.min(endM, groundM[groundM.length - 1]));
        double smoothDb = bullingtonDb(new double[topsM.length], antennaAboveM, targetAboveM);
        return bullingtonDb(topsM, antennaM, targetM)
                + Math.max(0, sphere.lossDb(radiusKm, antennaAboveM, targetAboveM) - smoothDb);
    }

    private double bullingtonDb(double[] heightsM, double startM, double endM) {
        double fromStart = Double.NEGATIVE_INFINITY;
        double fromEnd = Double.NEGATIVE_INFINITY;
        double parameter = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < distancesKm.length; i++) {
            if (isInterior(i)) {
                double atKm = distancesKm[i];
                double bulgedM = heightsM[i] + 500 * atKm * (lengthKm - atKm) / radiusKm;
                fromStart = Math.max(fromStart, (bulgedM - startM) / atKm);
                fromEnd = Math.max(fromEnd, (bulgedM - endM) / (lengthKm - atKm));
                parameter = Math.max(parameter, edgeParameter(atKm, bulgedM, startM, endM));
            }
        }
        if (fromStart > (endM - startM) / lengthKm + 1e-9) {
            double edgeKm = (endM - startM + fromEnd * lengthKm) / (fromStart + fromEnd);
            parameter = edgeParameter(edgeKm, startM + fromStart * edgeKm, startM, endM);
        }
        double edgeDb = parameter > -0.78 ? 6.9 + 20 * Math.log10(Math.hypot(parameter - 0.1, 1) + parameter - 0.1) : 0;
        return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * lengthKm);
    }

    private double edgeParameter(double atKm, double edgeM, double startM, double endM) {
        return (edgeM - chordM(atKm, startM, endM))
                * Math.sqrt(0.002 * lengthKm / (wavelengthM * atKm * (lengthKm - atKm)));
    }

    private double chordM(double atKm, double startM, double endM) {
        return (startM * (lengthKm - atKm) + endM * atKm) / lengthKm;
    }

    private boolean isInterior(int index) {
        return distancesKm[index] > 1e-6 && distancesKm[index] < lengthKm - 1e-6;
    }
}
