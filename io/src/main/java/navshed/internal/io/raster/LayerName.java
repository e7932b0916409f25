package navshed.internal.io.raster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The words of a raster's name, in lower case, and what they suggest that it holds: ground, surface, or neither. */
public record LayerName(List<String> words) {
    /** Bare earth, in the languages of the national surveys. */
    private static final Set<String> BARE = Set.of(
            "dtm",
            "dgm",
            "mnt",
            "mdt",
            "dmr",
            "nmt",
            "dmt",
            "dhm",
            "terrain",
            "terreng",
            "terraen",
            "bare",
            "bareearth",
            "ground",
            "maaiveld",
            "swissalti",
            "fabdem");

    /** The top of trees and buildings. */
    private static final Set<String> SURFACE = Set.of(
            "dsm", "dom", "bdom", "mns", "mds", "dmp", "nmpt", "surface", "overflate", "overflade", "swisssurface");

    /**
     * Products of radar or stereo pictures, which see the top of trees and buildings whatever their files are called.
     */
    private static final Set<String> SURFACE_PRODUCTS =
            Set.of("copernicus", "cop", "glo", "astgtm", "astgtmv", "aster", "alpsmlc", "aw", "tdm", "setsm");

    private static final Set<String> SRTM = Set.of("srtm", "srtmgl", "nasadem", "hgt");

    private static final Set<String> HEIGHTS = Set.of(
            "dem",
            "edem",
            "elevation",
            "elev",
            "elv",
            "height",
            "heights",
            "altitude",
            "alt",
            "z",
            "topo",
            "topography",
            "orog",
            "bathymetry");

    /** No raster of heights ends its name with these. */
    private static final Set<String> NEVER_HEIGHTS = Set.of(
            "edm",
            "flm",
            "hem",
            "wbm",
            "num",
            "msk",
            "stk",
            "slope",
            "aspect",
            "hs",
            "count",
            "counts",
            "countmt",
            "maxdate",
            "mindate",
            "datamask",
            "bitmask",
            "matchtag",
            "browse",
            "quicklook",
            "thumbnail",
            "uncertainty",
            "stddev",
            "stdev",
            "rmse",
            "intensity",
            "density",
            "ndsm",
            "ndom");

    /**
     * Words for masks, errors and the like that may also be place names, or notes in the name of real heights. They
     * count only with other evidence.
     */
    private static final Set<String> SELDOM_HEIGHTS = Set.of(
            "amp",
            "am",
            "com",
            "cov",
            "lsm",
            "wam",
            "hsd",
            "acm",
            "ql",
            "mad",
            "swb",
            "src",
            "dst",
            "mask",
            "masks",
            "masque",
            "maske",
            "err",
            "error",
            "errors",
            "std",
            "sigma",
            "unc",
            "accuracy",
            "precision",
            "quality",
            "qa",
            "qc",
            "confidence",
            "source",
            "date",
            "preview",
            "thumb",
            "ortho",
            "shade",
            "shaded",
            "auxfiles",
            "chm",
            "mnh",
            "canopy",
            "hag",
            "diff",
            "difference",
            "roughness",
            "curvature",
            "tpi",
            "tri",
            "flag",
            "flags",
            "tid",
            "sid",
            "hnd",
            "upa",
            "upg",
            "wth",
            "dir",
            "geoid",
            "ellipsoid",
            "ellipsoidal");

    /** Splits a name into words at anything but a letter, and before a capital that follows a small letter. */
    public static LayerName of(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            boolean letter = i < name.length() && Character.isLetter(name.charAt(i));
            // One small letter belongs to what follows, as in nDSM.
            if (!letter
                    || (i > start + 1
                            && Character.isUpperCase(name.charAt(i))
                            && Character.isLowerCase(name.charAt(i - 1)))) {
                if (i > start) {
                    words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = letter ? i : i + 1;
            }
        }
        return new LayerName(words);
    }

    /** The index of the one name that suggests heights, preferring bare earth. -1 if there is none, or a tie. */
    public static int onlyHeights(List<String> names) {
        List<Integer> heights = IntStream.range(0, names.size())
                .filter(i -> of(names.get(i)).isHeights() && !of(names.get(i)).isSideLayer())
                .boxed()
                .toList();
        List<Integer> bare =
                heights.stream().filter(i -> of(names.get(i)).has(BARE)).toList();
        List<Integer> best = bare.isEmpty() ? heights : bare;
        return best.size() == 1 ? best.getFirst() : -1;
    }

    /** Whether a file's name alone, less its extension, shows that it is no ground. */
    public static boolean rulesOut(String stem) {
        String name = stem.toLowerCase(Locale.ROOT);
        List<String> words = of(stem).words();
        if (words.isEmpty()) {
            return false;
        }
        String last = words.getLast();
        String joined = String.join("", words);
        if (joined.contains("hillshade") || joined.contains("shadedrelief")) {
            return true;
        }
        if (NEVER_HEIGHTS.contains(last)) {
            return name.endsWith("_" + last) || name.endsWith("-" + last);
        }
        // TanDEM-X, Copernicus, ArcticDEM and REMA end each name with its layer.
        return SELDOM_HEIGHTS.contains(last)
                && name.matches("(tdm1|copernicus|setsm)_.*_[a-z]+2?|\\d\\d_\\d\\d_.*m_v\\d.*_[a-z]+")
                && !last.startsWith("ellips")
                && !last.equals("geoid");
    }

    /** The words that the other name lacks, which are those that tell the two apart. */
    public LayerName without(LayerName other) {
        List<String> own = new ArrayList<>(words);
        other.words.forEach(own::remove);
        return new LayerName(own);
    }

    /** Whether the name suggests a mask, a count, an error, a preview or the like. */
    public boolean isSideLayer() {
        return has(NEVER_HEIGHTS) || has(SELDOM_HEIGHTS);
    }

    public boolean isHeights() {
        return has(HEIGHTS) || has(BARE) || has(SURFACE);
    }

    public boolean isBareEarth() {
        return has(BARE) && !has(SURFACE) && !has(SURFACE_PRODUCTS) && !has(SRTM);
    }

    public boolean isSurfaceModel() {
        return has(SURFACE) || has(SURFACE_PRODUCTS);
    }

    /** Whether the name suggests SRTM, whose radar reached only part of the way down through trees. */
    public boolean isSrtm() {
        return has(SRTM);
    }

    /** Whether this is named as a surface model, and the other as the ground beneath it. */
    public boolean isSurfaceOver(LayerName other) {
        LayerName own = without(other);
        LayerName rest = other.without(this);
        return own.has(SURFACE)
                && !own.has(BARE)
                && !rest.has(SURFACE)
                && (rest.has(BARE) || rest.words.contains("dem"));
    }

    private boolean has(Set<String> some) {
        return !Collections.disjoint(some, words);
    }
}
