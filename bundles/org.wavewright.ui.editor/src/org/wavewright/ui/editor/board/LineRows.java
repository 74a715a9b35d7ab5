package org.wavewright.ui.editor.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.result.Figure;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.Edits;
import org.wavewright.editing.board.LineEdits;
import org.wavewright.editing.goal.Glance;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSection;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.stackup.BoardLine;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.stackup.StackupPackage;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.ui.editor.goal.GoalBar;
import org.wavewright.ui.editor.goal.LiveFigures;

/** The table of the structures on a stack-up, with their main dimensions and impedances. */
record LineRows(Stackup stackup, Cells cells, LiveFigures figures, GoalBar goals) {
    static final List<String> HEADINGS = List.of("Line", "Layer", "Planes", "Width", "Gap", "Impedance", "Mask");

    /** The slot of a coplanar line is bound to its parameter. */
    private static final List<EAttribute> ACROSS =
            List.of(Literals.CROSS_SECTION_STRIP__WIDTH, Literals.CROSS_SECTION_STRIP__GAP, Literals.PARAMETER__VALUE);

    List<CellTable.Row> all() {
        return Stackups.structuresOf(stackup).stream()
                .map(line -> new CellTable.Row(line, row(line)))
                .toList();
    }

    /** The widths and gaps on a line's drawing, the width of its first conductor first. */
    static List<DimensionLine> dimensionsOf(Structure line) {
        try {
            return line instanceof CrossSection
                    ? Presenters.draw(line, Values.of(Edits.designOf(line))).stream()
                            .flatMap(drawing -> drawing.dimensions().stream())
                            .filter(dimension -> dimension.isHorizontal()
                                    && dimension
                                            .binding()
                                            .filter(bound -> ACROSS.contains(bound.attribute()))
                                            .isPresent())
                            .toList()
                    : List.of();
        } catch (DesignException toldBesideIt) {
            return List.of();
        }
    }

    private List<Cell> row(Structure line) {
        List<DimensionLine> dimensions = dimensionsOf(line);
        Optional<DimensionLine> width =
                dimensions.stream().filter(LineRows::isWidth).findFirst();
        Optional<DimensionLine> gap =
                dimensions.stream().filter(each -> !isWidth(each)).findFirst();
        Optional<BoardCut> cut = BoardCut.of(line);
        return List.of(
                cells.name(line),
                cut.map(found -> layer(line, found)).orElse(Cell.EMPTY),
                cut.map(found -> planes(line, found)).orElse(Cell.EMPTY),
                width.map(this::length).orElse(Cell.EMPTY),
                gap.map(this::length).orElse(Cell.EMPTY),
                figures.of(line).map(glance -> impedance(line, glance, width)).orElse(Cell.EMPTY),
                line instanceof BoardLine own
                                && stackup.getMask() != null
                                && cut.filter(found -> found.cover().isEmpty()).isPresent()
                        ? mask(own)
                        : Cell.EMPTY);
    }

    private static boolean isWidth(DimensionLine dimension) {
        return dimension.binding().orElseThrow().attribute() == Literals.CROSS_SECTION_STRIP__WIDTH;
    }

    private Cell length(DimensionLine dimension) {
        DimensionLine.Binding binding = dimension.binding().orElseThrow();
        return cells.quantity(binding.owner(), binding.attribute());
    }

    private Cell layer(Structure line, BoardCut cut) {
        String names = String.join(", ", Labels.namesOf(cut.used()));
        if (!(line instanceof CrossSection section) || cut.used().size() > 1) {
            return Cell.shown(names, "");
        }
        return Cell.chosen(
                names, "The copper layer that the line is etched from", menu -> downwards(BoardLayers.copperOf(stackup))
                        .forEach(copper -> menu.add(cells.option(
                                Labels.nameOf(copper), cut.used().contains(copper), LineEdits.move(section, copper)))));
    }

    private Cell planes(Structure line, BoardCut cut) {
        String names = Stream.concat(cut.cover().stream(), cut.floor().stream())
                .map(Labels::nameOf)
                .collect(Collectors.joining(", "));
        String text = names.isEmpty() ? "none" : names;
        String tip = "The nearest planes above and below that are not cut out";
        if (!(line instanceof BoardLine own) || LineEdits.planesOf(stackup).isEmpty()) {
            return Cell.shown(text, tip);
        }
        return Cell.chosen(text, tip, menu -> downwards(LineEdits.planesOf(stackup))
                .forEach(plane -> menu.add(cells.option(
                        "Cut out " + Labels.nameOf(plane),
                        own.getCutOut().contains(plane),
                        LineEdits.toggleCutOut(own, plane)))));
    }

    private Cell mask(BoardLine line) {
        EAttribute bare = StackupPackage.Literals.BOARD_LINE__BARE;
        return Cell.chosen(
                line.isBare() ? "open" : "yes",
                "Where the mask is open, the traces have their layer's finish",
                menu -> {
                    menu.add(cells.option("Under the mask", !line.isBare(), Edits.set(line, bare, false)));
                    menu.add(cells.option("Mask open", line.isBare(), Edits.set(line, bare, true)));
                });
    }

    /** Typing another solves the width for it. */
    private Cell impedance(Structure line, Glance glance, Optional<DimensionLine> width) {
        if (glance.figures().isEmpty()) {
            return Cell.shown(glance.reason().isEmpty() ? "" : "?", glance.reason());
        }
        Figure main = glance.figures().get(0);
        String text = Glance.valueOf(main) + (main.name().startsWith("differential") ? " diff." : "");
        String tip = glance.figures().stream().map(Glance::text).collect(Collectors.joining("\n"));
        return width.isEmpty()
                ? Cell.shown(text, tip)
                : Cell.typed(
                        text,
                        tip + "\nQuasi-static. Type a value to solve the width for it.",
                        Notation.number(main.value(), 4),
                        typed -> {
                            Analysis analysis =
                                    Presenters.readout(line).orElseThrow().analysis();
                            return goals.solve(line, width.get(), new Target(typed, analysis, main.name(), typed));
                        });
    }

    private static List<CopperLayer> downwards(List<CopperLayer> upwards) {
        var layers = new ArrayList<>(upwards);
        Collections.reverse(layers);
        return layers;
    }
}
