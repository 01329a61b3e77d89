package dev.namo.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.team.TeamProblem;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;

/** Each reader either reads a damaged file, or refuses it in one line that names it. It never prints. */
@PropertyDefaults(tries = 400)
class DamagedFileTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "2",
            "0.5",
            "1e9",
            "-1e30",
            "1e-320",
            "1e999",
            "NaN",
            "2147483648",
            "99999",
            "null",
            "\"\"",
            "[]");

    private Path folder;

    enum Harm {
        CUT,
        DROP,
        REPEAT,
        BYTE,
        NUMBER
    }

    /** Text is taken one byte to a character, so that any bytes can come out. */
    record Damage(Harm harm, int where, int how) {
        String to(String bytes) {
            int at = where % (bytes.length() + 1);
            int end = Math.min(bytes.length(), at + 1 + how % 12);
            List<MatchResult> numbers = NUMBER.matcher(bytes).results().toList();
            if (harm == Harm.NUMBER && !numbers.isEmpty()) {
                MatchResult number = numbers.get(where % numbers.size());
                return bytes.substring(0, number.start())
                        + NUMBERS.get(how % NUMBERS.size())
                        + bytes.substring(number.end());
            }
            return bytes.substring(0, at)
                    + switch (harm) {
                        case CUT -> "";
                        case DROP -> bytes.substring(end);
                        case REPEAT -> bytes.substring(at, end) + bytes.substring(at);
                        case BYTE, NUMBER -> (char) how + bytes.substring(Math.min(bytes.length(), at + 1));
                    };
        }
    }

    @FunctionalInterface
    interface Reader {
        Object read(Path file) throws IOException;
    }

    @Provide
    Arbitrary<List<Damage>> damage() {
        return Combinators.combine(
                        Arbitraries.of(Harm.CUT, Harm.DROP, Harm.REPEAT, Harm.BYTE, Harm.NUMBER),
                        Arbitraries.randomValue(random -> random.nextInt(1 << 20)),
                        Arbitraries.randomValue(random -> random.nextInt(256)))
                .as(Damage::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(2);
    }

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("namo");
        Files.writeString(folder.resolve("floor.pgm"), Samples.PGM);
        Files.writeString(folder.resolve("floor.yaml"), Samples.YAML);
        TiledSamples.writeInto(folder);
    }

    @AfterProperty
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Property(seed = "1")
    void scene(@ForAll("damage") List<Damage> damage) throws IOException {
        check("a.json", Samples.SCENE.getBytes(UTF_8), damage, this::readAndUse);
    }

    @Property(seed = "2")
    void plan(@ForAll("damage") List<Damage> damage) throws IOException {
        check("a.json", Samples.PLAN.getBytes(UTF_8), damage, PlanFile::read);
    }

    @Property(seed = "3")
    void drawing(@ForAll("damage") List<Damage> damage) throws IOException {
        String text =
                "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE svg [<!ENTITY w 'wall'>]>" + Samples.drawing("""
                <g transform='rotate(5 10 10) scale(1.5)' style='fill-rule:evenodd'>
                  <path type='&w;' d='M0 0H90C99 20 80 40 90 90Q40 99 0 90ZM20 20h30a15 20 30 0 1-30 9z'/>
                  <rect id='box' type='movable' x='150' y='20' width='40' height='30' rx='4'/>
                </g><use id='twin' href='#box' y='200'/><polygon type='wall' points='300,300 380,310 320,390'/>
                <line type='wall' x1='500' x2='510' y2='90' stroke='red' stroke-width='3'
                  style='transform: translate(4px, 2%) rotate(9deg); transform-origin: 500px top'/>
                """);
        check("a.svg", text.getBytes(UTF_8), damage, this::readAndUse);
    }

    @Property(seed = "4")
    void yaml(@ForAll("damage") List<Damage> damage) throws IOException {
        String text = Samples.YAML + "note: &a \"\\u00e9 !\"\nagain: [*a, {b: !!str c}]\n";
        check("a.yaml", text.getBytes(UTF_8), damage, MapFile::read);
    }

    @Property(seed = "5")
    void grid(@ForAll("damage") List<Damage> damage) throws IOException {
        check("a.map", Samples.MOVING_AI.getBytes(UTF_8), damage, MapFile::read);
    }

    @Property(seed = "6", tries = 1000)
    void image(@ForAll("damage") List<Damage> damage, @ForAll("formats") String format) throws IOException {
        BufferedImage image = new BufferedImage(5, 4, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(1, 1, 0xFFFFFF);
        String pgm = Map.of("P2", Samples.PGM, "P5", "P5\n3 2\n255\nabcdef", "P6", "P6 2 1 255 abcdef")
                .get(format);
        byte[] bytes = pgm != null ? pgm.getBytes(UTF_8) : Samples.encoded(image, format);
        check("floor.pgm", bytes, damage, file -> MapFile.read(folder.resolve("floor.yaml")));
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of("P2", "P5", "P6", "png", "bmp", "jpeg");
    }

    @Property(seed = "7")
    void settings(@ForAll("damage") List<Damage> damage) throws IOException {
        check("a.json", Samples.PRICED.getBytes(UTF_8), damage, this::readAndUse);
    }

    @Property(seed = "8", tries = 600)
    void tiled(@ForAll("damage") List<Damage> damage, @ForAll("tiledFiles") Map.Entry<String, String> part)
            throws IOException {
        Path scene = TiledSamples.writeInto(folder);
        check(part.getKey(), part.getValue().getBytes(UTF_8), damage, file -> readAndUse(scene));
    }

    @Provide
    Arbitrary<Map.Entry<String, String>> tiledFiles() throws IOException {
        String packed = TiledSamples.base64("gzip", 2, 2, 3, 1, 1, 4, 4, 5, 1, 0, 1, 2);
        return Arbitraries.of(List.of(
                Map.entry("level.tmx", TiledSamples.TMX),
                Map.entry("level.tmx", TiledSamples.TMX.replaceFirst("(?s)<data.*</data>", packed)),
                Map.entry("level.tmx", TiledSamples.JSON),
                Map.entry("set.tsx", TiledSamples.TILESET),
                Map.entry("chest.tx", TiledSamples.TEMPLATE),
                Map.entry("level.json", TiledSamples.SCENE)));
    }

    @Property(seed = "9")
    void sokoban(@ForAll("damage") List<Damage> damage) throws IOException {
        String text = "; 1\n#####\n#@$.#\n#####\n\n3(2#)|#+$-*#|#4-#|6#\n";
        check("a.xsb", text.getBytes(UTF_8), damage, file -> SokobanLevel.read(file, 2));
    }

    @Property(seed = "10")
    void mask(@ForAll("damage") List<Damage> damage) throws IOException {
        check(
                "a.yaml",
                (Samples.YAML + "mode: scale").getBytes(UTF_8),
                damage,
                file -> MapFile.readGrid(file, warning -> {}));
    }

    @Property(seed = "11")
    void team(@ForAll("damage") List<Damage> damage) throws IOException {
        check("a.json", Samples.TEAM.getBytes(UTF_8), damage, file -> {
            TeamProblem team = TeamFile.read(file);
            TeamFile.write(folder.resolve("copy.json"), team);
            return team;
        });
    }

    @Property(seed = "12")
    void teamPlan(@ForAll("damage") List<Damage> damage) throws IOException {
        String text = Samples.PLAN
                .replace("\"steps\": [", "\"robots\": [{\"id\": \"a\", \"steps\": [")
                .replace("[3.1, 2.5, 0]]}", "[3.1, 2.5, 0]], \"times\": [0, 3]}")
                .replace("]]}]}", "]]}], \"times\": [4, 7]}]}");
        check("a.json", text.getBytes(UTF_8), damage, TeamPlanFile::read);
    }

    @Property(seed = "13")
    void timedPlan(@ForAll("damage") List<Damage> damage) throws IOException {
        String text = Samples.PLAN
                .replace("[3.1, 2.5, 0]]}", "[3.1, 2.5, 0]], \"times\": [0, 3]}")
                .replace("]]}]}", "]]}], \"times\": [3, 7]}");
        check("a.json", text.getBytes(UTF_8), damage, PlanFile::read);
    }

    @Property(seed = "14")
    void scenario(@ForAll("damage") List<Damage> damage) throws IOException {
        Files.writeString(folder.resolve("m.map"), Samples.MOVING_AI);
        String text = "version 1\n0\tm.map\t4\t2\t0\t0\t1\t1\t2\n0\tm.map\t4\t2\t3\t0\t3\t1\t1\n";
        check("a.scen", text.getBytes(UTF_8), damage, TeamFile::read);
    }

    /** Whatever is read must also be fit to draw and to save. */
    private Object readAndUse(Path file) throws IOException {
        var problem = SceneFile.read(file);
        SceneFile.write(folder.resolve("copy.json"), problem);
        return Drawing.of(problem).toSvg();
    }

    private void check(String name, byte[] good, List<Damage> damage, Reader reader) throws IOException {
        String bytes = new String(good, ISO_8859_1);
        for (Damage each : damage) {
            bytes = each.to(bytes);
        }
        Path file = Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            assertThat(reader.read(file)).isNotNull();
            Statistics.collect("read");
        } catch (BadFileException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith(refusal.file() + ":")
                    .hasLineCount(1)
                    .doesNotContain("Exception");
            assertThat(refusal.file()).hasParentRaw(folder);
            Statistics.collect("refused");
        } finally {
            System.setErr(err);
        }
        assertThat(printed.toString(UTF_8)).isEmpty();
        Statistics.coverage(cases -> {
            cases.check("read").count(count -> count > 5);
            cases.check("refused").count(count -> count > 100);
        });
    }
}
