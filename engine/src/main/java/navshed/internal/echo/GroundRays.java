package navshed.internal.echo;

import navshed.internal.geo.EffectiveEarth;
import navshed.internal.site.Beacon;

/**
 * The direct ray between two points over level ground on the curved Earth, and the ray that the ground reflects. Time
 * runs as exp(+jwt).
 *
 * @param gammaRe Fresnel's coefficient, with {@code gammaIm}
 * @param sinGrazing 0 or less if the Earth's bulge lies between the points, and there is no field
 */
record GroundRays(double directM, double imageM, double gammaRe, double gammaIm, double sinGrazing) {
    private static final double PERMITTIVITY = 15;
    private static final double CONDUCTIVITY_S_PER_M = 0.005;

    /** What waves of one signal travel in. */
    record Medium(EffectiveEarth earth, double wavelengthM, boolean vertical) {
        static Medium of(Beacon beacon, BeaconType type) {
            return new Medium(beacon.earth(), beacon.wavelengthM(), !type.isVor());
        }

        double radiansPerM() {
            return 2 * Math.PI / wavelengthM;
        }

        /** Heights count from the reflecting ground, and must be above it. The distance is along it. */
        GroundRays between(double fromM, double toM, double distanceM) {
            // The point of reflection is the middle root of a cubic.
            double radiusM = earth.radiusM();
            double scaleM = Math.sqrt((4 * radiusM * (fromM + toM) + distanceM * distanceM) / 3);
            double skew = 2 * radiusM * (fromM - toM) * distanceM / (scaleM * scaleM * scaleM);
            double nearM = distanceM / 2 + scaleM * Math.sin(Math.asin(Math.clamp(skew, -1, 1)) / 3);
            double farM = distanceM - nearM;
            double fromPlaneM = fromM - nearM * nearM / (2 * radiusM);
            double toPlaneM = toM - farM * farM / (2 * radiusM);
            double directM = earth.chordM(fromM, distanceM, toM);
            double imageM = Math.sqrt(directM * directM + 4 * fromPlaneM * toPlaneM);
            return reflecting(directM, imageM, (fromPlaneM + toPlaneM) / imageM);
        }

        private GroundRays reflecting(double directM, double imageM, double sine) {
            double loss = -60 * wavelengthM * CONDUCTIVITY_S_PER_M;
            double under = PERMITTIVITY - 1 + sine * sine;
            double rootRe = Math.sqrt((Math.sqrt(under * under + loss * loss) + under) / 2);
            double rootIm = loss / (2 * rootRe);
            double re = vertical ? PERMITTIVITY * sine : sine;
            double im = vertical ? loss * sine : 0;
            double norm = (re + rootRe) * (re + rootRe) + (im + rootIm) * (im + rootIm);
            return new GroundRays(
                    directM,
                    imageM,
                    (re * re + im * im - rootRe * rootRe - rootIm * rootIm) / norm,
                    2 * (im * rootRe - re * rootIm) / norm,
                    sine);
        }

        /** The height under which the Earth's bulge hides a point from another, which is {@code otherM} high. */
        double hiddenBelowM(double otherM, double distanceM) {
            double pastM = Math.max(0, distanceM - Math.sqrt(2 * earth.radiusM() * otherM));
            return pastM * pastM / (2 * earth.radiusM());
        }

        /** The grazing angle under which diffraction round the Earth takes over from rays. */
        double leastGrazingRad() {
            return Math.cbrt(wavelengthM / (2 * Math.PI * earth.radiusM()));
        }
    }

    /** Both rays together, with the phase counted from a path of the length given. */
    Phasor field(double radiansPerM, double referenceM) {
        return sinGrazing <= 0
                ? Phasor.ZERO
                : Phasor.turned(radiansPerM * (referenceM - directM))
                        .scaled(1 / directM)
                        .plus(Phasor.turned(radiansPerM * (referenceM - imageM)).times(imageAmplitude()));
    }

    Phasor imageAmplitude() {
        return new Phasor(gammaRe / imageM, gammaIm / imageM);
    }
}
