package io.netbound.ui.shell;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Position;
import io.netbound.present.drawing.Viewport;
import io.netbound.ui.editor.edit.ElementKind;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;

class GesturesTest extends WindowTestBase {

    /** Nodes 1 and 4 at the sides and 2 and 3 between them, with the links e1 to e5. */
    private void drawBridge() {
        newDocument();
        doubleClick(canvas(200, 300));
        drag(rim("1"), canvas(400, 150));
        drag(rim("1"), canvas(410, 450));
        drag(rim("2"), canvas(600, 300));
        drag(rim("3"), node("4"));
        drag(rim("2"), node("3"));
    }

    private Position position(String id) {
        return ElementKind.NODE.get(network(), id).position();
    }

    private Viewport viewport() {
        return fromFx(models.canvas().viewportProperty()::get);
    }

    @Test
    void theBridgeDrawnWithTheMouseHasItsKnownReliability() {
        drawBridge();
        assertThat(network().links())
                .extracting(link -> link.source() + link.target())
                .containsExactly("12", "13", "24", "34", "23");
        click(node("1"));
        press(CONTROL, KeyCode.T);
        click(node("4"));
        press(CONTROL, KeyCode.T);
        type("#default-reliability", "0.9");
        click("Use as default");
        awaitText("#answer", "97.848 %");
        click("Run");
        awaitText(".outcome", "97.848 %, exact");
    }

    @Test
    void aGroupIsSelectedByBandOrShiftAndMovesInOneStep() {
        drawBridge();
        Network drawn = network();
        drag(canvas(350, 100), canvas(450, 500));
        assertThat(selection().nodes()).containsExactly("2", "3");
        assertThat(selection().links()).containsExactly("e5");
        holding(() -> click(node("4")), SHIFT);
        holding(() -> click(node("3")), SHIFT);
        assertThat(selection().nodes()).containsExactly("2", "4");

        Position four = position("4");
        drag(node("2"), node("2").add(15, 5), node("2").add(30, -20));
        assertThat(position("4")).isEqualTo(new Position(four.x() + 30, four.y() - 20));
        menu("Edit", "Undo Move 2 nodes");
        assertThat(network()).isEqualTo(drawn);
        press(CONTROL, SHIFT, KeyCode.Z);
        assertThat(position("4").x()).isEqualTo(four.x() + 30);
    }

    @Test
    void nodesAreNudgedSnappedAlignedAndDistributed() {
        drawBridge();
        Position start = position("4");
        click(node("4"));
        press(KeyCode.RIGHT);
        press(SHIFT, KeyCode.DOWN);
        assertThat(position("4")).isEqualTo(new Position(start.x() + 1, start.y() + 10));
        press(CONTROL, KeyCode.Z);
        assertThat(position("4")).isEqualTo(start);

        click("Snap to grid");
        drag(node("4"), node("4").add(33, 47));
        assertThat(position("4")).isNotEqualTo(start);
        assertThat(Math.abs(position("4").x() % 20) + Math.abs(position("4").y() % 20))
                .isZero();

        press(CONTROL, KeyCode.A);
        menu("Edit", "Arrange", "Distribute horizontally");
        assertThat(position("3").x() - position("2").x())
                .isCloseTo(position("2").x() - position("1").x(), within(1e-9));
        menu("Edit", "Arrange", "Align top");
        assertThat(network().nodes())
                .extracting(node -> node.position().y())
                .containsOnly(position("2").y());
    }

    @Test
    void partsAreCopiedPastedDuplicatedAndDeleted() {
        drawBridge();
        drag(canvas(350, 100), canvas(450, 500));
        press(CONTROL, KeyCode.C);
        press(CONTROL, KeyCode.V);
        assertThat(selection().nodes()).containsExactly("5", "6");
        assertThat(ElementKind.LINK.get(network(), "e6"))
                .extracting(Link::source, Link::target)
                .containsExactly("5", "6");
        press(CONTROL, KeyCode.D);
        assertThat(network().links()).hasSize(7);
        press(CONTROL, KeyCode.X);
        click(node("2"));
        press(KeyCode.DELETE);
        assertThat(network().nodes()).extracting(Node::id).containsExactly("1", "3", "4", "5", "6");
        assertThat(network().links()).extracting(Link::id).containsExactly("e2", "e4", "e6");
    }

    @Test
    void aDoubleClickRenamesANodeOrSplitsALink() {
        drawBridge();
        doubleClick(node("2"));
        enter("#rename", "Köln");
        assertThat(ElementKind.NODE.get(network(), "2").label()).isEqualTo("Köln");
        press(KeyCode.F2);
        type("#rename", "Bonn");
        press(KeyCode.ESCAPE);
        assertThat(ElementKind.NODE.get(network(), "2").label()).isEqualTo("Köln");

        doubleClick(link("e5"));
        assertThat(network().links())
                .extracting(link -> link.source() + link.target())
                .contains("25", "53")
                .doesNotContain("23");
    }

    @Test
    void parallelLinksArePickedApartAndHaveAContextMenu() {
        drawBridge();
        drag(rim("3"), node("2"));
        click(link("e5"));
        assertThat(selection().links()).containsExactly("e5");
        drag(MouseButton.SECONDARY, link("e6"));
        click("Make one-way or two-way");
        assertThat(network().links())
                .filteredOn(Link::directed)
                .extracting(Link::id)
                .containsExactly("e6");

        drag(MouseButton.SECONDARY, canvas(100, 100));
        click("Add a node");
        assertThat(node("5").distance(canvas(100, 100))).isLessThan(2);
    }

    @Test
    void theToolsAddNodesLinksAndShocks() {
        newDocument();
        click("#tool-node");
        click(canvas(200, 200));
        click(canvas(500, 200));
        click(canvas(500, 400));
        press(KeyCode.ALT, KeyCode.DIGIT3);
        drag(node("1"), node("2"));
        drag(node("1"), node("3"));
        press(KeyCode.ALT, KeyCode.DIGIT4);
        drag(canvas(300, 150), canvas(380, 150), canvas(380, 400), canvas(300, 400));
        assertThat(network().shocks().get(0).links()).containsExactly("e1", "e2");
        assertThat(network().shocks().get(0).nodes()).isEmpty();

        click(node("3"));
        press(CONTROL, KeyCode.K);
        assertThat(network().shocks().get(1).nodes()).containsExactly("3");
    }

    @Test
    void twoFingersPanAndAPinchZooms() {
        openSample("abilene");
        Viewport fitted = viewport();
        Point2D before = node("DEN");
        // The robot has no trackpad.
        onFx(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        7,
                        -13,
                        7,
                        -13,
                        null,
                        0,
                        null,
                        0,
                        0,
                        null)));
        assertThat(viewport().zoom()).isEqualTo(fitted.zoom());
        assertThat(node("DEN").distance(before.add(7, -13))).isLessThan(1e-6);
        onFx(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new ZoomEvent(
                        ZoomEvent.ZOOM, 0, 0, 0, 0, false, false, false, false, false, false, 2, 2, null)));
        assertThat(viewport().zoom()).isEqualTo(2 * fitted.zoom());
    }

    @Test
    void undoingALayoutBringsTheNetworkBackIntoView() {
        openSample("abilene");
        Viewport fitted = viewport();
        menu("Layout", "Circular");
        await(() -> assertThat(models.canvas().viewportProperty().get()).isNotEqualTo(fitted));
        press(CONTROL, KeyCode.Z);
        assertThat(viewport()).isEqualTo(fitted);
    }

    @Test
    void theViewZoomsAtThePointerPansAndFits() {
        openSample("abilene");
        Viewport fitted = viewport();
        String id = network().nodes().get(3).id();
        Point2D before = node(id);
        moveTo(before);
        act(hands -> hands.mouseWheel(-3));
        act(hands -> hands.mouseWheel(-3));
        assertThat(viewport().zoom()).isNotEqualTo(fitted.zoom());
        assertThat(node(id).distance(before)).isLessThan(2);

        before = node(id);
        // The robot puts the pointer on whole pixels, so the drag starts and ends on them.
        Point2D start = new Point2D(
                Math.round(canvas(450, 70).getX()), Math.round(canvas(450, 70).getY()));
        drag(MouseButton.SECONDARY, start, start.add(-400, 40));
        assertThat(node(id).distance(before.add(-400, 40))).isLessThan(1);
        click("#minimap");
        assertThat(viewport().centreX()).isCloseTo(fitted.centreX(), within(20.0));
        press(CONTROL, KeyCode.DIGIT0);
        assertThat(viewport()).isEqualTo(fitted);

        type("#find", "denv");
        assertThat(ElementKind.NODE.among(network(), selection().nodes()))
                .extracting(Node::name)
                .containsExactly("Denver");
        assertThat(node(selection().nodes().iterator().next()).distance(centre(shell.canvas())))
                .isLessThan(1);
    }

    @Test
    void aLayoutAndAGeneratorComeFromTheMenus() {
        openSample("abilene");
        Network map = network();
        menu("Layout", "Circular");
        await(() -> assertThat(editor.undoNameProperty().get()).isEqualTo("Circular layout"));
        press(CONTROL, KeyCode.Z);
        assertThat(network()).isEqualTo(map);

        menu("Network", "Generate", "Grid…");
        type("Rows", "3");
        click("Generate");
        await(() -> assertThat(editor.network().nodes()).hasSize(18));
    }
}
