package navshed.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import navshed.cli.console.Job;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.cli.options.PlaceOptions;
import navshed.cli.options.Values;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.fetch.Fetcher;
import navshed.internal.io.fetch.Publisher;
import navshed.internal.io.json.Fields;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Downloads the tiles around a site. */
@Command(
        name = "fetch",
        description = "Download the tiles around a site. This is the only command that uses the network.",
        footer = {
            "",
            "Example:",
            "  navshed dem fetch --site 27.4992,-97.8056 --range 25nmi --source 3dep-1 -o terrain --dry-run"
        })
public final class DemFetchCommand implements Job {
    /** Ground just past the range still shapes the surface at its rim. */
    private static final double MARGIN_M = 200;

    @Mixin
    PlaceOptions place;

    @Option(names = "--range", paramLabel = "LENGTH", description = "How far around the site (25nmi).")
    String range = "25nmi";

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "3dep-1 (USA, 30 m), 3dep-13 (USA, 10 m) or copernicus (world, 30 m; the default).")
    String source = "copernicus";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to fill (terrain).")
    Path folder = Path.of("terrain");

    @Option(names = "--base-url", paramLabel = "URL", description = "A mirror of the publisher's server.")
    @Nullable
    String server;

    @Option(names = "--dry-run", description = "List the addresses, and download nothing.")
    boolean dryRun;

    @Override
    public int run(Terminal terminal) throws IOException {
        Publisher publisher = Values.read("--source", source, Publisher::parse);
        if (server != null && !server.matches("https?://[\\w.:\\[\\]-]+(/[\\w./~-]*)?")) {
            throw new BadInputException(
                    "--base-url: '" + server + "' is not a web address. Start it with https:// or http://.");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give -o a folder.");
        }
        Fetcher fetcher = new Fetcher(
                publisher, server == null ? publisher.usualAddress() : server, folder, Duration.ofSeconds(1), terminal);
        LocalPlane plane =
                new LocalPlane(place.beacon(terminal).position(), Values.read("--range", range, Quantities::rangeM));
        TextTable table = new TextTable();
        List<Fields> tiles = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (DegreeTile tile : DegreeTile.within(plane, MARGIN_M)) {
            String outcome = dryRun
                    ? "wanted"
                    : fetch(fetcher, tile).name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (outcome.equals("not-published")) {
                absent.add(tile.name());
            }
            table.row(
                    tile.name(),
                    outcome,
                    dryRun || absent.contains(tile.name())
                            ? fetcher.address(tile).toString()
                            : fetcher.file(tile).toString());
            tiles.add(new Fields()
                    .text("tile", tile.name())
                    .text("outcome", outcome)
                    .text("url", fetcher.address(tile).toString())
                    .text("file", fetcher.file(tile).toString()));
        }
        if (absent.size() == tiles.size()) {
            throw new BadInputException("The server has no tile in range (" + Words.some(absent, 8)
                    + "). Check the site, or try another --source.");
        }
        if (!absent.isEmpty()) {
            terminal.warn("The server has no tile for " + Words.some(absent, 24)
                    + ". That usually means sea; if it is, analyse with --missing-terrain sea.");
        }
        terminal.summarise(
                table + "\nCredit: " + publisher.credit() + "\n",
                new Fields().list("tiles", tiles).text("credit", publisher.credit()));
        return 0;
    }

    private static Fetcher.Outcome fetch(Fetcher fetcher, DegreeTile tile) {
        try {
            return fetcher.fetch(tile);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot fetch " + fetcher.address(tile)
                            + ". Check the network and the folder, and run again to resume",
                    e);
        }
    }
}
