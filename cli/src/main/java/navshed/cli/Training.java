package navshed.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.io.files.Cache;

/** Typical runs on the example, from which the launcher's build records a start-up cache. */
final class Training {
    private Training() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("navshed-training-");
        try {
            for (String command : List.of(
                    "zones --obstacle-height 125m --rule line-of-sight faa-6820.10 -o @z.geojson --radii @r.csv",
                    "zones --obstacle-height 60m --rule line-of-sight -o @z.geojson --headroom @h.tif")) {
                List<String> words = new ArrayList<>();
                for (String word : (command + " --site 36.5858,-84.2667 --antenna-height 14m --range 12km --cache @cache")
                        .split(" ", -1)) {
                    words.add(
                            word.startsWith("@")
                                    ? scratch.resolve(word.substring(1)).toString()
                                    : word);
                }
                words.addAll(List.of("--dem", Path.of(args[0], "jacksboro").toString()));
                Main.run(words.toArray(new String[0]), OutputStream.nullOutputStream(), System.err, false);
            }
        } finally {
            Cache.deleteTree(scratch);
        }
    }
}
