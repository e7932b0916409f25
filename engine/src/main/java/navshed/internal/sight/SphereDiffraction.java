package navshed.internal.sight;

/** Diffraction round a smooth Earth (ITU-R P.452-18, section 4.2.2). Heights are above that Earth. */
record SphereDiffraction(double lengthKm, double wavelengthM, boolean verticalPolarisation, double seaFraction) {
    private record Soil(double permittivity, double siemensPerM) {}

    private static final Soil LAND = new Soil(22, 0.003);
    private static final Soil SEA = new Soil(80, 5);

    double lossDb(double radiusKm, double antennaM, double targetM) {
        double roots = Math.sqrt(antennaM) + Math.sqrt(targetM);
        if (lengthKm >= Math.sqrt(0.002 * radiusKm) * roots) {
            return firstTermDb(radiusKm, antennaM, targetM);
        }
        double imbalance = (antennaM - targetM) / (antennaM + targetM);
        double bulge = 250 * lengthKm * lengthKm / (radiusKm * (antennaM + targetM));
        double offset = 2
                * Math.sqrt((bulge + 1) / (3 * bulge))
                * Math.cos(Math.PI / 3
                        + Math.acos(1.5 * imbalance * Math.sqrt(3 * bulge / Math.pow(bulge + 1, 3))) / 3);
        double nearKm = lengthKm * (1 + offset) / 2;
        double farKm = lengthKm - nearKm;
        double clearanceM = ((antennaM - 500 * nearKm * nearKm / radiusKm) * farKm
                        + (targetM - 500 * farKm * farKm / radiusKm) * nearKm)
                / lengthKm;
        double neededM = 17.456 * Math.sqrt(nearKm * farKm * wavelengthM / lengthKm);
        return clearanceM < neededM
                ? (1 - clearanceM / neededM)
                        * Math.max(0, firstTermDb(500 * lengthKm * lengthKm / (roots * roots), antennaM, targetM))
                : 0;
    }

    private double firstTermDb(double radiusKm, double antennaM, double targetM) {
        return seaFraction * firstTermDb(SEA, radiusKm, antennaM, targetM)
                + (1 - seaFraction) * firstTermDb(LAND, radiusKm, antennaM, targetM);
    }

    private double firstTermDb(Soil soil, double radiusKm, double antennaM, double targetM) {
        double gigahertz = 0.2998 / wavelengthM;
        double conduction = 18 * soil.siemensPerM() / gigahertz;
        double admittance = 0.036
                / Math.cbrt(radiusKm * gigahertz)
                / Math.sqrt(Math.hypot(soil.permittivity() - 1, conduction))
                * (verticalPolarisation ? Math.hypot(soil.permittivity(), conduction) : 1);
        double square = admittance * admittance;
        double beta = (1 + 1.6 * square + 0.67 * square * square) / (1 + 4.5 * square + 1.53 * square * square);
        double distance = 21.88 * beta * Math.cbrt(gigahertz / (radiusKm * radiusKm)) * lengthKm;
        double distanceDb = distance >= 1.6
                ? 11 + 10 * Math.log10(distance) - 17.6 * distance
                : -20 * Math.log10(distance) - 5.6488 * Math.pow(distance, 1.425);
        double perM = 0.9575 * beta * beta * Math.cbrt(gigahertz * gigahertz / radiusKm);
        return -distanceDb - heightGainDb(perM * antennaM, admittance) - heightGainDb(perM * targetM, admittance);
    }

    private static double heightGainDb(double height, double admittance) {
        double gainDb = height > 2
                ? 17.6 * Math.sqrt(height - 1.1) - 5 * Math.log10(height - 1.1) - 8
                : 20 * Math.log10(height + 0.1 * height * height * height);
        return Math.max(gainDb, 2 + 20 * Math.log10(admittance));
    }
}
