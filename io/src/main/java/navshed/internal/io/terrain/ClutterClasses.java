package navshed.internal.io.terrain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Whose classes a land-cover raster holds. Their heights are typical values chosen for navshed, not measurements. */
public enum ClutterClasses {
    /** The US National Land Cover Database. */
    NLCD("NLCD"),
    /** Europe's CORINE Land Cover, by its codes of three digits or by the numbers 1 to 44 that its rasters store. */
    CORINE("CORINE"),
    /** ESA's WorldCover. */
    WORLDCOVER("WorldCover");

    /** In the order of the rasters' numbers. */
    private static final List<Integer> CORINE_CODES = List.of(
            111, 112, 121, 122, 123, 124, 131, 132, 133, 141, 142, 211, 212, 213, 221, 222, 223, 231, 241, 242, 243,
            244, 311, 312, 313, 321, 322, 323, 324, 331, 332, 333, 334, 335, 411, 412, 421, 422, 423, 511, 512, 521,
            522, 523);

    private final String title;

    ClutterClasses(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Whether the number marks ground that was not classified. */
    boolean isUnclassified(int code) {
        return switch (this) {
            case NLCD -> Set.of(0, 127, 250, 255).contains(code);
            case CORINE -> Set.of(-128, 0, 48, 49, 50, 128, 255, 990, 995, 999).contains(code);
            case WORLDCOVER -> code == 0 || code == 255;
        };
    }

    /** The height of every class: the one that is given for it, or else its typical one. */
    SortedMap<Integer, Float> heightsM(Map<Integer, Float> givenM) {
        SortedMap<Integer, Float> heightsM = new TreeMap<>(typicalM());
        heightsM.putAll(givenM);
        for (int i = 0; this == CORINE && i < CORINE_CODES.size(); i++) {
            int code = CORINE_CODES.get(i);
            float heightM = givenM.getOrDefault(i + 1, heightsM.getOrDefault(code, 0f));
            heightsM.put(i + 1, heightM);
            heightsM.put(code, givenM.getOrDefault(code, heightM));
        }
        return heightsM;
    }

    private Map<Integer, Float> typicalM() {
        Map<Integer, Float> heightsM = new HashMap<>();
        switch (this) {
            case NLCD -> {
                List.of(11, 12, 31, 51, 71, 72, 73, 74, 81).forEach(open -> heightsM.put(open, 0f));
                heightsM.putAll(Map.of(21, 3f, 22, 8f, 23, 10f, 24, 20f));
                heightsM.putAll(Map.of(41, 15f, 42, 20f, 43, 18f, 52, 2f, 82, 1f, 90, 12f, 95, 1f));
            }
            case CORINE -> {
                heightsM.putAll(Map.of(111, 20f, 112, 8f, 121, 10f, 141, 3f, 142, 3f));
                List.of(211, 212, 213, 221, 241, 242, 243, 322, 411).forEach(low -> heightsM.put(low, 1f));
                heightsM.putAll(Map.of(222, 3f, 223, 3f, 244, 3f, 311, 15f, 312, 20f, 313, 18f, 323, 2f, 324, 2f));
            }
            case WORLDCOVER -> {
                List.of(30, 60, 70, 80, 100).forEach(open -> heightsM.put(open, 0f));
                heightsM.putAll(Map.of(10, 15f, 20, 2f, 40, 1f, 50, 8f, 90, 1f, 95, 12f));
            }
        }
        return heightsM;
    }
}
