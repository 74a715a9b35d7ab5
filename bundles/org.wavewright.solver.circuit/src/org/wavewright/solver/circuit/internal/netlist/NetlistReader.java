package org.wavewright.solver.circuit.internal.netlist;

import java.util.Iterator;
import java.util.List;
import org.wavewright.model.Design;
import org.wavewright.model.support.Spelling;

/** Sends each statement to the reader of its block. */
final class NetlistReader {
    /** In the order in which they must come. */
    private static final List<String> BLOCKS = List.of("DIM", "VAR", "EQN", "CKT", "TERM", "OUT", "FREQ", "GRID");

    private final String file;
    private final Units units = new Units();
    private final Variables variables;
    private final Networks networks;
    private final Loads loads;
    private final Outputs outputs;
    private final Frequencies frequencies = new Frequencies();
    private int block = -1;

    NetlistReader(Design design, String file) {
        this.file = file;
        variables = new Variables(design);
        networks = new Networks(design, new Elements(units, variables));
        loads = new Loads(design, networks);
        outputs = new Outputs(design, networks);
    }

    /** A netlist opens with a block's keyword, and has a CKT block. */
    static boolean recognizes(String start) {
        List<String> lines = start.lines()
                .map(line -> Statement.upper(
                        String.join(" ", Statement.of("", 0, line).words())))
                .filter(line -> !line.isEmpty())
                .toList();
        return lines.contains("CKT") && BLOCKS.contains(lines.get(0));
    }

    void read(String text) {
        Statement last = Statement.of(file, 1, "");
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            Statement statement = Statement.of(file, ++line, lines.next());
            if (statement.size() > 0) {
                accept(statement);
                last = statement;
            }
        }
        networks.requireClosed();
        loads.dropInlinedCircuits(outputs.addAnalyses(last, () -> frequencies.sweep(units.symbol("FREQ"))));
    }

    private void accept(Statement statement) {
        int opened = statement.size() == 1 ? BLOCKS.indexOf(statement.key(0)) : -1;
        if (opened >= 0) {
            if (opened <= block) {
                throw statement.error(BLOCKS.get(opened) + " cannot follow " + BLOCKS.get(block)
                        + "; each block comes once, in the order " + String.join(", ", BLOCKS));
            }
            networks.requireClosed();
            block = opened;
        } else if (block < 0
                || statement.size() == 1
                        && Statement.NAME.matcher(statement.key(0)).matches()
                        && !Elements.isKeyword(statement.key(0))
                        && !networks.has(statement.key(0))) {
            throw statement.error("expected a block keyword alone on its line, or a whole statement, but found "
                    + Statement.quote(statement.text().strip()) + Spelling.hint(statement.key(0), BLOCKS));
        } else {
            switch (BLOCKS.get(block)) {
                case "DIM" -> units.accept(statement);
                case "VAR" -> variables.acceptNumber(statement);
                case "EQN" -> variables.acceptEquation(statement);
                case "CKT" -> networks.accept(statement);
                case "TERM" -> loads.accept(statement);
                case "OUT" -> outputs.accept(statement);
                case "FREQ" -> frequencies.accept(statement);
                default -> Outputs.acceptGrid(statement);
            }
        }
    }
}
