package dev.namo.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.namo.api.Budget;
import dev.namo.api.Problem;
import dev.namo.api.Robot;
import dev.namo.api.Shape;
import dev.namo.api.World;
import dev.namo.control.loop.Controller;
import dev.namo.geometry.action.ActionSpaces;
import dev.namo.planners.Planners;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DriveSessionTest {
    private static final Problem HALL = Problem.in(
                    World.builder().bounds(0, 0, 8, 4).build())
            .robot(Robot.disc(0.25))
            .actions(ActionSpaces.stablePush())
            .door("lift", Shape.box(2, 0, 2.1, 4), 0)
            .from(1, 2)
            .to(7, 2);

    private static List<String> answers(List<String> lines) throws IOException {
        Controller controller = Controller.builder(HALL, Planners.auto())
                .slice(Budget.ofExpansions(3000))
                .budget(Budget.ofExpansions(100_000))
                .build();
        StringWriter out = new StringWriter();
        new DriveSession(controller)
                .run(
                        new BufferedReader(
                                new StringReader(String.join("\n", lines).replace('\'', '"'))),
                        new PrintWriter(out),
                        new LinePrinter(new PrintWriter(new StringWriter())));
        return out.toString().replace('"', '\'').lines().toList();
    }

    private static List<String> cycles(int from, int until, String keys) {
        return IntStream.range(from, until)
                .mapToObj(tick -> "{'time': " + tick / 20.0 + ", 'pose': [1, 2, 0]" + keys + "}")
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void theSameLinesGetTheSameAnswers() throws IOException {
        List<String> lines = cycles(0, 60, """
                , 'seen': [{'id': 'é', 'box': [4, 3, 4.5, 3.5], 'stuck': true, 'velocity': [0.5, 0]}], \
                'scan': {'from': 0, 'step': 1, 'reach': 6, 'ranges': [Infinity, NaN, null, 0, 2], \
                'pose': [0.1, 0, 0]}""");
        lines.addAll(cycles(60, 61, ", 'pause': true, 'gone': ['é'], 'goal': [6, 1], 'doors': {'lift': false}"));
        List<String> answers = answers(lines);
        assertThat(answers).hasSameSizeAs(lines).isEqualTo(answers(lines)).noneMatch(line -> line.contains("error"));
        assertThat(answers.get(0))
                .isEqualTo("{'twist': [0.0, 0.0, 0.0], 'hold': null, 'phase': 'PLANNING', 'final': false}");
        assertThat(answers)
                .anyMatch(line -> line.contains("'door': 'lift'"))
                .anyMatch(line -> line.contains("'kind': 'OFF_COURSE'"));
        assertThat(answers.get(60)).contains("'phase': 'WAITING'", "'waiting': 'PAUSE'");
    }

    @Test
    void aBadLineGetsAStopAndTheRunGoesOn() throws IOException {
        Map<String, String> faults = Map.of(
                "", "is empty",
                "{'time': 1", "the line is cut short",
                "[]", "must be a set of keys",
                "{'time': 1}", "pose",
                "{'time': 1, 'pose': [1, NaN, 0]}", "pose[1]",
                "{'time': 1, 'stamp': 99, 'pose': [1, 2, 0]}", "one clock",
                "{'time': 1, 'pose': [1, 2, 0], 'pase': true}", "pase: unknown key",
                "{'time': 1, 'pose': [1, 2, 0], 'doors': {'é': true}}", "\\u00e9",
                "{'time': 1, 'pose': [1, 2, 0], 'scan': {'from': 0, 'step': 1, 'reach': 6, 'ranges': [-1]}}",
                        "ranges[0]");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            List<String> lines = cycles(0, 12, "");
            lines.add(fault.getKey());
            lines.addAll(cycles(13, 16, ""));
            List<String> answers = answers(lines);
            assertThat(answers.get(11)).doesNotContain("[0.0, 0.0, 0.0]");
            assertThat(answers.get(12)).contains("[0.0, 0.0, 0.0]", "'error': 'line 13: ", fault.getValue());
            assertThat(answers.get(15)).contains("DRIVING").doesNotContain("[0.0, 0.0, 0.0]");
        }
    }
}
