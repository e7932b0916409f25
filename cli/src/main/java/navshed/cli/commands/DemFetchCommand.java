package navshed.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.geo.DegreeTile;
import navshed.internal.geo.LocalPlane;
import navshed.internal.io.fetch.Fetcher;
import navshed.internal.io.fetch.Publisher;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;

/** Downloads the tiles around a site. */
public final class DemFetchCommand implements Command {
    /** Ground just past the range still shapes the surface at its rim. */
    private static final double MARGIN_M = 200;

    private static final Flag SOURCE = Flag.one(
            "--source", "copernicus|3dep-1|3dep-13", "The world at 30 m (the default), or the USA at 30 m or 10 m.");
    private static final Flag FOLDER = Flag.one("-o", "DIR", "The folder to fill (terrain).");
    private static final Flag SERVER = Flag.one("--base-url", "URL", "A mirror of the publisher's server.");
    private static final Flag DRY_RUN = Flag.toggle("--dry-run", "List the addresses, and download nothing.");

    @Override
    public String purpose() {
        return "Download the tiles around a site. No other command uses the network.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                BeaconOptions.PLACE_FLAGS,
                List.of(SceneOptions.RANGE, SOURCE, FOLDER, SERVER, DRY_RUN),
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--site 27.4992,-97.8056 --range 25nmi --source 3dep-1 -o terrain --dry-run";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        Publisher publisher = arguments.get(SOURCE, Publisher::parse).orElse(Publisher.COPERNICUS);
        Path folder = arguments.get(FOLDER, UserPaths::parse).orElse(Path.of("terrain"));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give -o a folder.");
        }
        String server = arguments.get(SERVER, DemFetchCommand::address).orElse(publisher.usualAddress());
        Fetcher fetcher = new Fetcher(publisher, server, folder, Duration.ofSeconds(1), terminal);
        LocalPlane plane = new LocalPlane(
                BeaconOptions.beacon(arguments).position(),
                arguments.get(SceneOptions.RANGE, Quantities::rangeM).orElse(Rules.USUAL_RANGE_M));
        boolean dryRun = arguments.has(DRY_RUN);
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

    private static String address(String text) {
        if (!text.matches("https?://([a-zA-Z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new BadInputException("'" + text + "' is not a web address. Start it with https:// or http://.");
        }
        return text;
    }
}
