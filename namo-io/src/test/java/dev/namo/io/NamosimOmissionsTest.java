package dev.namo.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.namo.api.Bounds;
import dev.namo.api.FixedObstacle;
import dev.namo.api.Point;
import dev.namo.api.Problem;
import dev.namo.api.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a drawing shows of a body is either read or reported. */
class NamosimOmissionsTest {
    private static final String POST = "<rect x='100' y='100' width='20' height='40' %s/>";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Problem read(String text) throws IOException {
        return SceneFile.read(Files.writeString(folder.resolve("a.svg"), text), warnings::add);
    }

    private List<Shape> wall(String parts) throws IOException {
        return read(Samples.drawing("<g type='wall'>" + parts + "</g>")).world().fixed().obstacles().stream()
                .map(FixedObstacle::shape)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            style='transform: translate(200px, 10%)'                       | 3.1 | 3.3
            style='TRANSFORM:translateX(1in) scale(2,1)' transform='scale(3)' | 3.16 | 3.8
            style='transform:none' transform='scale(3)'                    | 1.1 | 3.8
            style='transform:scale(3);/* ; */transform:scaleY(2)'          | 1.1 | 2.6
            style='transform:rotate(.25turn);transform-origin:200px 200px' | 2.8 | 3.9
            transform='scale(-1 1)' transform-origin='300 0'               | 4.9 | 3.8
            transform='rotate(180)' transform-origin='center'              | 6.9 | 1.2
            transform='scale(.5)' transform-origin='bottom left'           | 0.55 | 1.9
            style='x:300px;height:80px;stroke-width:9'                     | 3.1 | 3.6
            style='transform-box:fill-box'                                 | 1.1 | 3.8
            """)
    void aShapeLiesWhereItsStylePutsIt(String attributes, double x, double y) throws IOException {
        assertThat(wall(POST.formatted(attributes)).get(0).centroid().distanceTo(Point.of(x, y)))
                .isLessThan(1e-5);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            transform='rotate(9)' style='transform-box:fill-box' | <rect>.transform-box: must be view-box
            style='transform:rotateX(9deg)'                      | <rect>.transform: must be a list of
            style='transform:rotate(9)'                          | <rect>.transform: must be a list of
            style='transform:translate(calc(1px + 2px))'         | <rect>.transform: must be a list of
            transform='rotate(9)' transform-origin='2em 0'       | <rect>.transform-origin: must be
            style='translate:9px'                                | the property "translate" is not supported
            """)
    void whatWouldMoveAShapeAndIsNotAppliedIsRefused(String attributes, String message) {
        assertThatThrownBy(() -> wall(POST.formatted(attributes))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <line id='fence' x2='50'/>                            | <line id="fence">: a line has no area
            <path d='M0 0H50V50ZM60 0H70H90'/>                    | <path>: a line has no area
            <polyline points='0,0 50,0 50,50' fill='none'/>       | <polyline>: is drawn as an open line
            <use href='#gone'/>                                   | the file has no "#gone"
            <use href='other.svg#post'/>                          | the file has no "other.svg#post"
            <text id='sign'>Wall</text>                           | <text id="sign">: is no shape
            <image href='wall.png'/>                              | <image>: is no shape
            <circle type='note' r='9'/>                           | has the type "note", so it is left out of the wall
            <circle r='9' visibility='hidden'/>                   | <circle>: is hidden
            <g style='opacity:0'><circle r='9'/><circle r='8'/></g> | <g>: is hidden
            <circle r='9' mask='url(#m)'/>                        | <circle>: is clipped
            <svg width='5' height='5'><circle r='9'/></svg>       | <svg>: is clipped
            <circle r='9' filter='url(#f)'/>                      | its filter is left out
            <circle r='9'><set attributeName='cx' to='9'/></circle> | its animation is not applied
            <style>.a { fill: red; transform: scale(2) }</style>  | this one sets "transform"
            """)
    void whatIsLeftOutIsReported(String part, String message) throws IOException {
        assertThat(wall(POST.formatted("") + part)).isNotEmpty();
        assertThat(warnings).singleElement().asString().contains(message);
    }

    @Test
    void aLineInAWallIsAsThickAsItsStroke() throws IOException {
        assertThat(wall("<g stroke='black' transform='scale(2)'>"
                        + "<line x1='150' x2='150' y2='250' stroke-width='3'/></g>"))
                .singleElement()
                .satisfies(fence -> assertThat(fence.area()).isCloseTo(0.06 * 5, within(1e-9)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aClonesNameMayBeEscaped() throws IOException {
        assertThat(wall("<defs>" + POST.formatted("id='a+ é'") + "</defs><use href='#a+%20%C3%A9'/>"))
                .hasSize(1);
    }

    @Test
    void aSwitchShowsOneChild() throws IOException {
        assertThat(wall("<switch><circle r='9' systemLanguage='fr'/>" + POST.formatted("")
                        + "<circle r='8'/></switch>"))
                .extracting(Shape::bounds)
                .containsExactly(new Bounds(1, 3.6, 1.2, 4));
        assertThat(warnings).singleElement().asString().contains("a <switch> shows only one");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 49})
    void anOblongRobotKeepsItsOutlineWhereItsDiscDoesNotFit(int gap) throws IOException {
        String text = Samples.drawing("<rect type='wall' x='%d' y='100' width='9' height='300'/>".formatted(400 + gap))
                .replaceFirst("<circle.*", "<rect id='robot' angle='90' x='390' y='200' width='20' height='100'/>");
        Bounds own = read(text).robot().footprint().orElseThrow().bounds();
        assertThat(own.maxX()).isCloseTo(0.5, within(1e-9));
        assertThat(own.maxY()).isCloseTo(0.1, within(1e-9));
        assertThat(read(text.replace("'wall'", "'note'")).robot().footprint()).isEmpty();
    }
}
