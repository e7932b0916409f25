package navshed.api;

import java.util.function.ToDoubleFunction;
import navshed.internal.analysis.study.StudyKeys;
import navshed.internal.base.Decimals;
import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.units.Quantities;

/** Spells settings as the methods that set them. What only a study file can set is spelled as its key there. */
final class MethodNames implements Vocabulary {
    static final Vocabulary VOCABULARY = new MethodNames();

    private MethodNames() {}

    @Override
    public String spell(Setting setting, String value) {
        String quoted = value.isEmpty() ? "" : "(\"" + value + "\")";
        return switch (setting) {
            case SITE -> "Site.at";
            case SITE_ELEVATION -> "Site.withGroundM";
            case ANTENNA_HEIGHT -> "withAntennaHeightM" + argument(value, Quantities::heightM);
            case DECLINATION -> "Site.withDeclinationEastDeg" + argument(value, Quantities::declinationEastDeg);
            case RANGE -> "range (withRangeM)";
            case AREA -> "the Area";
            case DEM -> "Builder.dem";
            case FLAT -> "Builder.flatM";
            case DEM_UNITS -> "Builder.demUnits" + quoted;
            case DEM_CRS -> "Builder.demCrs" + quoted;
            case DEM_NO_DATA -> "Builder.demNoData" + quoted;
            case CELL_SIZE -> "Builder.cellSizeM" + argument(value, Quantities::heightM);
            case VOIDS -> "Builder.fillVoids()";
            case MISSING_TERRAIN -> "Builder.missingIsSea()";
            case BELOW_SEA -> "Builder.belowSea" + quoted;
            case CACHE -> "Builder.cache or Study.withCache";
            case BEACON_TYPE -> "BearingQuestion.of" + quoted;
            case NAVAIDS -> "Facilities.withNavaids (or an Area with navaids)";
            case AIRPORTS -> "Facilities.withAirports";
            case RADARS -> "Facilities.withRadars";
            case AREAS -> "Facilities.withAreas";
            case ACCEPT -> "Facilities.withAccepted" + quoted;
            case JURISDICTION -> "Facilities.withJurisdiction" + quoted;
            case MVA -> "Facilities.withVectoringCharts";
            case AIRWAYS -> "Facilities.withAirways";
            case CIFP -> "Facilities.withCifp";
            case HOLDS -> "Facilities.withHolds";
            case MINIMA -> "Facilities.withMinima";
            case COLUMNS, SITES_COLUMNS -> "Obstacles.withColumns" + quoted;
            case OBSTACLE_CRS, SITES_CRS -> "Obstacles.withCrs" + quoted;
            case HEIGHT_UNIT -> "Obstacles.withHeightUnit" + quoted;
            case OBSTACLE_HEIGHT -> "Obstacles.withUsualHeightM";
            case SERVICE_VOLUME -> "Site.withServiceVolume" + quoted;
 case TARGET -> "the target";
 case CLUTTER -> "Clutter.landCover";
 case CANOPY -> "Clutter.canopy";
 case CLUTTER_CLASSES -> "Clutter.withClasses" + quoted;
 case CLUTTER_HEIGHTS -> "Clutter.withHeights";
 case CLUTTER_CRS -> "Clutter.withCrs" + quoted;
 case CLUTTER_OUTSIDE -> "Clutter.withBareOutside()";
 case OUTPUT -> "writeTo";
            default -> StudyKeys.VOCABULARY.spell(setting, value) + " in a Study";
        };
    }

    /** A suggested value, such as 14m, as the number that a method takes. */
    private static String argument(String value, ToDoubleFunction<String> reader) {
        return value.isEmpty() ? "" : "(" + Decimals.trimmed(reader.applyAsDouble(value), 4) + ")";
    }
}
