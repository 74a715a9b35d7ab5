package org.wavewright.core.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Solver;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.support.Spelling;

/** The installed solvers. */
public final class Solvers {
    private Solvers() {}

    /** All of them, by structure type, with its default method first. */
    public static List<Solver> all() {
        List<Solver> solvers = Services.all(Solver.class, Solvers::describesItself);
        solvers.sort(
                Comparator.comparing((Solver solver) -> solver.structureType().getName())
                        .thenComparing(solver -> !solver.isDefault()));
        return solvers;
    }

    /** Those that solve a type of structure, the default first. One for that very type precedes one for a supertype. */
    public static List<Solver> forType(EClass type) {
        return forType(type, solver -> true);
    }

    private static List<Solver> forType(EClass type, Predicate<Solver> wanted) {
        List<Solver> solvers =
                Services.forType(Solver.class, Solver::structureType, type, wanted.and(Solvers::describesItself));
        solvers.sort(Comparator.comparingInt(
                solver -> (solver.isDefault() ? 0 : 2) + (solver.structureType() == type ? 0 : 1)));
        return solvers;
    }

    /**
     * The solver that an analysis asks for.
     *
     * @throws DesignException if none is installed
     */
    public static Solver of(Analysis analysis) {
        Structure structure = analysis.getStructure();
        if (structure == null) {
            throw DesignException.at(analysis, Literals.ANALYSIS__STRUCTURE, "structure is missing");
        }
        String method = analysis.getMethod() == null ? "" : analysis.getMethod().strip();
        // Asking the others for their settings would load those parts of the model.
        List<Solver> likely = forType(
                structure.eClass(),
                solver ->
                        method.isEmpty() ? solver.isDefault() : solver.method().equalsIgnoreCase(method));
        var known = new ArrayList<String>();
        for (Solver solver : likely.isEmpty() ? forType(structure.eClass()) : likely) {
            if (method.isEmpty() || solver.method().equalsIgnoreCase(method)) {
                return solver;
            }
            known.add(solver.method());
        }
        String kind = Labels.withArticle(structure.eClass());
        throw DesignException.at(
                analysis,
                Literals.ANALYSIS__METHOD,
                known.isEmpty()
                        ? "no solver is installed for " + kind + "; install the bundle that has one"
                        : "there is no method '" + method + "' for " + kind + Spelling.hint(method, known));
    }

    /** Asks a solver all that listing and choosing it will ask, so that it throws here, where that harms no other. */
    private static boolean describesItself(Solver solver) {
        Stream.of(
                        solver.structureType(),
                        solver.method(),
                        solver.title(),
                        solver.source(),
                        solver.isDefault(),
                        solver.settingsType())
                .forEach(Objects::requireNonNull);
        return true;
    }
}
